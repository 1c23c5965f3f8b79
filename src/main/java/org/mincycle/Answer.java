package org.mincycle;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.cycle.CycleCheck;
import org.mincycle.graph.weight.Rounding;

/**
 * A checked answer that still lacks its report.
 *
 * @param cycle null if there is none
 * @param negative the cycle is a witness of negative weight, not a minimum
 */
record Answer(@Nullable Cycle cycle, boolean negative, boolean exact, BigDecimal lowerBound) {

  /** The session's best cycle as a minimum, though it may be negative. */
  static Answer minimum(Session session, long lowerBound) {
    Graph graph = session.graph;
    Cycle cycle =
        session
            .best
            .cycle()
            .map(found -> CycleCheck.of(graph, found, session.parallel))
            .orElse(null);
    // Rounding up added less than one unit to each link of the true minimum.
    long slack = graph.scaled().rounding() == Rounding.UP ? graph.vertexCount() : 0;
    return new Answer(
        cycle,
        false,
        graph.scaled().rounding() == Rounding.NONE && session.options.epsilon == 0,
        graph.scaled().decimal(Math.min(lowerBound, session.best.weight()) - slack));
  }

  /** The session's best cycle as a minimum, or as a witness if it is negative. */
  static Answer minimumOrWitness(Session session, long lowerBound) {
    Answer answer = minimum(session, lowerBound);
    boolean negative = answer.cycle != null && answer.cycle.weight().signum() < 0;
    return new Answer(answer.cycle, negative, answer.exact, answer.lowerBound);
  }

  Result result(Report report) {
    if (cycle == null) {
      return new Result.Acyclic(report);
    }
    return negative
        ? new Result.NegativeCycle(cycle, report)
        : new Result.Minimum(cycle, exact, lowerBound, report);
  }
}
