package org.mincycle.graph.weight;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The shortest decimal that rounds to a binary floating-point number: 0.1 for the double nearest to
 * 0.1. {@link Double#toString} is no substitute: before Java 19 it may add a digit.
 */
public enum ShortestDecimal {
  HALF(11, -14, 3),
  FLOAT(24, Float.MIN_EXPONENT, 6),
  DOUBLE(53, Double.MIN_EXPONENT, 15);

  /** Powers of ten are exact doubles up to this one. */
  private static final int MOST_PLACES = 22;

  private static final double[] POWERS = new double[MOST_PLACES + 1];

  static {
    POWERS[0] = 1;
    for (int i = 1; i <= MOST_PLACES; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  private final int bits;
  private final int leastExponent;

  /** No two decimals of this many digits round to the same normal number. */
  private final int safeDigits;

  ShortestDecimal(int bits, int leastExponent, int safeDigits) {
    this.bits = bits;
    this.leastExponent = leastExponent;
    this.safeDigits = safeDigits;
  }

  /** Stores the decimal for a finite number of this precision. */
  public Decimal of(double value, Decimal into) {
    double size = Math.abs(value);
    if (size < 1L << bits && size == Math.rint(size)) {
      return into.set((long) value);
    }
    int exponent = Math.max(Math.getExponent(size), leastExponent);
    double gap = Math.scalb(1.0, exponent - bits + 1);
    boolean narrowBelow = exponent > leastExponent && size == Math.scalb(1.0, exponent);
    if (size < Math.scalb(1.0, leastExponent) || !quickly(size, gap, narrowBelow, into)) {
      into.set(slowly(size, gap, narrowBelow));
    }
    return value < 0 ? into.negate() : into;
  }

  private boolean quickly(double size, double gap, boolean narrowBelow, Decimal into) {
    // 1233 / 4096 is the logarithm of 2: this many digits stand before the point, or one more.
    int wholeDigits = ((Math.getExponent(size) * 1233) >> 12) + 1;
    for (int places = safeDigits - wholeDigits - 1;
        places >= 0 && places <= MOST_PLACES;
        places++) {
      double product = size * POWERS[places];
      double whole = Math.rint(product);
      double rest = (product - whole) + Math.fma(size, POWERS[places], -product);
      double carry = Math.rint(rest);
      double error = Math.abs(rest - carry);
      double reach = gap / 2 * POWERS[places];
      if (error < (narrowBelow ? 0.499 : 0.999999) * reach) {
        into.set((long) whole + (long) carry, places);
        return error < 0.499999;
      }
      if (error < 1.000001 * reach) {
        return false;
      }
    }
    return false;
  }

  private static BigDecimal slowly(double size, double gap, boolean narrowBelow) {
    BigDecimal exact = new BigDecimal(size);
    BigDecimal step = new BigDecimal(gap);
    BigDecimal low = exact.subtract(step.divide(BigDecimal.valueOf(narrowBelow ? 4 : 2)));
    BigDecimal high = exact.add(step.divide(BigDecimal.valueOf(2)));
    // A tie rounds to the even neighbour.
    int leastMargin = (long) (size / gap) % 2 == 0 ? 0 : 1;
    for (int digits = 1; ; digits++) {
      for (RoundingMode mode : new RoundingMode[] {RoundingMode.HALF_EVEN, RoundingMode.UP}) {
        BigDecimal candidate = exact.round(new MathContext(digits, mode));
        if (candidate.compareTo(low) >= leastMargin && high.compareTo(candidate) >= leastMargin) {
          return candidate;
        }
      }
    }
  }
}
