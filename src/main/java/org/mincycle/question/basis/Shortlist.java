package org.mincycle.question.basis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The first candidate of each class, for the so many classes that come first. Threads fill it
 * together, and the outcome does not depend on their timing.
 */
final class Shortlist {
  private final int capacity;
  private final Lengths lengths;
  private final long[] ceiling;
  private final Map<Bits, Candidate> byClass = new ConcurrentHashMap<>();
  private final Growth growth = new Growth();

  /** Enough classes have a candidate that is not after this. */
  private volatile @Nullable Candidate last;

  Shortlist(int capacity, Lengths lengths, BigInteger ceiling) {
    this.capacity = capacity;
    this.lengths = lengths;
    this.ceiling = lengths.of(ceiling);
  }

  /** The heaviest cycle that is wanted from the source of this rank. */
  private long[] bound(int rank) {
    Candidate limit = last;
    if (limit == null) {
      return ceiling;
    }
    return rank <= limit.rank()
        ? limit.weight()
        : lengths.of(lengths.value(limit.weight()).subtract(BigInteger.ONE));
  }

  /** Takes what a {@link Ball#search} finds. */
  void search(Ball ball, int source, int[] rank, Bits[] classes, long[] floor) {
    lengths.copy(bound(rank[source]), ball.bound, 0);
    ball.search(
        source,
        rank,
        classes,
        floor,
        (weight, cycleClass, edge) -> offer(ball, rank[source], weight, cycleClass, edge));
  }

  private void offer(Ball ball, int rank, long[] weight, Bits cycleClass, int edge) {
    Candidate held = byClass.get(cycleClass);
    if (held != null && held.isBefore(weight, rank, edge)) {
      return;
    }
    Candidate offered =
        new Candidate(weight.clone(), rank, edge, cycleClass, ball.tree.cycle(edge));
    growth.add(128 + cycleClass.bytes() + 4L * offered.edges().length);
    byClass.merge(cycleClass, offered, (one, other) -> one.compareTo(other) < 0 ? one : other);
    if (isOverfull()) {
      trim();
      lengths.copy(bound(rank), ball.bound, 0);
    }
  }

  /** Sorting is put off until it pays, but a list of one tightens its bound at every step. */
  private boolean isOverfull() {
    return byClass.size() >= 2L * capacity - 1;
  }

  private synchronized void trim() {
    if (isOverfull()) {
      Candidate[] sorted = sorted();
      last = sorted[capacity - 1];
      for (int i = capacity; i < sorted.length; i++) {
        byClass.remove(sorted[i].cycleClass(), sorted[i]);
      }
    }
  }

  private Candidate[] sorted() {
    Candidate[] sorted = byClass.values().toArray(new Candidate[0]);
    Arrays.sort(sorted);
    return sorted;
  }

  /** If there are fewer than its capacity, no class was turned away. */
  List<Candidate> inOrder() {
    Candidate[] sorted = sorted();
    return Arrays.asList(sorted).subList(0, Math.min(capacity, sorted.length));
  }
}
