package org.mincycle.question.cycles.count;

import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.mincycle.checkpoint.Run;
import org.mincycle.question.cycles.list.Sink;
import org.mincycle.question.cycles.list.Sweep;
import org.mincycle.question.cycles.network.Network;

/** Counts cycles by finding each, in no order and without keeping any. */
final class Listing implements Sink {
  private final Tally tally = new Tally();
  private final BigInteger most;
  private final AtomicBoolean tooMany;
  private long left;

  private Listing(BigInteger most, long budget, AtomicBoolean tooMany) {
    this.most = most;
    this.left = budget;
    this.tooMany = tooMany;
  }

  static Tally count(Network network, BigInteger least, BigInteger most, Run run) {
    return countFew(network, least, most, Long.MAX_VALUE, run).orElseThrow();
  }

  /** Empty if there are more cycles than the budget. */
  static Optional<Tally> countFew(
      Network network, BigInteger least, BigInteger most, long budget, Run run) {
    AtomicBoolean tooMany = new AtomicBoolean();
    Tally total = new Tally();
    long found = 0;
    for (Listing thread :
        new Sweep(network, run)
            .all(Counting.PHASE, least, () -> new Listing(most, budget, tooMany))) {
      total.add(thread.tally);
      found += budget - thread.left;
    }
    return found > budget ? Optional.empty() : Optional.of(total);
  }

  @Override
  public BigInteger limit(int task) {
    return tooMany.get() ? STOP : most;
  }

  @Override
  public void accept(int task, BigInteger weight, int[] steps, int length) {
    tally.addOne(weight);
    if (--left < 0) {
      tooMany.set(true);
    }
  }
}
