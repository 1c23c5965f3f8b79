package org.mincycle.graph.store;

import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Decimals;
import org.mincycle.graph.weight.Magnitudes;
import org.mincycle.graph.weight.Scaler;
import org.mincycle.graph.weight.ShortestDecimal;

/**
 * One row of a dense graph. Rows choose their storage alone, so that a matrix can be packed as it
 * is read, and never has to be widened.
 */
public abstract sealed class DenseRow permits LaneRow, DoubleRow {
  /** The number of entries present. */
  final int count;

  final int length;

  DenseRow(int count, int length) {
    this.count = count;
    this.length = length;
  }

  /** Takes the values, which are left undefined. */
  public static DenseRow pack(Decimals values) {
    return LaneRow.of(values);
  }

  /** Copies finite values, and NaN for no link. They stay doubles unless all are short decimals. */
  public static DenseRow pack(double[] values) {
    Decimal value = new Decimal();
    Decimals decimals = null;
    for (int j = 0; j < values.length; j++) {
      if (Double.isNaN(values[j])) {
        continue;
      }
      if (!ShortestDecimal.DOUBLE.of(values[j], value).isShort()) {
        return new DoubleRow(values, values[j]);
      }
      decimals = decimals == null ? Decimals.absent(values.length) : decimals;
      decimals.set(j, value);
    }
    return LaneRow.of(decimals == null ? Decimals.absent(values.length) : decimals);
  }

  /** Whether the entries are kept as doubles. */
  public final boolean holdsDoubles() {
    return this instanceof DoubleRow;
  }

  /** Reads an entry, or returns false if it is absent. */
  public abstract boolean get(int column, Decimal into);

  /** An entry of a row that was packed from doubles, as it was then. */
  public abstract double getDouble(int column);

  /** Counts the entries from a column on. */
  public final void measure(int firstColumn, Magnitudes into) {
    Decimals values = Decimals.absent(length);
    Decimal value = new Decimal();
    for (int j = firstColumn; j < length; j++) {
      if (get(j, value)) {
        values.set(j, value);
      }
    }
    into.add(values, length);
  }

  /** As {@link #measure}, or an estimate where that is much cheaper. */
  public abstract void estimate(int firstColumn, Magnitudes into);

  /** If the entries are integers that need no scaling, counts just their extremes, and says so. */
  public abstract boolean measureIfUnscaled(Magnitudes into);

  abstract boolean has(int column);

  /** Lists the columns and integer weights of the entries from a column on; returns how many. */
  abstract int list(int firstColumn, Scaler scaler, int[] columns, long[] weights);
}
