package org.mincycle.question.cycles;

import java.util.List;
import java.util.Optional;
import org.mincycle.answer.Answer;
import org.mincycle.answer.Fact;
import org.mincycle.answer.Witness;
import org.mincycle.graph.Cycle;

/**
 * Some cycles, lightest first.
 *
 * @param witness the first of them; if it is negative, there is no list
 * @param cycles does the long work as it is iterated
 */
public record ListedCycles(Witness witness, Iterable<Cycle> cycles) implements Answer {
  @Override
  public Optional<String> headline() {
    return Optional.ofNullable(witness.negative() ? null : witness.cycle())
        .map(first -> "cycles, lightest first, from weight " + first.weight().toPlainString());
  }

  @Override
  public List<Fact> facts() {
    return witness.negative() ? List.of() : List.of(new Fact.Cycles(cycles));
  }
}
