package org.mincycle.graph.weight;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The shortest decimal that rounds to a binary floating-point number: 0.1 for the double nearest to
 * 0.1. {@link Double#toString} is no substitute: it allocates, and before Java 19 it may add a
 * digit.
 *
 * <p>The method is Raffaello Giulietti's Schubfach. Count in the greatest power of ten that is no
 * wider than the interval of numbers that round to the value. The interval then holds at most one
 * multiple of ten units, which is the answer, and otherwise one of the value's two neighbours.
 */
public enum ShortestDecimal {
  HALF(11, -14),
  FLOAT(24, Float.MIN_EXPONENT),
  DOUBLE(53, Double.MIN_EXPONENT);

  /** A power of ten as 128 leading bits, rounded up, and the exponent of the first of them. */
  private record Power(long high, long low, int exponent) {
    static Power ofTen(int places) {
      BigInteger ten = BigInteger.TEN.pow(Math.abs(places));
      int exponent = places >= 0 ? ten.bitLength() - 1 : -ten.bitLength();
      BigInteger top = (places >= 0 ? ten : BigInteger.ONE).shiftLeft(Math.max(0, 127 - exponent));
      BigInteger bottom =
          (places >= 0 ? BigInteger.ONE : ten).shiftLeft(Math.max(0, exponent - 127));
      BigInteger bits = top.add(bottom).subtract(BigInteger.ONE).divide(bottom);
      return new Power(bits.shiftRight(Long.SIZE).longValue(), bits.longValue(), exponent);
    }

    /** The product over 2^128, made odd unless it is whole, so that comparisons stay exact. */
    long times(long factor) {
      long carried = Math.multiplyHigh(low, factor) + (low >> 63 & factor);
      long fraction = high * factor + carried;
      long whole = Math.multiplyHigh(high, factor) + factor;
      whole += ((high * factor & carried) | ((high * factor | carried) & ~fraction)) >>> 63;
      return whole | ((fraction >>> 1) == 0 ? 0 : 1);
    }
  }

  private static final int MOST_PLACES = 324;

  /** Filled on demand. Threads may race to store equal records, which is harmless. */
  private static final @Nullable Power[] POWERS = new Power[2 * MOST_PLACES + 1];

  private final int bits;
  private final int leastExponent;

  ShortestDecimal(int bits, int leastExponent) {
    this.bits = bits;
    this.leastExponent = leastExponent;
  }

  /** Stores the decimal for a finite number of this precision. */
  public Decimal of(double value, Decimal into) {
    double size = Math.abs(value);
    if (size < 1L << bits && size == (double) (long) size) {
      return into.set((long) value);
    }
    int exponent = Math.max(Math.getExponent(size), leastExponent);
    long significand = significand(size, exponent);
    boolean narrowBelow = exponent > leastExponent && significand == 1L << (bits - 1);
    int lastBit = exponent - bits + 1;
    // Over 2^22, these constants are the logarithms of 2 and of 4/3.
    int places = -((lastBit * 1_262_611 - (narrowBelow ? 524_031 : 0)) >> 22);
    Power power = power(places);
    int shift = lastBit + power.exponent + 1;
    // In quarters of a unit. A tie rounds to the even neighbour, so an odd one loses its ends.
    long open = significand & 1;
    long low = power.times((4 * significand - (narrowBelow ? 1 : 2)) << shift) + open;
    long high = power.times((4 * significand + 2) << shift) - open;
    long digits = shortest(low, power.times((4 * significand) << shift), high);
    return into.set(value < 0 ? -digits : digits, places);
  }

  private long significand(double size, int exponent) {
    long fraction = Double.doubleToRawLongBits(size) & ((1L << 52) - 1);
    return size < Double.MIN_NORMAL
        ? fraction
        : (fraction | 1L << 52) >> (DOUBLE.bits - bits + exponent - Math.getExponent(size));
  }

  private static long shortest(long low, long middle, long high) {
    long units = middle >> 2;
    long tens = units / 10 * 10;
    if (units >= 10 && (low <= 4 * tens) != (4 * (tens + 10) <= high)) {
      return low <= 4 * tens ? tens : tens + 10;
    }
    if ((low <= 4 * units) != (4 * (units + 1) <= high)) {
      return low <= 4 * units ? units : units + 1;
    }
    return (middle + 1 + (units & 1)) >> 2;
  }

  private static Power power(int places) {
    Power power = POWERS[places + MOST_PLACES];
    if (power == null) {
      power = Power.ofTen(places);
      POWERS[places + MOST_PLACES] = power;
    }
    return power;
  }
}
