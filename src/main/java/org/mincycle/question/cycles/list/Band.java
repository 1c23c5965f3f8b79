package org.mincycle.question.cycles.list;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps the first cycles of the list among those that a sweep finds in a band of weights. Once it
 * is full, the last of them limits the search. All threads share one.
 */
final class Band implements Sink {
  /** A cycle, whose place in the list is by weight, then task, then the order found. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
  record Entry(BigInteger weight, int task, int[] steps) {}

  /** Tasks before this one may still tie with the last entry, and the others must beat it. */
  private record Limit(int task, BigInteger tie, BigInteger beat) {}

  /** An entry, its weight, and the trail that is made of it. */
  private static final int BYTES_PER_CYCLE = 160;

  private static final int BYTES_PER_STEP = 8;

  /** Cycles in random order displace each other far less often than this, for each place. */
  private static final int TURNOVER = 32;

  private static final int LEAST_TURNOVER = 2048;

  private final int capacity;
  private final long room;
  private final BigInteger least;
  private final List<Entry> entries = new ArrayList<>();
  private volatile Limit limit;
  private long bytes;
  private long accepted;
  private int kept;
  private boolean gaveUp;

  /** Holds so many cycles, or as many as fit the room in bytes. */
  Band(BigInteger least, BigInteger most, int capacity, long room) {
    this.least = least;
    this.capacity = capacity;
    this.room = room;
    this.limit = new Limit(0, most, most);
  }

  @Override
  public BigInteger limit(int task) {
    Limit now = limit;
    return task < now.task ? now.tie : now.beat;
  }

  @Override
  public void accept(int task, BigInteger weight, int[] steps, int length) {
    Entry entry = new Entry(weight, task, Arrays.copyOf(steps, length));
    synchronized (this) {
      if (weight.compareTo(limit(task)) <= 0) {
        entries.add(entry);
        bytes += size(entry);
        accepted++;
        if (isFull() ? entries.size() > kept + kept / 2 || bytes > 2 * room : overflows()) {
          trim();
        }
      }
    }
  }

  private boolean overflows() {
    return entries.size() >= capacity || bytes >= room;
  }

  private static long size(Entry entry) {
    return BYTES_PER_CYCLE + (long) BYTES_PER_STEP * entry.steps.length;
  }

  private void trim() {
    sort();
    bytes = 0;
    kept = 0;
    while (kept < Math.min(capacity, entries.size()) && bytes < room) {
      bytes += size(entries.get(kept++));
    }
    entries.subList(kept, entries.size()).clear();
    Entry last = entries.get(kept - 1);
    gaveUp = accepted > LEAST_TURNOVER + (long) TURNOVER * kept && last.weight.compareTo(least) > 0;
    limit =
        gaveUp
            ? new Limit(0, STOP, STOP)
            : new Limit(last.task, last.weight, last.weight.subtract(BigInteger.ONE));
  }

  private void sort() {
    entries.sort(
        (one, other) -> {
          int order = one.weight.compareTo(other.weight);
          return order != 0 ? order : Integer.compare(one.task, other.task);
        });
  }

  /** Whether there may be more cycles in the band than it has kept. */
  synchronized boolean isFull() {
    return kept > 0;
  }

  /** Whether it ended the sweep because ever lighter cycles kept coming. Its entries are no use. */
  synchronized boolean gaveUp() {
    return gaveUp;
  }

  /** In order, once the sweep has ended. */
  synchronized List<Entry> entries() {
    sort();
    return entries.subList(0, Math.min(capacity, entries.size()));
  }
}
