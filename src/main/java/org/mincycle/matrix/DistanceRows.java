package org.mincycle.matrix;

import org.mincycle.lane.Lane;

/**
 * Arithmetic on rows of distances, held in arrays of type {@code R} that start at column 0.
 *
 * <p>HotSpot 17 vectorises a loop only if all its arrays share one index, and a minimum only if it
 * is spelt with a shift of 32 or 64 bits. So tiles are copied out of their windows, and narrow
 * lanes are widened.
 */
interface DistanceRows<R> {
  static DistanceRows<?> of(Lane lane) {
    return lane == Lane.BITS_64 ? new LongRows() : new IntRows();
  }

  R[] allocate(int rows, int columns);

  void load(Matrix window, R[] rows);

  void store(R[] rows, Matrix window);

  long get(R row, int column);

  void set(R row, int column, long value);

  void fill(R row, long value);

  /** The least of the first {@code width} entries, of which there is at least one. */
  long least(R row, int width);

  /** Lowers {@code out[j]} to {@code scalar + panel[row][j]} for each of the padded terms. */
  void relax(R out, Terms terms, R[] panel, int width);

  /** Lowers {@code out[j]} to {@code scalar + row[j]} where both are at least {@code floor[j]}. */
  void relaxAbove(R out, long scalar, R row, R floor, int width);

  /** Lowers {@code out[j]} to {@code scalar + row[j]} where {@code tags[j]} is not the tag. */
  void relaxUntagged(R out, long scalar, R row, R tags, int tag, int width);
}
