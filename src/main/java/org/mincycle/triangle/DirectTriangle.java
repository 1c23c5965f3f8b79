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
import org.mincycle.matrix.Workspace;
import org.mincycle.work.Memory;

/** The minimum triangle by the fused kernel, in the narrowest lanes: down to one bit. */
final class DirectTriangle {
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
    boolean everyApex = instance.first().rows() == instance.size();
    return cap == 1 && threshold <= 0 && nearMisses == null && everyApex
        ? amongLightest()
        : thresholded(threshold, cap);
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

  private Optional<TriangleJob.Minimum> thresholded(long threshold, long cap) {
    Lane lane = Lane.holding(cap - 1);
    requireMemory(instance.symmetric() ? 2 : 3, lane);
    Rows first = excess(instance.first(), ranges.first());
    Rows second = instance.symmetric() ? first : excess(instance.second(), ranges.second());
    long clamped = Math.max(0, Math.min(threshold, lane.infinity()));
    Mask mask = threshold > 0 ? Mask.THRESHOLD : Mask.NONE;
    return sweep(new TriangleSweep.Sides(first, second, closing(), lane, mask, clamped), cap);
  }

  private Optional<TriangleJob.Minimum> tagged(FalseTriangles filter, long cap) {
    Lane lane = Lane.holding(Math.max(cap, instance.size()) - 1);
    requireMemory(5, lane);
    Rows first = interleave(excess(instance.first(), ranges.first()), filter.firstTags());
    Rows second = interleave(excess(instance.second(), ranges.second()), filter.secondTags());
    return sweep(new TriangleSweep.Sides(first, second, closing(), lane, Mask.TAGS, 0), cap);
  }

  private void requireMemory(int matrices, Lane lane) {
    double entries = (double) instance.first().rows() * instance.size();
    Memory.require(matrices * entries * lane.bytes(), "the triangle instance");
  }

  private Optional<TriangleJob.Minimum> sweep(TriangleSweep.Sides sides, long cap) {
    LightestRow lightest =
        new LightestRow(run.journal(), sides.mask() == Mask.TAGS, ranges.base(), cap, nearMisses);
    backend.expectTriangles(sides.mask(), sides.lane());
    Workspace.use(backend, space -> new TriangleSweep(space, sides, lightest, run).sweep());
    return lightest.result();
  }

  private Rows closing() {
    return excess(instance.closing(), ranges.closing());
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
