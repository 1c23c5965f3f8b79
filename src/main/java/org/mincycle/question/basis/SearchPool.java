package org.mincycle.question.basis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.mincycle.work.Parallel;

/** A ball for each thread, kept from one round of searches to the next. */
final class SearchPool {
  private static final int SOURCES_WORTH_SHARING = 32;
  private static final long STEPS_PER_REPORT = 1 << 26;

  private final WideSums lengths;
  private final Parallel parallel;
  private final ClosedCycles[] balls;

  SearchPool(SpannedGraph network, WideSums lengths, Parallel parallel) {
    this.lengths = lengths;
    this.parallel = parallel;
    this.balls = new ClosedCycles[parallel.threads()];
    Arrays.setAll(balls, i -> new ClosedCycles(network, lengths));
  }

  /**
   * Searches from each source, and reports on the caller's thread now and then.
   *
   * @param mostSteps how many slots one search can scan
   */
  void forEach(
      int[] sources, long mostSteps, Runnable report, ObjIntConsumer<ClosedCycles> search) {
    int batch = balls.length * (int) (1 + STEPS_PER_REPORT / (mostSteps + 1024));
    for (int first = 0; first < sources.length; first += batch) {
      report.run();
      forEach(Arrays.copyOfRange(sources, first, Math.min(sources.length, first + batch)), search);
    }
  }

  void forEach(int[] sources, ObjIntConsumer<ClosedCycles> search) {
    AtomicInteger lent = new AtomicInteger();
    Parallel threads = sources.length < SOURCES_WORTH_SHARING ? Parallel.SERIAL : parallel;
    threads.forEach(
        sources.length,
        () -> balls[lent.getAndIncrement()],
        (ball, i) -> search.accept(ball, sources[i]));
  }

  void forgetPassedOver() {
    for (ClosedCycles ball : balls) {
      lengths.copy(lengths.of(lengths.total.add(BigInteger.ONE)), ball.passedOver, 0);
    }
  }

  /** No cycle that a search has passed over since is lighter. */
  BigInteger passedOver() {
    return Arrays.stream(balls)
        .map(ball -> lengths.value(ball.passedOver))
        .reduce(BigInteger::min)
        .orElseThrow();
  }
}
