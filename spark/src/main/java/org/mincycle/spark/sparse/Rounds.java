package org.mincycle.spark.sparse;

import java.util.ArrayList;
import java.util.List;

/** Cuts sources into rounds: short while the bound falls fast, then of a few seconds each. */
final class Rounds {
  private static final long SECOND = 1_000_000_000;
  private static final int FIRST_SOURCES_PER_SLOT = 16;

  /** A round ends with its slowest task, so a slot gets several once they are worth sending. */
  private static final int TASKS_PER_SLOT = 4;

  private final int count;
  private int done;
  private long perSlot;
  private long started;

  Rounds(int from, int count) {
    this.done = from;
    this.count = count;
  }

  boolean remain() {
    return done < count;
  }

  double progress() {
    return (double) done / count;
  }

  /** The next round's ranges in order, each as its start and its end. */
  List<int[]> next(int slots) {
    long took = perSlot == 0 ? 0 : System.nanoTime() - started;
    started = System.nanoTime();
    if (took < SECOND / 2) {
      perSlot = Math.max(FIRST_SOURCES_PER_SLOT, 4 * perSlot);
    } else {
      perSlot = took < 3 * SECOND ? 2 * perSlot : Math.max(1, perSlot * 3 / 4);
    }
    long size = Math.min(count - done, perSlot * slots);
    long tasks = Math.min(size, (long) slots * (took < SECOND / 2 ? 1 : TASKS_PER_SLOT));
    List<int[]> ranges = new ArrayList<>();
    for (long i = 0; i < tasks; i++) {
      ranges.add(
          new int[] {(int) (done + size * i / tasks), (int) (done + size * (i + 1) / tasks)});
    }
    done += (int) size;
    return ranges;
  }
}
