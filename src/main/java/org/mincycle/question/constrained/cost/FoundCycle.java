package org.mincycle.question.constrained.cost;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.cycle.CycleCheck;
import org.mincycle.work.Parallel;

/** A cycle that a search found, with its particular links, before it is checked. */
public final class FoundCycle {
  /** Whether it only shows that there is a negative cycle. */
  public final boolean negative;

  public final Walk cost;
  private final int[] vertices;
  private final long[] places;

  /** Of a walk that ends where it starts, and repeats no other vertex. */
  public FoundCycle(Walk closed, CostedLinks net, boolean negative) {
    this.negative = negative;
    this.cost = Walk.costing(closed.cost(net));
    this.vertices = new int[closed.links];
    this.places = new long[closed.links];
    for (Walk step = closed; step.before != null; step = step.before) {
      vertices[step.links - 1] = net.vertex[step.previous];
      places[step.links - 1] = net.place[step.link];
    }
  }

  /** Looks the links up in the graph, with a check that covers these vertices. */
  public Cycle check(CostedLinksReader graph, CycleCheck check) {
    long[] ids = new long[places.length];
    Arrays.setAll(ids, i -> graph.link(places[i]).id());
    return check.check(vertices, ids);
  }

  /** The same for a cycle alone, which is seldom worth an index of the whole graph. */
  public Cycle check(Graph graph, Parallel parallel) {
    CostedLinksReader reader = new CostedLinksReader(graph, parallel);
    Cycle lightest = CycleCheck.of(graph, vertices, parallel);
    boolean same =
        IntStream.range(0, places.length)
            .allMatch(i -> lightest.links().get(i).id() == reader.link(places[i]).id());
    return same ? lightest : check(reader, CycleCheck.forMany(graph, parallel));
  }

  /** Returns the checked cycle, whose weights must add up to this one's cost. */
  public Cycle requireWeight(Cycle cycle, CostedLinksReader graph) {
    if (graph.amount(cycle.weight()).bareCost().compare(cost()) != 0) {
      throw new CycleCheck.NotACycle("its weight is not the one that the search found");
    }
    return cycle;
  }

  public Cost cost() {
    return cost.bareCost();
  }
}
