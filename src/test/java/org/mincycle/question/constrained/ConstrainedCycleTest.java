package org.mincycle.question.constrained;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.question.Constraints;
import org.mincycle.testing.Seeds;
import org.mincycle.testing.WideSample;

class ConstrainedCycleTest {
  @Property(tries = 600)
  void agreesWithEnumeration(@ForAll(supplier = Seeds.class) long seed) {
    WideSample sample = Enumeration.sample(seed);
    Graph graph = sample.graph();
    List<Cycle> cycles = Enumeration.cycles(graph);
    Random random = new Random(~seed);
    for (int i = 0; i < 8; i++) {
      ConstrainedCycle question =
          new ConstrainedCycle(Enumeration.constraints(graph, random, true));
      Enumeration.requireBest(question, cycles, Enumeration.ask(graph, question), sample);
    }
  }
}
