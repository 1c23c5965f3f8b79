package org.mincycle.spark.dense;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.mincycle.elimination.BlockSteps;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Block;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.Products;
import org.mincycle.matrix.Workspace;
import org.mincycle.spark.cluster.Tasks;
import org.mincycle.work.Memory;

/**
 * One partition of the matrix under elimination: some bands of rows, which stay on an executor.
 *
 * <p>The rows are only a cache. They are a function of the file and of the panels so far, so a copy
 * that Spark makes anew on another executor reads the file and catches up. A panel only lowers
 * entries, so one that was half applied can be applied again.
 */
final class Bands implements Serializable {
  private static final long serialVersionUID = 1;

  /** What all partitions of a run share. A band has {@code side} rows, or the last one fewer. */
  record Layout(MatrixFile matrix, Lens lens, Lane lane, int side, double stepsPerSlot)
      implements Serializable {
    int count() {
      return (matrix.size() + side - 1) / side;
    }

    int start(int band) {
      return Math.min(matrix.size(), band * side);
    }

    long bandBytes() {
      return (long) side * matrix.size() * lane.bytes();
    }
  }

  /** For each vertex of a band the lightest closed walk through it and earlier ones; its panel. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Eliminated(long[] pivots, Panel panel) implements Serializable {}

  record Step(@Nullable Eliminated band, Usage usage) implements Serializable {}

  private final Layout layout;
  private final int[] held;
  private transient @Nullable Matrix rows;
  private transient int applied;

  /** The numbers of the bands ascend. */
  Bands(Layout layout, int[] held) {
    this.layout = layout;
    this.held = held;
  }

  /** Applies the panels that are new here, then eliminates the next band if it is one of these. */
  synchronized Step advance(List<Broadcast<Panel>> panels) throws IOException {
    Usage usage = new Usage();
    int next = panels.size();
    if (before(next) == held.length) {
      return new Step(null, usage);
    }
    Matrix own = rows == null ? load() : rows;
    rows = own;
    return usage.multiply(
        layout.matrix.orders(),
        layout.stepsPerSlot,
        layout.lane,
        products -> {
          for (; applied < next; applied++) {
            apply(panels.get(applied).value().unpack(), own, before(next) * layout.side, products);
          }
          return new Step(
              held[before(next)] == next ? eliminate(next, own, products) : null, usage);
        });
  }

  /** How many of these bands come before that one. */
  private int before(int band) {
    return (int) IntStream.of(held).filter(own -> own < band).count();
  }

  private Matrix load() throws IOException {
    Memory.require((double) held.length * layout.bandBytes(), "an executor's share of the matrix");
    int[] chosen =
        IntStream.of(held)
            .flatMap(band -> IntStream.range(layout.start(band), layout.start(band + 1)))
            .toArray();
    return layout.matrix.with(
        chosen,
        (file, some) -> layout.lens.rows(file).select(some).store(layout.lane, Tasks.threads()));
  }

  private void apply(Matrix panel, Matrix own, int top, Products products) {
    int height = own.rows() - top;
    Matrix entering = own.window(top, layout.start(applied), height, panel.rows());
    if (!entering.isInfinite() && !panel.isInfinite()) {
      products.minPlus(
          own.window(top, layout.start(applied + 1), height, panel.columns()), entering, panel);
    }
  }

  /** Leaves the rows as they are, so that a task can be repeated. */
  private Eliminated eliminate(int band, Matrix own, Products products) {
    int top = before(band) * layout.side;
    int end = layout.start(band + 1);
    int count = end - layout.start(band);
    Matrix diagonal = own.window(top, end - count, count, count).copy();
    long[] pivots = new long[count];
    Workspace.use(
        products.backend(),
        space -> {
          Block block = space.hold(diagonal, 0);
          space.read(new BlockSteps(space, products).closeDiagonal(block)).readRow(0, pivots);
          space.read(block);
        });
    Matrix leaving = own.window(top, end, count, own.columns() - end);
    Matrix onward = leaving.copy();
    products.minPlus(onward, diagonal, leaving);
    return new Eliminated(pivots, Panel.of(onward));
  }
}
