package org.mincycle.question.cycles.count;

import java.math.BigInteger;
import org.mincycle.engine.Session;
import org.mincycle.question.Constraints;
import org.mincycle.question.cycles.list.Sink;
import org.mincycle.question.cycles.list.Sweep;
import org.mincycle.question.cycles.network.LinkSource;
import org.mincycle.question.cycles.network.Network;

/** Chooses how to count the cycles up to a weight. */
public record Counting(LinkSource source, Constraints constraints, Session session) {
  static final String PHASE = "counting cycles";

  private record Listed(BigInteger most, Tally tally) implements Sink {
    @Override
    public BigInteger limit(int task) {
      return most;
    }

    @Override
    public void accept(int task, BigInteger weight, int[] steps, int length) {
      tally.addOne(weight);
    }
  }

  /** The first weight is that of the lightest cycle sought. */
  public Tally between(BigInteger least, BigInteger heaviest) {
    BigInteger most = heaviest.min(source.heaviestCycle(constraints.maxLinks()));
    Network network = new Network(source, most, constraints);
    Tally total = new Tally();
    new Sweep(network, session.run())
        .all(PHASE, least, () -> new Listed(most, new Tally()))
        .forEach(sink -> total.add(sink.tally));
    return total;
  }
}
