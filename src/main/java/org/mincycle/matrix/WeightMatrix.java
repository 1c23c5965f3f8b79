package org.mincycle.matrix;

import org.mincycle.graph.store.LinkBlock;
import org.mincycle.graph.store.Links;
import org.mincycle.lane.Lane;
import org.mincycle.work.Parallel;

/** Links as a square matrix. */
public final class WeightMatrix {
  /** Short calls get a method compiled sooner than one long loop does. */
  private static final int STRIDE = 64;

  private WeightMatrix() {}

  /** The narrowest lane for these links, whose weights are not negative. */
  public static Lane laneOf(Links links) {
    return Lane.holding(links.heaviest());
  }

  /** To be read only, unless it is too large for {@link KeptLinks}. */
  public static Matrix of(Links links, Parallel parallel) {
    return links instanceof KeptLinks kept
        ? kept.matrix(parallel)
        : of(links, laneOf(links), 0, parallel);
  }

  /** Entry [u][v] is the weight from u to v less the shift; infinite if that overflows the lane. */
  public static Matrix of(Links links, Lane lane, long shift, Parallel parallel) {
    Matrix matrix = Matrix.infinite(lane, links.vertexCount(), links.vertexCount());
    // Writing rows is much faster than writing columns.
    links
        .bothWays()
        .orElse(links)
        .forEachBlock(
            parallel,
            (block, index) -> {
              for (int first = 0; first < block.size; first += STRIDE) {
                scatter(block, first, Math.min(block.size, first + STRIDE), shift, matrix);
              }
            });
    return matrix;
  }

  private static void scatter(LinkBlock block, int first, int end, long shift, Matrix matrix) {
    for (int i = first; i < end; i++) {
      matrix.set(block.from[i], block.to[i], block.weight[i] - shift);
      if (!block.directed) {
        matrix.set(block.to[i], block.from[i], block.weight[i] - shift);
      }
    }
  }
}
