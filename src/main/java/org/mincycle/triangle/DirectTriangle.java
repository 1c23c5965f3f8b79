package org.mincycle.triangle;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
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

  /** Bands start this low, since what the first finds lets the others skip work. */
  private static final int FIRST_BAND = 256;

  private final TriangleInstance instance;
  private final TriangleInstance.Ranges ranges;
  private final Backend backend;
  private final Run run;
  private final @Nullable NearMisses nearMisses;

  DirectTriangle(
      TriangleInstance instance,
      TriangleInstance.Ranges ranges,
      Backend backend,
      Run run,
      @Nullable NearMisses nearMisses) {
    this.nearMisses = nearMisses;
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
    return cap == 1 && threshold <= 0 && nearMisses == null
        ? amongLightest()
        : banded(threshold, cap);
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
    for (int row = (int) saved[0], height; row < n && stillWanted(best, cap) > 0; row += height) {
      double left = 1 - (double) row / n;
      run.reached("minimum triangle", 1 - (instance.symmetric() ? left * left : left));
      height = Math.min(Math.max(FIRST_BAND, Math.min(BAND, row)), n - row);
      Matrix band = closing.window(row, 0, height, n);
      Matrix sides = first.window(0, row, first.rows(), height);
      TriangleJob job = new TriangleJob(sides, second, band, mask, clamped, stillWanted(best, cap));
      best = merge(best, backend.rowMinima(job), row);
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
      TriangleJob job =
          new TriangleJob(
              firstTagged.window(2 * a, 0, 2 * height, n),
              secondTagged.window(2 * a, 0, 2 * height, n),
              closing,
              Mask.TAGS,
              0,
              Math.min(cap, stillWanted(best, cap) + 1));
      best = merge(best, backend.rowMinima(job), 0);
      run.journal().record("band", (long) a + height, best.weight(), best.row());
    }
    return best.weight() < cap ? Optional.of(best) : Optional.empty();
  }

  /** The excess that a triangle in a later row must stay below. */
  private long stillWanted(TriangleJob.Minimum best, long cap) {
    return nearMisses == null || best.weight() >= cap
        ? best.weight()
        : Math.min(cap, nearMisses.boundAfter(ranges.base() + best.weight()) - ranges.base());
  }

  private TriangleJob.Minimum merge(TriangleJob.Minimum known, long[] minima, int firstRow) {
    TriangleJob.Minimum best = known;
    for (int i = 0; i < minima.length; i++) {
      int row = firstRow + i;
      if (minima[i] < best.weight() || (minima[i] == best.weight() && row < best.row())) {
        best = new TriangleJob.Minimum(minima[i], row);
      }
      if (nearMisses != null && minima[i] != Matrix.INFINITY) {
        nearMisses.row(row, ranges.base() + minima[i]);
      }
    }
    return best;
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
