package org.mincycle.question.cycles;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.mincycle.answer.Answer;
import org.mincycle.answer.Fact;
import org.mincycle.answer.Witness;

/**
 * How many cycles there are at each weight that has any.
 *
 * @param witness the lightest of them; if it is negative, nothing was counted
 */
public record CountedCycles(Witness witness, SortedMap<BigDecimal, BigInteger> counts)
    implements Answer {
  @Override
  public Optional<String> headline() {
    if (counts.isEmpty()) {
      return Optional.empty();
    }
    BigInteger total = counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    return Optional.of(
        (total + (total.equals(BigInteger.ONE) ? " cycle" : " cycles"))
            + (" of weight " + counts.firstKey().toPlainString())
            + (counts.size() == 1 ? "" : " to " + counts.lastKey().toPlainString()));
  }

  @Override
  public List<Fact> facts() {
    return witness.negative() ? List.of() : List.of(new Fact.Histogram("cycles", counts));
  }
}
