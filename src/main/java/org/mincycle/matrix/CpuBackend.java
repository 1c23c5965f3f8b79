package org.mincycle.matrix;

import java.util.function.Supplier;
import org.mincycle.lane.Lane;
import org.mincycle.work.Cancelled;
import org.mincycle.work.Parallel;

/** The products in plain Java: threads share out tiles, whose inner loops the JIT vectorises. */
public final class CpuBackend implements Backend {
  /** Enough rows to pay for copying a panel. */
  private static final int TILE_ROWS = 256;

  /** Long enough that the scalar ends of a vector loop cost little. */
  private static final int TILE_ROW_BYTES = 8192;

  private final Parallel parallel;

  public CpuBackend(Parallel parallel) {
    this.parallel = parallel;
  }

  @Override
  public void minPlus(Matrix c, Matrix a, Matrix b) {
    Tiling tiling = tiling(c.rows(), c.columns(), c.lane(), 1);
    run(tiling, b.rows(), () -> new MinPlusWorker<>(DistanceRows.of(c.lane()), tiling, c, a, b));
  }

  @Override
  public long[] rowMinima(TriangleJob job) {
    Matrix closing = job.closing();
    Tiling tiling = tiling(closing.rows(), closing.columns(), closing.lane(), 1);
    RowMinima lightest = new RowMinima(closing.rows(), job.bound());
    run(
        tiling,
        job.first().rows(),
        () -> new TriangleWorker<>(DistanceRows.of(closing.lane()), tiling, job, lightest));
    return lightest.result();
  }

  @Override
  public void modularProduct(Matrix c, Matrix a, Matrix b, int modulus) {
    Tiling tiling = tiling(c.rows(), c.columns(), Lane.BITS_64, 1);
    run(tiling, b.rows(), () -> new ModularWorker(tiling, c, a, b, modulus));
  }

  @Override
  public void booleanProduct(Matrix c, Matrix a, Matrix b) {
    Tiling tiling = tiling(a.columns(), c.columns(), Lane.BITS_32, Integer.SIZE);
    run(tiling, b.rows(), () -> new BooleanWorker(tiling, c, a, b));
  }

  private Tiling tiling(int rows, int columns, Lane scratch, int rowUnit) {
    int width = TILE_ROW_BYTES / Math.max(Integer.BYTES, scratch.bytes());
    int share = Math.max(TILE_ROWS / 8, Tiling.pieces(rows, parallel.threads()));
    return new Tiling(
        rows,
        columns,
        Tiling.evenSize(rows, Math.min(TILE_ROWS, share), rowUnit),
        Tiling.evenSize(columns, width, 1));
  }

  private void run(Tiling tiling, int depth, Supplier<TileWorker> newWorker) {
    Cancelled.check();
    parallel
        .forSteps((long) tiling.rows() * tiling.columns() * depth / 16)
        .forEach(tiling.count(), newWorker, (worker, index) -> worker.compute(tiling.tile(index)));
  }
}
