package org.mincycle.matrix.vector;

/**
 * The innermost loops of a min-plus product, on a patch of the output that stays in registers: four
 * rows of two vectors. A call takes {@code depth} steps, each with four words of {@code a}, which
 * repeat one entry each, and two vectors of {@code b}.
 *
 * <p>Java 17 has no unsigned minimum. So entries of {@code a} and {@code b} are less a quarter of
 * the lane's range and those of {@code out} less half of it, and no signed sum overflows.
 */
public interface VectorKernel {
  int ROWS = 4;

  /** The words in a row of a patch. */
  int width();

  /** Lowers each entry of the patch at {@code at} to the least sum of its operands. */
  void relax(long[] out, int at, long[] a, long[] b, int depth);

  /** The same, of the sums whose two terms both exceed the entry's floor. */
  void relaxAbove(long[] out, long[] floors, int at, long[] a, long[] b, int depth);
}
