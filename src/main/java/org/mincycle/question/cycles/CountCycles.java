package org.mincycle.question.cycles;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mincycle.answer.Witness;
import org.mincycle.engine.Session;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.cycle.CycleCheck;
import org.mincycle.question.Constraints;
import org.mincycle.question.SearchOnly;
import org.mincycle.question.cycles.count.Counting;
import org.mincycle.question.cycles.count.Tally;
import org.mincycle.question.cycles.network.Batches;
import org.mincycle.question.cycles.network.LinkSource;
import org.mincycle.question.cycles.network.Trail;
import org.mincycle.refine.Attempt;

/** How many cycles of a selection there are at each weight. */
public record CountCycles(Selection selection, Constraints constraints)
    implements AboutCycles<CountedCycles> {
  @Override
  public Plan<CountedCycles> plan(Attempt attempt, Session session) {
    SearchOnly.require("counts of cycles", session);
    if (attempt.negativeCycle.isPresent()) {
      return () ->
          new CountedCycles(
              attempt.negativeCycle.get().check(attempt.graph, session.parallel), new TreeMap<>());
    }
    return () -> count(new LinkSource(attempt, session.parallel), session);
  }

  private CountedCycles count(LinkSource source, Session session) {
    boolean lists = selection.most() != Selection.ALL || session.linkByLink();
    CheckedCycles cycles = new CheckedCycles(this, source, lists ? selection.most() : 1, session);
    Witness witness = cycles.lightest();
    Cycle lightest = witness.cycle();
    SortedMap<BigDecimal, BigInteger> counts = new TreeMap<>();
    if (lightest == null) {
      return new CountedCycles(witness, counts);
    }
    BigInteger least = source.units(lightest.weight());
    BigInteger most = selection.heaviest().map(source::units).orElse(least);
    Tally tally =
        lists
            ? tally(cycles.unchecked())
            : new Counting(source, constraints, session).between(least, most);
    tally.counts().forEach((weight, count) -> counts.put(source.decimal(weight), count));
    if (counts.isEmpty() || counts.firstKey().compareTo(lightest.weight()) != 0) {
      throw new CycleCheck.NotACycle("it is not the lightest of those counted");
    }
    return new CountedCycles(witness, counts);
  }

  private static Tally tally(Batches batches) {
    Tally tally = new Tally();
    for (List<Trail> batch = batches.next(); !batch.isEmpty(); batch = batches.next()) {
      batch.forEach(trail -> tally.addOne(trail.weight()));
    }
    return tally;
  }

  @Override
  public Map<String, Object> parameters() {
    Map<String, Object> fields = new HashMap<>(AboutCycles.super.parameters());
    fields.put("count", true);
    return fields;
  }
}
