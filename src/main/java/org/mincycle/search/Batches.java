package org.mincycle.search;

/** Cuts a long run of sources into ranges of about a tenth of a second, with a pause after each. */
final class Batches {
  private static final long NANOS = 100_000_000;

  private final long least;
  private long size;
  private long started;

  Batches(int threads) {
    this.least = 4L * threads;
  }

  /** Where the range that starts here should end. */
  int end(int from, int count) {
    long now = System.nanoTime();
    size = Math.max(least, now - started < NANOS ? 2 * size : size * 3 / 4);
    started = now;
    return (int) Math.min(count, from + size);
  }
}
