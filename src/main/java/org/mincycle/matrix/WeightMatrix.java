package org.mincycle.matrix;

import org.mincycle.graph.store.LinkBlock;
import org.mincycle.graph.store.Links;
import org.mincycle.lane.Lane;
import org.mincycle.work.Parallel;

/** Links as a square matrix. */
public final class WeightMatrix {
  private WeightMatrix() {}

  /** The narrowest lane for these links, whose weights are not negative. */
  public static Lane laneOf(Links links) {
    return Lane.holding(links.heaviest());
  }

  public static Matrix of(Links links, Parallel parallel) {
    return of(links, laneOf(links), 0, parallel);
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
              scatter(block, block.from, block.to, shift, matrix);
              if (!block.directed) {
                scatter(block, block.to, block.from, shift, matrix);
              }
            });
    return matrix;
  }

  private static void scatter(LinkBlock block, int[] from, int[] to, long shift, Matrix matrix) {
    for (int i = 0; i < block.size; i++) {
      matrix.set(from[i], to[i], block.weight[i] - shift);
    }
  }
}
