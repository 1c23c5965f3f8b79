package org.mincycle.graph.store;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Decimals;
import org.mincycle.graph.weight.Magnitudes;
import org.mincycle.graph.weight.Scaler;
import org.mincycle.graph.weight.Scaling;
import org.mincycle.graph.weight.Weights;
import org.mincycle.lane.Lane;
import org.mincycle.lane.LaneArrays;

/** A row of decimals, whose mantissas are in the narrowest lane for that row. */
final class LaneRow extends DenseRow {
  /** Mantissas within this of 0 differ by less than the widest lane holds. */
  private static final long MOST_MANTISSA = 1L << 60;

  /** The range of the mantissas. */
  private final long least;

  private final long greatest;

  /** Each mantissa minus the least, in an array of the lane. */
  private final Object cells;

  private final Lane lane;

  private final byte @Nullable [] scales;
  private final @Nullable BigDecimal @Nullable [] wide;

  /** Takes the values, which are left undefined. */
  static LaneRow of(Decimals values) {
    long[] mantissas = values.mantissas;
    int count = 0;
    long least = Long.MAX_VALUE;
    long greatest = Decimals.ABSENT;
    for (long mantissa : mantissas) {
      // ABSENT is the least long, and one less than it is the greatest.
      least = Math.min(least, mantissa - 1);
      greatest = Math.max(greatest, mantissa);
      count += mantissa == Decimals.ABSENT ? 0 : 1;
    }
    if (count > 0 && (least < -MOST_MANTISSA || greatest > MOST_MANTISSA)) {
      widenExtremes(values);
      return of(values);
    }
    return count == 0
        ? new LaneRow(values, 0, 0, 0)
        : new LaneRow(values, count, least + 1, greatest);
  }

  private static void widenExtremes(Decimals values) {
    Decimal value = new Decimal();
    for (int j = 0; j < values.mantissas.length; j++) {
      if (values.isPresent(j) && Math.abs(values.mantissas[j]) >= MOST_MANTISSA) {
        value.wide = values.get(j, value).value();
        value.mantissa = 0;
        value.scale = 0;
        values.set(j, value);
      }
    }
  }

  private LaneRow(Decimals values, int count, long least, long greatest) {
    super(count, values.mantissas.length);
    this.least = least;
    this.greatest = greatest;
    this.scales = values.scales;
    this.wide = values.wide;
    values.forgetFractions();
    long[] mantissas = values.mantissas;
    for (int j = 0; j < mantissas.length; j++) {
      mantissas[j] = mantissas[j] == Decimals.ABSENT ? Weights.INFINITY : mantissas[j] - least;
    }
    this.lane = Lane.holding(greatest - least);
    this.cells = LaneArrays.zeros(lane, length);
    LaneArrays.write(lane, mantissas, cells, 0, length);
  }

  private boolean isIntegral() {
    return scales == null && wide == null;
  }

  @Override
  boolean has(int column) {
    return LaneArrays.get(lane, cells, column) != Weights.INFINITY;
  }

  @Override
  public double getDouble(int column) {
    Decimal value = new Decimal();
    return get(column, value) ? value.mantissa / Decimal.exactPowerOfTen(value.scale) : Double.NaN;
  }

  @Override
  public boolean get(int column, Decimal into) {
    long cell = LaneArrays.get(lane, cells, column);
    describe(column, cell, into);
    return cell != Weights.INFINITY;
  }

  private Decimal describe(int column, long cell, Decimal into) {
    into.mantissa = cell + least;
    into.wide = wide == null ? null : wide[column];
    into.scale = scales == null || into.wide != null ? 0 : scales[column];
    return into;
  }

  @Override
  public void estimate(int firstColumn, Magnitudes into) {
    measure(firstColumn, into);
  }

  @Override
  public boolean measureIfUnscaled(Magnitudes into) {
    boolean unscaled = isIntegral() && Scaling.needsNone(length, least, greatest);
    if (unscaled && count > 0) {
      into.addExtremes(least, greatest);
    }
    return unscaled;
  }

  @Override
  int list(int firstColumn, Scaler scaler, int[] columns, long[] weights) {
    int width = length - firstColumn;
    LaneArrays.read(lane, cells, firstColumn, weights, width);
    boolean asStored = isIntegral() && scaler.keeps(least, greatest);
    long base = asStored ? least : 0;
    int size = 0;
    for (int j = 0; j < width; j++) {
      long cell = weights[j];
      columns[size] = firstColumn + j;
      weights[size] = cell + base;
      // Only infinity reaches bit 62 when one is added.
      size += 1 - (int) ((cell + 1) >>> 62);
    }
    if (!asStored) {
      Decimal value = new Decimal();
      for (int i = 0; i < size; i++) {
        weights[i] = scaler.apply(describe(columns[i], weights[i], value));
      }
    }
    return size;
  }
}
