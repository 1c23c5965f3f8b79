package org.mincycle.spark.dense;

import java.io.IOException;
import java.io.Serializable;
import java.lang.ref.Cleaner;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.WorkLost;
import org.mincycle.work.Cancelled;

/**
 * One partition of the matrix under elimination: some bands of rows, which stay on an executor.
 *
 * <p>The rows are only a cache. They are a function of the file and of the panels so far, so a copy
 * that Spark makes anew on another executor reads the file and catches up, and so does one whose
 * device has failed.
 */
final class Bands implements Serializable {
  private static final long serialVersionUID = 1;

  /** Spark may drop a partition without a word, and its rows must then leave the device. */
  private static final Cleaner FORGOTTEN = Cleaner.create();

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

  private final Layout layout;
  private final int[] held;
  private final Usage usage = new Usage();
  private transient @Nullable ResidentBands rows;
  private transient Cleaner.@Nullable Cleanable release;

  /** The numbers of the bands ascend. */
  Bands(Layout layout, int[] held) {
    this.layout = layout;
    this.held = held;
  }

  /** Applies the panels that are new here, and returns the next band if it is one of these. */
  synchronized List<Eliminated> advance(List<Broadcast<Panel>> panels) throws IOException {
    while (held[held.length - 1] >= panels.size()) {
      try {
        return loaded(panels.size()).advance(panels).stream().toList();
      } catch (WorkLost lost) {
        drop();
        Cancelled.check();
      } catch (IOException | RuntimeException | Error e) {
        drop();
        throw e;
      }
    }
    drop();
    return List.of();
  }

  private ResidentBands loaded(int panels) throws IOException {
    if (rows != null && rows.applied() <= panels) {
      return rows;
    }
    drop();
    ResidentBands fresh = new ResidentBands(layout, held, usage);
    rows = fresh;
    release = FORGOTTEN.register(this, fresh::close);
    fresh.load();
    return fresh;
  }

  /** Frees the rows, and tells what they ran on. */
  synchronized Usage drop() {
    if (release != null) {
      release.clean();
    }
    rows = null;
    return usage;
  }
}
