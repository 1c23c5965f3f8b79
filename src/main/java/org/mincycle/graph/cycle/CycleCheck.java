package org.mincycle.graph.cycle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.store.LinkBlock;
import org.mincycle.graph.store.Links;
import org.mincycle.graph.weight.Weights;
import org.mincycle.work.Parallel;

/** Checks a list of vertices against the graph itself. It is the only maker of {@link Cycle}s. */
public final class CycleCheck {
  /** The vertices are no cycle of the graph. */
  public static final class NotACycle extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotACycle(String message) {
      super(message);
    }
  }

  /** A link that can serve as step number {@code position}; the id tells links apart. */
  private record Match(int position, long id, long weight, Cycle.Step step) {}

  private static final Comparator<Match> BY_STEP_THEN_WEIGHT =
      Comparator.comparingInt(Match::position)
          .thenComparing(match -> match.step().weight())
          .thenComparingLong(Match::id);

  private final Graph graph;
  private final int[] vertices;

  /** One more than each vertex's place on the cycle; 0 if it is not on it. */
  private final int[] place;

  private final List<Match> matches = new ArrayList<>();

  private CycleCheck(Graph graph, int[] vertices) {
    this.graph = graph;
    this.vertices = vertices;
    this.place = new int[graph.vertexCount()];
  }

  /** The lightest cycle that visits these vertices in this order. */
  public static Cycle of(Graph graph, int[] vertices, Parallel parallel) {
    return toCycle(graph, new CycleCheck(graph, vertices).links(parallel));
  }

  /** As {@link #of(Graph, int[], Parallel)}, and it must have the weight that is claimed. */
  public static Cycle of(Graph graph, Candidate claim, Parallel parallel) {
    List<Match> links = new CycleCheck(graph, claim.vertices()).links(parallel);
    long weight = 0;
    for (Match link : links) {
      weight = Math.addExact(weight, link.weight());
    }
    if (weight != claim.weight()) {
      throw new NotACycle(
          "it weighs "
              + graph.scaled().decimal(weight)
              + ", not "
              + graph.scaled().decimal(claim.weight()));
    }
    return toCycle(graph, links);
  }

  private static Cycle toCycle(Graph graph, List<Match> links) {
    List<Cycle.Step> steps = new ArrayList<>();
    for (Match link : links) {
      steps.add(link.step());
    }
    return new Cycle(graph, steps);
  }

  private List<Match> links(Parallel parallel) {
    if (vertices.length == 0) {
      throw new NotACycle("it has no vertex");
    }
    for (int i = 0; i < vertices.length; i++) {
      if (place[vertices[i]] != 0) {
        throw new NotACycle("it visits " + graph.name(vertices[i]) + " twice");
      }
      place[vertices[i]] = i + 1;
    }
    Links simple = graph.scaled().links();
    simple.forEachBlock(parallel, (block, index) -> collect(simple, block, index, index));
    Links surplus = graph.scaled().loopsAndRepeats();
    surplus.forEachBlock(parallel, (block, index) -> collect(surplus, block, index, ~index));
    matches.sort(BY_STEP_THEN_WEIGHT);
    List<Match> chosen = new ArrayList<>();
    for (Match match : matches) {
      if (match.position() == chosen.size()) {
        chosen.add(match);
      }
    }
    if (chosen.size() < vertices.length) {
      int from = vertices[chosen.size()];
      throw new NotACycle(
          "no link leads from " + graph.name(from) + " to " + graph.name(next(from)));
    }
    return chosen.size() == 2 && chosen.get(0).id() == chosen.get(1).id()
        ? distinctPair(chosen.get(0), chosen.get(1))
        : chosen;
  }

  /** One edge is the lightest link both ways: one of the two steps must take its next best. */
  private List<Match> distinctPair(Match out, Match back) {
    Match other =
        matches.stream()
            .filter(match -> match.id() != out.id())
            .min(Comparator.comparing(match -> match.step().weight()))
            .orElseThrow(() -> new NotACycle("it goes along one edge and back"));
    return other.position() == 0 ? List.of(other, back) : List.of(out, other);
  }

  private void collect(Links links, LinkBlock block, int blockIndex, long blockId) {
    for (int i = 0; i < block.size; i++) {
      int u = block.from[i];
      if (place[u] != 0 && place[block.to[i]] != 0) {
        int v = block.to[i];
        BigDecimal unrounded = links.unrounded(blockIndex, i);
        if (next(u) == v) {
          match(u, v, (blockId << 32) | i, block.weight[i], unrounded, block.directed);
        }
        if (!block.directed && next(v) == u) {
          match(v, u, (blockId << 32) | i, block.weight[i], unrounded, false);
        }
      }
    }
  }

  private int next(int vertex) {
    return vertices[place[vertex] % vertices.length];
  }

  private synchronized void match(
      int from, int to, long id, long weight, @Nullable BigDecimal unrounded, boolean directed) {
    BigDecimal decimal =
        unrounded == null ? graph.scaled().decimal(weight) : Weights.plain(unrounded);
    matches.add(
        new Match(place[from] - 1, id, weight, new Cycle.Step(from, to, decimal, directed)));
  }
}
