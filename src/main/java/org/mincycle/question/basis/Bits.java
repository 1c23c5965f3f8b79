package org.mincycle.question.basis;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** An immutable vector over GF(2) that holds only its words that are not 0. */
final class Bits {
  static final Bits ZERO = new Bits(new long[0]);

  /** Pairs of a word's position and the word, highest position first. */
  final long[] pairs;

  Bits(long[] pairs) {
    this.pairs = pairs;
  }

  static Bits only(int bit) {
    return new Bits(new long[] {bit >>> 6, 1L << bit});
  }

  boolean isZero() {
    return pairs.length == 0;
  }

  int count() {
    int count = 0;
    for (int i = 1; i < pairs.length; i += 2) {
      count += Long.bitCount(pairs[i]);
    }
    return count;
  }

  long bytes() {
    return 32 + (long) Long.BYTES * pairs.length;
  }

  void forEach(IntConsumer visitor) {
    for (int i = 0; i < pairs.length; i += 2) {
      for (long word = pairs[i + 1]; word != 0; word &= word - 1) {
        visitor.accept((int) pairs[i] << 6 | Long.numberOfTrailingZeros(word));
      }
    }
  }

  Bits plus(Bits other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    long[] theirs = other.pairs;
    long[] sum = new long[pairs.length + theirs.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < pairs.length || j < theirs.length) {
      long here = i < pairs.length ? pairs[i] : -1;
      long there = j < theirs.length ? theirs[j] : -1;
      long word = 0;
      if (here >= there) {
        word = pairs[i + 1];
        i += 2;
      }
      if (there >= here) {
        word ^= theirs[j + 1];
        j += 2;
      }
      if (word != 0) {
        sum[size++] = Math.max(here, there);
        sum[size++] = word;
      }
    }
    return size == 0 ? ZERO : new Bits(size == sum.length ? sum : Arrays.copyOf(sum, size));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bits that && Arrays.equals(pairs, that.pairs);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long each : pairs) {
      hash = (hash ^ each) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) hash;
  }
}
