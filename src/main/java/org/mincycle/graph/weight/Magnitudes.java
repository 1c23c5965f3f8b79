package org.mincycle.graph.weight;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The exact range, total size and needed scale of some weights. In an estimate the size is only
 * close, and the scale may be too small.
 */
public final class Magnitudes {
  /** The mantissas of one scale; their sum is split so that it cannot overflow. */
  private static final class Tally {
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    long highSum;
    long lowSum;
  }

  private static final BigDecimal HIGH_UNIT = BigDecimal.valueOf(1L << 32);

  /** One over that. No array of doubles, each times this, overflows when it is added up. */
  public static final double SHRINK = 0x1p-32;

  /** More than the relative error of adding up any array of doubles. */
  private static final double SUM_ERROR = 1e-6;

  private BigDecimal least = BigDecimal.ZERO;
  private BigDecimal greatest = BigDecimal.ZERO;
  private BigDecimal sum = BigDecimal.ZERO;

  /** How far the sum may be off. */
  private BigDecimal doubt = BigDecimal.ZERO;

  private int exactScale = Integer.MIN_VALUE;
  private long count;

  /** Counts the first weights of the array, except the absent ones. */
  public void add(Decimals weights, int size) {
    List<Tally> tallies = new ArrayList<>();
    Decimal weight = new Decimal();
    int commonZeros = Decimal.MOST_POWER;
    long compact = 0;
    BigDecimal lastWide = BigDecimal.ZERO;
    for (int i = 0; i < size; i++) {
      long mantissa = weights.get(i, weight).mantissa;
      if (mantissa == Decimals.ABSENT) {
        continue;
      }
      if (weight.wide != null) {
        include(weight.wide, weight.wide, weight.wide.abs(), 1);
        // A placeholder for "no road" comes again and again, and may have hundreds of zeros.
        if (weight.wide.compareTo(lastWide) != 0) {
          exactScale = Math.max(exactScale, weight.wide.stripTrailingZeros().scale());
          lastWide = weight.wide;
        }
      } else {
        while (tallies.size() <= weight.scale) {
          tallies.add(new Tally());
        }
        Tally tally = tallies.get(weight.scale);
        tally.least = Math.min(tally.least, mantissa);
        tally.greatest = Math.max(tally.greatest, mantissa);
        tally.highSum += Math.abs(mantissa) >>> 32;
        tally.lowSum += Math.abs(mantissa) & 0xFFFF_FFFFL;
        while (commonZeros > 0 && mantissa % Decimal.powerOfTen(commonZeros) != 0) {
          commonZeros--;
        }
        compact++;
      }
    }
    for (int scale = 0; scale < tallies.size(); scale++) {
      Tally tally = tallies.get(scale);
      if (tally.least <= tally.greatest) {
        BigDecimal high = BigDecimal.valueOf(tally.highSum, scale).multiply(HIGH_UNIT);
        include(
            BigDecimal.valueOf(tally.least, scale),
            BigDecimal.valueOf(tally.greatest, scale),
            high.add(BigDecimal.valueOf(tally.lowSum, scale)),
            compact);
        compact = 0;
        if (tally.least != 0 || tally.greatest != 0) {
          exactScale = Math.max(exactScale, scale - commonZeros);
        }
      }
    }
  }

  /** Lets two integers stand in for all between them, where no scaling can be needed. */
  public void addExtremes(long low, long high) {
    include(BigDecimal.valueOf(low), BigDecimal.valueOf(high), BigDecimal.ZERO, 2);
    exactScale = Math.max(exactScale, 0);
  }

  /**
   * Counts doubles by their extremes, a sample, and the rounded sum of their absolute values, each
   * times {@link #SHRINK}.
   */
  public void addEstimate(double low, double high, double sample, double total, int number) {
    sampled(sample);
    include(sampled(low), sampled(high), BigDecimal.valueOf(total).multiply(HIGH_UNIT), number);
    BigDecimal error = BigDecimal.valueOf(total * SUM_ERROR + Double.MIN_NORMAL);
    doubt = doubt.add(error.multiply(HIGH_UNIT));
  }

  private BigDecimal sampled(double weight) {
    BigDecimal value = ShortestDecimal.DOUBLE.of(weight, new Decimal()).value();
    if (value.signum() != 0) {
      exactScale = Math.max(exactScale, value.stripTrailingZeros().scale());
    }
    return value;
  }

  boolean isEstimate() {
    return doubt.signum() > 0;
  }

  /** A copy with the greatest or the least sum that the estimate allows. */
  Magnitudes withSumAtBound(boolean upper) {
    Magnitudes copy = new Magnitudes();
    copy.add(this);
    copy.sum = upper ? sum.add(doubt) : sum.subtract(doubt);
    return copy;
  }

  public void add(Magnitudes other) {
    if (other.count > 0) {
      include(other.least, other.greatest, other.sum, other.count);
      exactScale = Math.max(exactScale, other.exactScale);
      doubt = doubt.add(other.doubt);
    }
  }

  private void include(BigDecimal low, BigDecimal high, BigDecimal total, long number) {
    least = count == 0 ? low : least.min(low);
    greatest = count == 0 ? high : greatest.max(high);
    sum = sum.add(total);
    count += number;
  }

  public BigDecimal least() {
    return least;
  }

  public BigDecimal greatest() {
    return greatest;
  }

  /** The sum of the absolute values. */
  BigDecimal sum() {
    return sum;
  }

  /** The least scale at which all are integers. */
  int exactScale() {
    return exactScale;
  }

  long count() {
    return count;
  }
}
