package org.mincycle.question.rates;

import java.math.BigDecimal;
import java.util.List;
import org.mincycle.answer.Objective;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.weight.Weights;

/**
 * Judges cycles by the product of their rates.
 *
 * @param limited whether links are limited, so that a gain is an ordinary answer
 */
record GreatestProduct(boolean limited) implements Objective {
  @Override
  public BigDecimal value(Cycle cycle) {
    return Weights.plain(product(cycle.steps()));
  }

  /** By halves, since the digits grow with every factor. */
  private static BigDecimal product(List<Cycle.Step> steps) {
    int half = steps.size() / 2;
    return half == 0
        ? steps.get(0).weight()
        : product(steps.subList(0, half)).multiply(product(steps.subList(half, steps.size())));
  }

  @Override
  public boolean isBetter(Cycle one, Cycle other) {
    return product(one.steps()).compareTo(product(other.steps())) > 0;
  }

  @Override
  public boolean isNegative(Cycle cycle) {
    return !limited && product(cycle.steps()).compareTo(BigDecimal.ONE) > 0;
  }

  @Override
  public boolean prefersHeavyLinks() {
    return true;
  }

  @Override
  public String adjective(boolean negative) {
    return negative ? "profitable" : "best";
  }

  @Override
  public String describe(Cycle cycle) {
    return "product " + value(cycle).toPlainString();
  }
}
