package org.mincycle.question.cycles.network;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.mincycle.work.Memory;
import org.mincycle.work.Order;

/**
 * An array of non-negative integers of one width, which may be many words. One search then serves
 * all weights without rounding any, and costs little more than on {@code long}s where one word is
 * enough. Arrays that meet in an operation have the same width.
 */
public final class WideNumbers {
  /** A word has room for the carry and the sign. */
  private static final int BITS = 62;

  private static final long MASK = (1L << BITS) - 1;

  private static final int SMALL = 1 << 20;

  public final int width;

  /** Least significant first. */
  private final long[] words;

  public WideNumbers(int count, int width) {
    if (width > 1 && (long) count * width > SMALL) {
      Memory.require(8.0 * count * width, "adding these weights exactly");
    }
    this.width = width;
    this.words = new long[Math.multiplyExact(count, width)];
  }

  /** The width that holds the sum of two numbers up to this. */
  static int widthFor(BigInteger most) {
    return most.bitLength() / BITS + 1;
  }

  /** The greatest number for which {@link #widthFor} gives this width. */
  static BigInteger mostFor(int width) {
    return BigInteger.ONE.shiftLeft(BITS * width - 1).subtract(BigInteger.ONE);
  }

  /** A copy with room for more. */
  public WideNumbers resized(int count) {
    WideNumbers more = new WideNumbers(count, width);
    System.arraycopy(words, 0, more.words, 0, words.length);
    return more;
  }

  public BigInteger get(int i) {
    BigInteger value = BigInteger.valueOf(words[i * width + width - 1]);
    for (int word = width - 2; word >= 0; word--) {
      value = value.shiftLeft(BITS).or(BigInteger.valueOf(words[i * width + word]));
    }
    return value;
  }

  public void set(int i, BigInteger value) {
    for (int word = 0; word < width; word++) {
      words[i * width + word] = value.shiftRight(BITS * word).longValue() & MASK;
    }
  }

  /** Sets the lowest word, and leaves the others as they are. */
  public void init(int i, long value) {
    words[i * width] = value;
  }

  public void copy(int i, WideNumbers from, int j) {
    if (width == 1) {
      words[i] = from.words[j];
    } else {
      System.arraycopy(from.words, j * width, words, i * width, width);
    }
  }

  /** Entry i becomes a[j] + b[k]. */
  public void setSum(int i, WideNumbers a, int j, WideNumbers b, int k) {
    if (width == 1) {
      words[i] = a.words[j] + b.words[k];
    } else {
      setWideSum(i * width, a.words, j * width, b.words, k * width);
    }
  }

  private void setWideSum(int i, long[] a, int j, long[] b, int k) {
    long carry = 0;
    for (int word = 0; word < width; word++) {
      carry += a[j + word] + b[k + word];
      words[i + word] = carry & MASK;
      carry >>>= BITS;
    }
  }

  /** Whether entry i is less than other[j]. */
  public boolean less(int i, WideNumbers other, int j) {
    return width == 1 ? words[i] < other.words[j] : wideLess(i * width, other.words, j * width);
  }

  private boolean wideLess(int i, long[] other, int j) {
    int word = width - 1;
    while (word > 0 && words[i + word] == other[j + word]) {
      word--;
    }
    return words[i + word] < other[j + word];
  }

  public boolean same(int i, WideNumbers other, int j) {
    return !less(i, other, j) && !other.less(j, this, i);
  }

  /** These positions by ascending entry; equal ones keep their order. */
  public int[] sorted(int[] positions) {
    if (width > 1) {
      return IntStream.of(positions)
          .boxed()
          .sorted((i, j) -> less(i, this, j) ? -1 : less(j, this, i) ? 1 : 0)
          .mapToInt(i -> i)
          .toArray();
    }
    long[] keys = new long[positions.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = words[positions[i]];
    }
    int[] order = Order.byKey(keys, 0, keys.length);
    for (int i = 0; i < order.length; i++) {
      order[i] = positions[order[i]];
    }
    return order;
  }
}
