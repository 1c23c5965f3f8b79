package org.mincycle.matrix;

import org.mincycle.lane.Lane;
import org.mincycle.work.Parallel;

/**
 * Strassen-Winograd recursion over a backend's modular product: seven half-size products for eight.
 *
 * <p>The schedule is that of Douglas, Heroux, Slishman and Smith, with the quadrants of the result
 * as scratch. The temporaries of all levels together are no larger than one operand.
 */
public final class Strassen {
  /** A product with a side shorter than this goes to the backend whole; see bench/polynomial. */
  public static final int MEASURED_CUTOFF = 4096;

  private final Backend backend;
  private final int cutoff;
  private final Parallel parallel;

  public Strassen(Backend backend, int cutoff, Parallel parallel) {
    this.backend = backend;
    this.cutoff = Math.max(2, cutoff);
    this.parallel = parallel;
  }

  /** What every side of such a product is padded to a multiple of, so that it halves evenly. */
  public int granule(int rows, int depth, int columns) {
    int granule = 1;
    for (int side = Math.min(rows, Math.min(depth, columns)); side >= cutoff; side -= side / 2) {
      granule *= 2;
    }
    return granule;
  }

  /** {@code c = a b} modulo the prime. The recursion stops at an odd side. */
  public void multiply(Matrix c, Matrix a, Matrix b, int prime) {
    int shortest = Math.min(a.rows(), Math.min(a.columns(), b.columns()));
    if (shortest < cutoff || (a.rows() | a.columns() | b.columns()) % 2 == 1) {
      backend.modularProduct(c, a, b, prime);
      return;
    }
    Quadrants as = Quadrants.of(a);
    Quadrants bs = Quadrants.of(b);
    Quadrants cs = Quadrants.of(c);
    Matrix s = Matrix.zeros(Lane.BITS_32, a.rows() / 2, a.columns() / 2);
    Matrix t = Matrix.zeros(Lane.BITS_32, b.rows() / 2, b.columns() / 2);
    Matrix p1 = Matrix.zeros(Lane.BITS_32, c.rows() / 2, c.columns() / 2);
    subtract(s, as.nw, as.sw, prime);
    subtract(t, bs.se, bs.ne, prime);
    multiply(cs.sw, s, t, prime); // P7
    add(s, as.sw, as.se, prime);
    subtract(t, bs.ne, bs.nw, prime);
    multiply(cs.se, s, t, prime); // P5
    subtract(s, s, as.nw, prime);
    subtract(t, bs.se, t, prime);
    multiply(cs.ne, s, t, prime); // P6
    subtract(s, as.ne, s, prime);
    multiply(cs.nw, s, bs.se, prime); // P3
    multiply(p1, as.nw, bs.nw, prime);
    add(cs.ne, p1, cs.ne, prime); // P1 + P6
    add(cs.sw, cs.ne, cs.sw, prime); // P1 + P6 + P7
    add(cs.ne, cs.ne, cs.se, prime); // P1 + P6 + P5
    add(cs.se, cs.sw, cs.se, prime);
    add(cs.ne, cs.ne, cs.nw, prime);
    subtract(t, t, bs.sw, prime);
    multiply(cs.nw, as.se, t, prime); // P4
    subtract(cs.sw, cs.sw, cs.nw, prime);
    multiply(cs.nw, as.ne, bs.sw, prime); // P2
    add(cs.nw, p1, cs.nw, prime);
  }

  private void add(Matrix sum, Matrix a, Matrix b, int prime) {
    combine(sum, a, b, 1, prime);
  }

  private void subtract(Matrix difference, Matrix a, Matrix b, int prime) {
    combine(difference, a, b, -1, prime);
  }

  /** Rows are copied to the start of arrays, because the JIT vectorises only equal indices. */
  private void combine(Matrix result, Matrix a, Matrix b, int sign, int prime) {
    int width = result.columns();
    parallel
        .forSteps(result.entries())
        .forEach(
            result.rows(),
            () -> new int[2][width],
            (rows, row) -> {
              System.arraycopy(a.intRow(row), a.columnOffset(), rows[0], 0, width);
              System.arraycopy(b.intRow(row), b.columnOffset(), rows[1], 0, width);
              combineRow(rows[0], rows[1], sign, sign > 0 ? prime : 0, prime);
              System.arraycopy(rows[0], 0, result.intRow(row), result.columnOffset(), width);
            });
  }

  private static void combineRow(int[] left, int[] right, int sign, int excess, int prime) {
    for (int j = 0; j < left.length; j++) {
      int value = left[j] + sign * right[j] - excess;
      left[j] = value + ((value >> 31) & prime);
    }
  }
}
