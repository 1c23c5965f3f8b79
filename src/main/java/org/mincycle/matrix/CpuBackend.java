package org.mincycle.matrix;

import java.util.Arrays;
import java.util.function.Supplier;
import org.mincycle.lane.Lane;
import org.mincycle.work.Cancelled;
import org.mincycle.work.Parallel;

/**
 * The operations in plain Java, each done when its call returns: threads share out tiles, whose
 * inner loops the JIT vectorises.
 */
public class CpuBackend implements Backend {
  /** Enough rows to pay for copying a panel. */
  private static final int TILE_ROWS = 256;

  /** Long enough that the scalar ends of a vector loop cost little. */
  private static final int TILE_ROW_BYTES = 8192;

  private static final Capacity UNLIMITED = new Capacity(2048, Long.MAX_VALUE, 1);

  private final Parallel parallel;
  private final Entrywise entrywise;

  public CpuBackend(Parallel parallel) {
    this.parallel = parallel;
    this.entrywise = new Entrywise(parallel);
  }

  @Override
  public Capacity capacity(Lane lane) {
    return UNLIMITED;
  }

  @Override
  public void run(Operation operation, boolean urgent) {
    Matrix[] m = new Matrix[operation.blocks.size()];
    for (int i = 0; i < m.length; i++) {
      m[i] = operation.block(i).onHost();
    }
    switch (operation.kind) {
      case MIN_PLUS -> minPlus(m[0], m[1], m[2]);
      case CLOSE -> Entrywise.close(m[0], m[1]);
      case COPY -> entrywise.copy(m[0], m[1]);
      case LOWER -> entrywise.lower(m[0], m[1], m[2], operation.number(0), operation.number(1));
      case TRIANGLES -> lowerMinima(m[0], new TriangleJob(m[1], m[2], m[3], operation.rule()));
      case MODULAR -> addModular(m[0], m[1], m[2], (int) operation.number(0));
      case COMBINE ->
          entrywise.combine(m[0], m[1], (int) operation.number(1), m[2], (int) operation.number(0));
      case EVALUATE -> entrywise.evaluate(m[0], m[1], m[2], (int) operation.number(0));
      case ROW_DOTS -> entrywise.rowDots(m[0], m[1], m[2], (int) operation.number(0));
      case BOOLEAN -> addBoolean(m[0], m[1], m[2]);
      case THRESHOLD -> Rows.of(m[1]).markAtMost(operation.number(0) - 1, m[0], parallel);
      case ROWS_IN_COMMON -> Entrywise.rowsInCommon(m[0], m[1], m[2]);
    }
  }

  @Override
  public void fetch(Storage storage) {}

  @Override
  public void release(Storage storage) {}

  @Override
  public void settle() {}

  @Override
  public void minPlus(Matrix c, Matrix a, Matrix b) {
    Tiling tiling = tiling(c.rows(), c.columns(), c.lane(), 1);
    int widest = Math.max(tiling.tileColumns(), TileWorker.PANEL_ROWS);
    run(
        tiling,
        b.rows(),
        () -> new MinPlusWorker<>(DistanceRows.of(c.lane(), widest), tiling, c, a, b));
  }

  @Override
  public long[] rowMinima(TriangleJob job) {
    Matrix closing = job.closing();
    Tiling tiling = tiling(closing.rows(), closing.columns(), closing.lane(), 1);
    long[] minima = new long[closing.rows()];
    Arrays.fill(minima, Matrix.INFINITY);
    run(tiling, job.first().rows(), () -> new TriangleWorker(tiling, job, minima));
    return minima;
  }

  private void lowerMinima(Matrix minima, TriangleJob job) {
    long[] found = rowMinima(job);
    for (int row = 0; row < found.length; row++) {
      minima.set(0, row, Math.min(minima.get(0, row), found[row]));
    }
  }

  private void addModular(Matrix c, Matrix a, Matrix b, int modulus) {
    Tiling tiling = tiling(c.rows(), c.columns(), Lane.BITS_64, 1);
    run(tiling, b.rows(), () -> new ModularWorker(tiling, c, a, b, modulus));
  }

  private void addBoolean(Matrix c, Matrix a, Matrix b) {
    Tiling tiling = tiling(a.columns(), c.columns(), Lane.BITS_32, Integer.SIZE);
    run(tiling, b.rows(), () -> new BooleanWorker(tiling, c, a, b));
  }

  private Tiling tiling(int rows, int columns, Lane scratch, int rowUnit) {
    int width = TILE_ROW_BYTES / scratch.bytes();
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
