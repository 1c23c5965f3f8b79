package org.mincycle.graph.store;

import java.util.Arrays;

/**
 * The ascending ids of a block's links. Consecutive ids cost nothing; with gaps, each position that
 * they span costs a bit and a half.
 */
public final class LinkIds {
  private static final long[] NO_GAPS = {};

  private final long first;

  /** A bit for each id from the first on, set if it is in the block. */
  private final long[] taken;

  /** For each word of those, the bits set before it. */
  private final int[] before;

  private LinkIds(long first, long[] taken) {
    this.first = first;
    this.taken = taken;
    this.before = new int[taken.length];
    for (int word = 1; word < taken.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(taken[word - 1]);
    }
  }

  public long get(int index) {
    if (taken.length == 0) {
      return first + index;
    }
    int word = 0;
    for (int step = Integer.highestOneBit(before.length); step > 0; step >>= 1) {
      word += word + step < before.length && before[word + step] <= index ? step : 0;
    }
    long bits = taken[word];
    for (int skipped = before[word]; skipped < index; skipped++) {
      bits &= bits - 1;
    }
    return first + (long) Long.SIZE * word + Long.numberOfTrailingZeros(bits);
  }

  /** The least id here above this one, which must not be the last. */
  public long after(long id) {
    long bit = id + 1 - first;
    while (taken.length > 0 && (taken[(int) (bit >>> 6)] & 1L << bit) == 0) {
      bit++;
    }
    return first + bit;
  }

  /** The ids after so many other links are put before these. */
  public LinkIds shifted(long links) {
    return new LinkIds(first + links, taken);
  }

  /** Collects ascending ids. */
  public static final class Builder {
    private long first;
    private long next = -1;
    private long[] taken = NO_GAPS;

    /** The start of the run of consecutive ids that is not yet marked as taken. */
    private long runStart = -1;

    public void add(long id) {
      if (id != next) {
        startRun(id);
      }
      next = id + 1;
    }

    private void startRun(long id) {
      if (next < 0) {
        first = id;
      } else {
        markRun();
      }
      runStart = id;
    }

    private void markRun() {
      if (words() > taken.length) {
        taken = Arrays.copyOf(taken, 2 * words());
      }
      for (long bit = runStart - first; bit < next - first; bit++) {
        taken[(int) (bit >>> 6)] |= 1L << bit;
      }
    }

    private int words() {
      return (int) ((next - first + Long.SIZE - 1) >>> 6);
    }

    public LinkIds build() {
      if (taken.length == 0) {
        return new LinkIds(first, NO_GAPS);
      }
      markRun();
      return new LinkIds(first, Arrays.copyOf(taken, words()));
    }
  }
}
