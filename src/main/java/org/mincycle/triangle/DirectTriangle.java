package org.mincycle.triangle;

import java.util.Optional;
import java.util.OptionalInt;
import org.mincycle.checkpoint.Run;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Backend;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.Rows;
import org.mincycle.matrix.TriangleJob;
import org.mincycle.matrix.TriangleJob.Mask;
import org.mincycle.work.Memory;

/** The minimum triangle by the fused kernel, in the narrowest lanes: down to one bit. */
final class DirectTriangle {
  /** Rows of the closing side between two chances to save; enough to amortise the transfers. */
  private static final int BAND = 2048;

  private final TriangleInstance instance;
  private final TriangleInstance.Ranges ranges;
  private final Backend backend;
  private final Run run;

  DirectTriangle(
      TriangleInstance instance, TriangleInstance.Ranges ranges, Backend backend, Run run) {
    this.instance = instance;
    this.ranges = ranges;
    this.backend = backend;
    this.run = run;
  }

  /** The least excess over the base, if it is below the cap. */
  Optional<TriangleJob.Minimum> minimum(long cap) {
    FalseTriangles filter = instance.falseTriangles();
    if (filter != null && filter.threshold().isEmpty()) {
      return tagged(filter, cap);
    }
    long threshold =
        filter == null
            ? 0
            : filter.threshold().getAsLong() - ranges.first().least() - ranges.closing().least();
    return cap == 1 && threshold <= 0 ? amongLightest() : banded(threshold, cap);
  }

  /** Only a triangle of three lightest sides can win, which is a Boolean question. */
  private Optional<TriangleJob.Minimum> amongLightest() {
    run.reached("minimum triangle", 0);
    Matrix first = lightest(instance.first(), ranges.first());
    Matrix second = instance.symmetric() ? first : lightest(instance.second(), ranges.second());
    Matrix closing = lightest(instance.closing(), ranges.closing());
    OptionalInt row = BooleanTriangle.firstRow(first, second, closing, backend);
    return row.isEmpty()
        ? Optional.empty()
        : Optional.of(new TriangleJob.Minimum(0, row.getAsInt()));
  }

  private Matrix lightest(Rows side, Rows.Range range) {
    return side.bitsAtMost(range.least(), run.parallel());
  }

  private Optional<TriangleJob.Minimum> banded(long threshold, long cap) {
    int n = instance.size();
    Lane lane = Lane.holding(cap - 1);
    Memory.require(
        (instance.symmetric() ? 2.0 : 3.0) * n * n * lane.bytes(), "the triangle instance");
    Matrix first = store(instance.first(), ranges.first(), lane);
    Matrix second = instance.symmetric() ? first : store(instance.second(), ranges.second(), lane);
    Matrix closing = store(instance.closing(), ranges.closing(), lane);
    Mask mask = threshold > 0 ? Mask.THRESHOLD : Mask.NONE;
    long clamped = Math.max(0, Math.min(threshold, lane.infinity()));
    long[] saved = run.journal().numbers("band", 0, cap, 0);
    TriangleJob.Minimum best = new TriangleJob.Minimum(saved[1], (int) saved[2]);
    for (int row = (int) saved[0]; row < n && best.weight() > 0; row += BAND) {
      double left = 1 - (double) row / n;
      run.reached("minimum triangle", 1 - (instance.symmetric() ? left * left : left));
      int height = Math.min(BAND, n - row);
      Matrix band = closing.window(row, 0, height, n);
      Optional<TriangleJob.Minimum> found =
          backend.minimumTriangle(
              new TriangleJob(
                  first.window(0, row, n, height), second, band, mask, clamped, best.weight()));
      if (found.isPresent()) {
        best = new TriangleJob.Minimum(found.get().weight(), row + found.get().row());
      }
      run.journal().record("band", (long) row + height, best.weight(), best.row());
    }
    return best.weight() < cap ? Optional.of(best) : Optional.empty();
  }

  private Optional<TriangleJob.Minimum> tagged(FalseTriangles filter, long cap) {
    int n = instance.size();
    Lane lane = Lane.holding(Math.max(cap, n) - 1);
    Memory.require(5.0 * n * n * lane.bytes(), "the triangle instance");
    Rows first = interleave(excess(instance.first(), ranges.first()), filter.firstTags());
    Rows second = interleave(excess(instance.second(), ranges.second()), filter.secondTags());
    Matrix closing = store(instance.closing(), ranges.closing(), lane);
    Matrix firstTagged = first.store(lane, run.parallel());
    Matrix secondTagged = second.store(lane, run.parallel());
    long[] saved = run.journal().numbers("band", 0, cap, 0);
    TriangleJob.Minimum best = new TriangleJob.Minimum(saved[1], (int) saved[2]);
    // Tags name rows of the closing side, so here the bands cut across a instead.
    for (int a = (int) saved[0]; a < n; a += BAND) {
      run.reached("minimum triangle", (double) a / n);
      int height = Math.min(BAND, n - a);
      Optional<TriangleJob.Minimum> found =
          backend.minimumTriangle(
              new TriangleJob(
                  firstTagged.window(2 * a, 0, 2 * height, n),
                  secondTagged.window(2 * a, 0, 2 * height, n),
                  closing,
                  Mask.TAGS,
                  0,
                  Math.min(cap, best.weight() + 1)));
      if (found.isPresent()
          && (found.get().weight() < best.weight() || found.get().row() < best.row())) {
        best = found.get();
      }
      run.journal().record("band", (long) a + height, best.weight(), best.row());
    }
    return best.weight() < cap ? Optional.of(best) : Optional.empty();
  }

  private Matrix store(Rows side, Rows.Range range, Lane lane) {
    return excess(side, range).store(lane, run.parallel());
  }

  private static Rows excess(Rows side, Rows.Range range) {
    return side.window(range.least(), range.greatest(), range.least());
  }

  private static Rows interleave(Rows weights, Rows tags) {
    return new Rows(
        2 * weights.rows(),
        weights.columns(),
        () -> {
          Rows.Reader even = weights.reader();
          Rows.Reader odd = tags.reader();
          return (row, values) -> (row % 2 == 0 ? even : odd).read(row / 2, values);
        });
  }
}
