package org.mincycle.question.basis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.mincycle.answer.Answer;
import org.mincycle.answer.Fact;
import org.mincycle.answer.Witness;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.weight.Weights;

/**
 * A minimum cycle basis.
 *
 * @param witness its lightest cycle, or none for a forest
 * @param cycles lightest first
 */
public record Basis(Witness witness, List<Cycle> cycles) implements Answer {
  @Override
  public Optional<BigDecimal> total() {
    return cycles.stream().map(Cycle::weight).reduce(BigDecimal::add).map(Weights::plain);
  }

  @Override
  public Optional<String> headline() {
    String size = cycles.size() + (cycles.size() == 1 ? " cycle" : " cycles");
    return total()
        .map(sum -> "minimum cycle basis of " + size + " and weight " + sum.toPlainString());
  }

  @Override
  public List<Fact> facts() {
    return List.of(new Fact.Cycles(cycles));
  }
}
