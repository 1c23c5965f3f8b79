package org.mincycle;

import java.math.BigDecimal;
import java.util.Optional;
import org.mincycle.graph.Cycle;

/** The answer for one graph. Its cycle has been checked against that graph. */
public sealed interface Result {
  /** What ran. */
  Report report();

  /** The minimum or negative cycle, or empty if there is none. */
  default Optional<Cycle> witness() {
    if (this instanceof Minimum minimum) {
      return Optional.of(minimum.cycle());
    }
    return this instanceof NegativeCycle negative
        ? Optional.of(negative.cycle())
        : Optional.empty();
  }

  /**
   * A cycle of minimum weight, or of nearly minimum weight if not exact.
   *
   * @param cycle the cycle
   * @param exact false only under an epsilon, and only if the lower bound is below the weight
   * @param lowerBound no cycle is lighter than this; the cycle's own weight if exact
   * @param report what ran
   */
  record Minimum(Cycle cycle, boolean exact, BigDecimal lowerBound, Report report)
      implements Result {}

  /**
   * There is no cycle of the sort asked for.
   *
   * @param report what ran
   */
  record Acyclic(Report report) implements Result {}

  /**
   * The graph has a cycle of negative weight, which makes the minimum NP-hard.
   *
   * @param cycle some simple negative cycle
   * @param report what ran
   */
  record NegativeCycle(Cycle cycle, Report report) implements Result {}
}
