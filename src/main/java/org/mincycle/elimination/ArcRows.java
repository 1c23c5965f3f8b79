package org.mincycle.elimination;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.store.DenseLinks;
import org.mincycle.graph.store.LinkBlock;
import org.mincycle.graph.store.Links;
import org.mincycle.matrix.KeptLinks;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.Rows;
import org.mincycle.matrix.WeightMatrix;
import org.mincycle.work.Parallel;

/** A digraph's weights by rows, without a second large matrix beside the one being eliminated. */
final class ArcRows {
  private final Links links;
  private final Parallel parallel;
  private final boolean blocksAreRows;
  private @Nullable Matrix stored;

  ArcRows(Links links, Parallel parallel) {
    this.links = links;
    this.parallel = parallel;
    this.blocksAreRows = links instanceof DenseLinks && listsByTail(links);
  }

  /** A dense graph has a block for each vertex: either of the arcs from it, or of those to it. */
  private static boolean listsByTail(Links dense) {
    LinkBlock scratch = LinkBlock.scratch();
    for (int vertex = 0; vertex < dense.blockCount(); vertex++) {
      LinkBlock block = dense.block(vertex, scratch);
      if (block.size > 0) {
        return block.from[0] == vertex;
      }
    }
    return true;
  }

  Rows rows() {
    return blocksAreRows ? listed() : Rows.of(stored());
  }

  /** Rows that are read once each, and give their memory back if it is large. */
  Rows lastReading() {
    if (blocksAreRows || KeptLinks.keeps(links.vertexCount())) {
      return rows();
    }
    Matrix matrix = stored();
    stored = null;
    return Rows.of(matrix).map((row, values) -> matrix.discardRow(row));
  }

  private Matrix stored() {
    if (stored == null) {
      stored = WeightMatrix.of(links, parallel);
    }
    return stored;
  }

  private Rows listed() {
    return new Rows(
        links.vertexCount(),
        links.vertexCount(),
        () -> {
          LinkBlock scratch = LinkBlock.scratch();
          return (row, values) -> {
            Arrays.fill(values, Matrix.INFINITY);
            LinkBlock block = links.block(row, scratch);
            for (int i = 0; i < block.size; i++) {
              values[block.to[i]] = block.weight[i];
            }
          };
        });
  }
}
