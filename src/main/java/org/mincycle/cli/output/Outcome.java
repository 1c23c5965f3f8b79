package org.mincycle.cli.output;

import java.util.List;
import java.util.Optional;
import org.mincycle.Report;
import org.mincycle.answer.Fact;
import org.mincycle.answer.Witness;
import org.mincycle.cli.input.InputGraph;
import org.mincycle.engine.Question;
import org.mincycle.graph.Cycle;

/**
 * Everything there is to print about one graph.
 *
 * @param facts those of the answer that are to be shown
 */
public record Outcome(
    InputGraph input,
    Question<?, ?, ?> question,
    Witness witness,
    List<Fact> facts,
    Report report,
    long solveNanos) {

  public Optional<Cycle> cycle() {
    return Optional.ofNullable(witness.cycle());
  }

  /** Why a negative cycle that stands in for the answer is not of the sort that was sought. */
  Optional<String> objection() {
    return cycle().flatMap(question::objection);
  }

  <F extends Fact> Optional<F> fact(Class<F> type) {
    return facts.stream().filter(type::isInstance).map(type::cast).findFirst();
  }
}
