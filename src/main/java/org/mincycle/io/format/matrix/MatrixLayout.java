package org.mincycle.io.format.matrix;

import java.util.List;

/**
 * Where a table keeps the entries of a matrix.
 *
 * @param titles the rows above the header, or above the entries if there is none
 * @param skipped all the rows above the entries
 * @param names the columns' names, or none
 * @param labels what the rows start with
 * @param size the number of columns; 0 for a lower triangle whose end is not in sight
 * @param totals whether a last column holds the rows' sums
 */
public record MatrixLayout(
    int titles,
    int skipped,
    List<String> names,
    Labels labels,
    Shape shape,
    int size,
    boolean totals) {
  /** What stands before a row's entries. */
  enum Labels {
    NONE,
    /** The vertex's name. */
    NAMES,
    /** The row's number, under a header that has the names. */
    NUMBERS
  }

  /** Which entries a row has. */
  public enum Shape {
    FULL,
    /** Those up to the diagonal, with or without it. */
    LOWER,
    /** The same without the diagonal, and so without a first row. */
    LOWER_FROM_SECOND_ROW,
    /** Those from the diagonal on, with or without it. */
    UPPER
  }

  int indent() {
    return labels == Labels.NONE ? 0 : 1;
  }

  int firstRow() {
    return shape == Shape.LOWER_FROM_SECOND_ROW ? 1 : 0;
  }
}
