package org.mincycle.graph.cycle;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.Link;
import org.mincycle.graph.store.ScaledGraph;
import org.mincycle.graph.store.StoredLinks.Finder;
import org.mincycle.graph.weight.Scaling;
import org.mincycle.work.Parallel;

/**
 * Checks lists of vertices against the graph itself, by its exact weights. It is the only maker of
 * {@link Cycle}s. Threads may share one.
 */
public final class CycleCheck {
  /** The vertices are no cycle of the graph. */
  public static final class NotACycle extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotACycle(String message) {
      super(message);
    }
  }

  /** Up to this length, comparing all pairs of vertices is quicker than hashing them. */
  private static final int SHORT = 32;

  private final Graph graph;
  private final Finder simple;
  private final Finder loopsAndRepeats;

  private CycleCheck(Graph graph, IntPredicate among, Parallel parallel) {
    this.graph = graph;
    this.simple = graph.scaled().links().finder(among, parallel);
    this.loopsAndRepeats = graph.scaled().loopsAndRepeats().finder(among, parallel);
  }

  /** Indexes the graph once, so that each cycle is then checked in time linear in its length. */
  public static CycleCheck forMany(Graph graph, Parallel parallel) {
    return new CycleCheck(graph, vertex -> true, parallel);
  }

  /** The lightest cycle that visits these vertices in this order, in one pass over the graph. */
  public static Cycle of(Graph graph, int[] vertices, Parallel parallel) {
    boolean[] onCycle = new boolean[graph.vertexCount()];
    for (int vertex : vertices) {
      onCycle[checked(graph, vertex)] = true;
    }
    return new CycleCheck(graph, vertex -> onCycle[vertex], parallel).check(vertices);
  }

  /** As {@link #of(Graph, int[], Parallel)}, and it must have the integer weight claimed. */
  public static Cycle of(Graph graph, Candidate claim, Parallel parallel) {
    Cycle cycle = of(graph, claim.vertices(), parallel);
    ScaledGraph scaled = graph.scaled();
    Scaling scaling = new Scaling(scaled.scale(), scaled.rounding());
    long weight = 0;
    for (Link link : cycle.links()) {
      weight = Math.addExact(weight, scaling.apply(link.weight()));
    }
    if (weight != claim.weight()) {
      BigDecimal claimed = scaled.decimal(claim.weight());
      throw new NotACycle("it weighs " + scaled.decimal(weight) + ", not " + claimed);
    }
    return cycle;
  }

  /** The lightest cycle that visits these vertices in this order. */
  public Cycle check(int[] vertices) {
    requireDistinct(vertices);
    Link[] links = new Link[vertices.length];
    for (int i = 0; i < links.length; i++) {
      int from = vertices[i];
      int to = vertices[(i + 1) % links.length];
      Finder finder = from == to ? loopsAndRepeats : simple;
      Link link = lighter(finder.find(from, to, false), finder.find(from, to, true));
      if (link == null) {
        throw new NotACycle("no link leads " + way(from, to));
      }
      links[i] = link;
    }
    if (links.length == 2 && links[0].id() == links[1].id()) {
      replaceOne(links, vertices[0], vertices[1]);
    }
    return new Cycle(graph, vertices, List.of(links));
  }

  /** The cycle that leaves each of these vertices by the link whose {@link Link#id} is given. */
  public Cycle check(int[] vertices, long[] ids) {
    requireDistinct(vertices);
    if (ids.length != vertices.length) {
      throw new NotACycle("it has " + vertices.length + " vertices but " + ids.length + " links");
    }
    if (ids.length == 2 && ids[0] == ids[1]) {
      throw new NotACycle("it uses link " + ids[0] + " twice");
    }
    Link[] links = new Link[ids.length];
    for (int i = 0; i < links.length; i++) {
      links[i] = linkWithId(ids[i], vertices[i], vertices[(i + 1) % links.length]);
    }
    return new Cycle(graph, vertices, List.of(links));
  }

  private Link linkWithId(long id, int from, int to) {
    Link link = simple.find(from, to, false);
    link = link != null && link.id() == id ? link : simple.find(from, to, true);
    link = link != null && link.id() == id ? link : loopsAndRepeats.withId(id);
    if (link == null
        || !((link.from() == from && link.to() == to)
            || (link.from() == to && link.to() == from && !link.directed()))) {
      throw new NotACycle("link " + id + " does not lead " + way(from, to));
    }
    return link;
  }

  /** One edge is the lightest link both ways: one of the two steps must take its next best. */
  private void replaceOne(Link[] links, int u, int v) {
    Link out = lighter(loopsAndRepeats.find(u, v, false), simple.find(u, v, true));
    Link other = lighter(out, simple.find(v, u, true));
    if (other == null) {
      throw new NotACycle("it goes along one edge and back");
    }
    links[other.equals(out) ? 0 : 1] = other;
  }

  private static @Nullable Link lighter(@Nullable Link first, @Nullable Link second) {
    return first == null || (second != null && second.weight().compareTo(first.weight()) < 0)
        ? second
        : first;
  }

  private void requireDistinct(int[] vertices) {
    if (vertices.length == 0) {
      throw new NotACycle("it has no vertex");
    }
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < vertices.length; i++) {
      int vertex = checked(graph, vertices[i]);
      boolean again = vertices.length > SHORT && !seen.add(vertex);
      for (int j = 0; j < i && vertices.length <= SHORT; j++) {
        again |= vertices[j] == vertex;
      }
      if (again) {
        throw new NotACycle("it visits " + graph.name(vertex) + " twice");
      }
    }
  }

  private static int checked(Graph graph, int vertex) {
    if (vertex < 0 || vertex >= graph.vertexCount()) {
      throw new NotACycle("the graph has no vertex number " + vertex);
    }
    return vertex;
  }

  private String way(int from, int to) {
    return "from " + graph.name(from) + " to " + graph.name(to);
  }
}
