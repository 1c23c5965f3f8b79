package org.mincycle.testing;

import java.util.ArrayList;
import java.util.List;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Backend;
import org.mincycle.matrix.CpuBackend;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.TriangleJob;
import org.mincycle.work.Parallel;

/** The CPU backend, noting what it is asked for. */
public final class RecordingBackend implements Backend {
  /** The inner dimension of each min-plus product. */
  public final List<Integer> depths = new ArrayList<>();

  public final List<Lane> triangleLanes = new ArrayList<>();
  public long multiplications;

  private final Backend cpu = new CpuBackend(Parallel.SERIAL);

  @Override
  public void minPlus(Matrix c, Matrix a, Matrix b) {
    depths.add(b.rows());
    cpu.minPlus(c, a, b);
  }

  @Override
  public long[] rowMinima(TriangleJob job) {
    triangleLanes.add(job.closing().lane());
    return cpu.rowMinima(job);
  }

  @Override
  public void modularProduct(Matrix c, Matrix a, Matrix b, int modulus) {
    multiplications += c.entries() * b.rows();
    cpu.modularProduct(c, a, b, modulus);
  }

  @Override
  public void booleanProduct(Matrix c, Matrix a, Matrix b) {
    cpu.booleanProduct(c, a, b);
  }
}
