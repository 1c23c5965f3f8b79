package org.mincycle.matrix;


/**
 * The four matrix operations that the methods are written against. All backends give equal results.
 *
 * <p>Any dimension may be zero, any matrix may be a window, and an output never overlaps an input.
 * An operation throws {@link org.mincycle.work.Cancelled} soon after its thread is interrupted;
 * each output entry then holds its old value or one that a repeat of the operation accepts.
 */
public interface Backend {
  /** The moduli of {@link #modularProduct} are odd and below this. */
  int MODULUS_LIMIT = 1 << 26;

  /** {@code c[i][j] = min(c[i][j], min over k of a[i][k] + b[k][j])}, saturating, in one lane. */
  void minPlus(Matrix c, Matrix a, Matrix b);

  /** For each row b, the lightest admitted triangle below the job's bound, or else infinity. */
  long[] rowMinima(TriangleJob job);

  /** {@code c = a b} modulo the modulus, on 32-bit matrices of residues. */
  void modularProduct(Matrix c, Matrix a, Matrix b, int modulus);

  /**
   * {@code c[i][j] = or over k of a[k][i] and b[k][j]}, on bits packed 32 rows to a word: bit
   * {@code r % 32} of entry {@code [r / 32][j]} of a 32-bit matrix is row r, column j. Spare bits
   * are 0.
   */
  void booleanProduct(Matrix c, Matrix a, Matrix b);
}
