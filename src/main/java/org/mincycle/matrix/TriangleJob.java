package org.mincycle.matrix;

/**
 * The minimum of {@code first[a][b] + second[a][c] + closing[b][c]} over the triples that a mask
 * admits. The matrices share one lane.
 */
public record TriangleJob(Matrix first, Matrix second, Matrix closing, Rule rule) {
  public TriangleJob(
      Matrix first, Matrix second, Matrix closing, Mask mask, long threshold, long bound) {
    this(first, second, closing, new Rule(mask, threshold, bound, 0, 0));
  }

  /**
   * Which triangles count.
   *
   * @param threshold read only by {@link Mask#THRESHOLD}; from 0 to the lane's infinity
   * @param bound only lighter triangles count; from 0 to the lane's infinity
   * @param firstRow the number by which tags name the first row of {@code closing}
   * @param firstColumn the same for its first column
   */
  public record Rule(Mask mask, long threshold, long bound, int firstRow, int firstColumn) {
    /** The same rule for the part of {@code closing} from this row and column on. */
    public Rule at(int row, int column) {
      return new Rule(mask, threshold, bound, firstRow + row, firstColumn + column);
    }
  }

  /** How false triangles are told from true ones. */
  public enum Mask {
    /** Every triple counts. */
    NONE,
    /** A triple counts if {@code min(first[a][b], second[a][c]) + closing[b][c] >= threshold}. */
    THRESHOLD,
    /**
     * Row 2a of {@code first} and {@code second} holds the weights of a, and row 2a + 1 its tags. A
     * triple counts unless {@code first}'s tag at b is c, or {@code second}'s tag at c is b.
     * Infinity is no tag, and the lane holds every row and column number of {@code closing}.
     */
    TAGS
  }

  /** The least weight, and the first row b of {@code closing} in which a triangle has it. */
  public record Minimum(long weight, int row) {}
}
