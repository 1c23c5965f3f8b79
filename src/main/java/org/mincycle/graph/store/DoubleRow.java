package org.mincycle.graph.store;

import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Magnitudes;
import org.mincycle.graph.weight.Scaler;
import org.mincycle.graph.weight.ShortestDecimal;

/** A row of doubles. Each stands for its shortest decimal, which is found only when needed. */
final class DoubleRow extends DenseRow {
  private final double[] values;

  /** An entry with many digits, which as a rule shows that no scale holds the graph exactly. */
  private final double longEntry;

  DoubleRow(double[] values, double longEntry) {
    super(present(values), values.length);
    this.values = values.clone();
    this.longEntry = longEntry;
  }

  private static int present(double[] values) {
    int count = 0;
    for (double value : values) {
      count += presence(value);
    }
    return count;
  }

  /** 0 for NaN and 1 for a number, without a branch, as absent entries may come in any order. */
  private static int presence(double value) {
    long size = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
    return (int) ((size - Double.doubleToRawLongBits(Double.POSITIVE_INFINITY)) >>> 63);
  }

  @Override
  boolean has(int column) {
    return !Double.isNaN(values[column]);
  }

  @Override
  public boolean get(int column, Decimal into) {
    if (has(column)) {
      ShortestDecimal.DOUBLE.of(values[column], into);
    }
    return has(column);
  }

  @Override
  public double getDouble(int column) {
    return values[column];
  }

  @Override
  public void estimate(int firstColumn, Magnitudes into) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    double sum = 0;
    int present = 0;
    for (int j = firstColumn; j < length; j++) {
      double value = values[j];
      if (value < least) {
        least = value;
      }
      if (value > greatest) {
        greatest = value;
      }
      long size = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
      sum += Double.longBitsToDouble(size & -presence(value)) * Magnitudes.SHRINK;
      present += presence(value);
    }
    if (present > 0) {
      // Columns are skipped only in a symmetric matrix, where the long entry is a link's anyway.
      into.addEstimate(least, greatest, longEntry, sum, present);
    }
  }

  @Override
  public boolean measureIfUnscaled(Magnitudes into) {
    return false;
  }

  @Override
  int list(int firstColumn, Scaler scaler, int[] columns, long[] weights) {
    int size = 0;
    for (int j = firstColumn; j < length; j++) {
      columns[size] = j;
      size += presence(values[j]);
    }
    for (int i = 0; i < size; i++) {
      weights[i] = scaler.apply(values[columns[i]]);
    }
    return size;
  }
}
