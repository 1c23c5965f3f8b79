package org.mincycle.matrix;

import java.util.function.ObjIntConsumer;
import org.mincycle.lane.Lane;
import org.mincycle.work.Parallel;

/** The product of two matrices of monomials, evaluated at one point after another. */
public final class PointProducts {
  /** Smaller products cost no more than the call itself, so several points share one. */
  private static final int SHARED_SIDE = 64;

  private final Strassen strassen;
  private final Parallel parallel;

  public PointProducts(Strassen strassen, Parallel parallel) {
    this.strassen = strassen;
    this.parallel = parallel;
  }

  /** Shows the visitor a b at each point from {@code firstPoint} on, in storage that is reused. */
  public void forEach(
      Monomials a,
      Monomials b,
      EvaluationPoints points,
      int firstPoint,
      ObjIntConsumer<Matrix> visitor) {
    int rows = a.exponents().rows();
    int depth = a.exponents().columns();
    int columns = b.exponents().columns();
    int batch = Math.max(1, SHARED_SIDE / Math.max(1, Math.max(rows, columns)));
    int granule = strassen.granule(batch * rows, depth, batch * columns);
    // Left operands are stacked and right ones set side by side; the diagonal blocks are wanted.
    Matrix left = padded(batch * rows, depth, granule);
    Matrix right = padded(depth, batch * columns, granule);
    Matrix product = padded(batch * rows, batch * columns, granule);
    for (int first = firstPoint; first < points.count(); first += batch) {
      int count = Math.min(batch, points.count() - first);
      for (int i = 0; i < count; i++) {
        a.evaluate(points, first + i, left.window(i * rows, 0, rows, depth), parallel);
        b.evaluate(points, first + i, right.window(0, i * columns, depth, columns), parallel);
      }
      strassen.multiply(product, left, right, points.prime());
      for (int i = 0; i < count; i++) {
        visitor.accept(product.window(i * rows, i * columns, rows, columns), first + i);
      }
    }
  }

  private static Matrix padded(int rows, int columns, int granule) {
    return Matrix.zeros(
        Lane.BITS_32, (rows + granule - 1) & -granule, (columns + granule - 1) & -granule);
  }
}
