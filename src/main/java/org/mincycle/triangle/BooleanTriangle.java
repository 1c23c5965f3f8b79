package org.mincycle.triangle;

import java.util.OptionalInt;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Backend;
import org.mincycle.matrix.Matrix;

/** Itai and Rodeh's test for a triangle: a Boolean product. */
public final class BooleanTriangle {
  /** Words of rows multiplied at once. The first band with a triangle ends the work. */
  private static final int BAND = 16;

  private BooleanTriangle() {}

  /** The least b of any triangle in the three packed sides. */
  public static OptionalInt firstRow(Matrix first, Matrix second, Matrix closing, Backend backend) {
    int n = closing.columns();
    int band = Math.max(BAND, closing.rows() / 8);
    for (int start = 0; start < closing.rows(); start += band) {
      int words = Math.min(band, closing.rows() - start);
      // A symmetric instance has its closing side above the diagonal only.
      int skipped = emptyColumns(closing, start, words);
      Matrix joined = Matrix.zeros(Lane.BITS_32, words, n);
      backend.booleanProduct(
          joined.window(0, skipped, words, n - skipped),
          first.window(0, 32 * start, first.rows(), Math.min(32 * words, n - 32 * start)),
          second.window(0, skipped, second.rows(), n - skipped));
      for (int word = 0; word < words; word++) {
        int rows = common(joined.intRow(word), closing.intRow(start + word));
        if (rows != 0) {
          return OptionalInt.of(32 * (start + word) + Integer.numberOfTrailingZeros(rows));
        }
      }
    }
    return OptionalInt.empty();
  }

  /** How many leading columns are 0 in these words; never all, so that a forced backend runs. */
  private static int emptyColumns(Matrix bits, int start, int words) {
    int empty = bits.columns() - 1;
    for (int word = start; word < start + words; word++) {
      int[] row = bits.intRow(word);
      for (int column = 0; column < empty; column++) {
        empty = row[column] == 0 ? empty : column;
      }
    }
    return empty;
  }

  private static int common(int[] left, int[] right) {
    int bits = 0;
    for (int j = 0; j < left.length; j++) {
      bits |= left[j] & right[j];
    }
    return bits;
  }
}
