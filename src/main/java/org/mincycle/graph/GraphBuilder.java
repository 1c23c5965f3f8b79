package org.mincycle.graph;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mincycle.graph.build.Assembler;
import org.mincycle.graph.build.LinkCollector;
import org.mincycle.graph.build.LinkCounter;
import org.mincycle.graph.store.RawLinks;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.ShortestDecimal;
import org.mincycle.work.Parallel;

/**
 * Collects vertices and links for a {@link Graph}.
 *
 * <p>The graph is simple unless {@link #multigraph} is called: loops are dropped, and of repeated
 * links the lightest stays. It is undirected if it has no arc, directed if it has only arcs, and
 * otherwise mixed. A builder is not thread-safe.
 */
public final class GraphBuilder {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final LinkCounter counter = new LinkCounter();
  private final LinkCollector edges = new LinkCollector(false, counter);
  private final LinkCollector arcs = new LinkCollector(true, counter);
  private final List<RawLinks> blocks = new ArrayList<>();
  private final Decimal given = new Decimal();
  private boolean multigraph;

  GraphBuilder() {}

  /** Adds a vertex, unless the graph has it. Vertices are numbered in order of first mention. */
  public GraphBuilder vertex(String name) {
    number(name);
    return this;
  }

  /** Adds an undirected edge of weight 1. */
  public GraphBuilder edge(String u, String v) {
    return edge(u, v, 1);
  }

  /** Adds an undirected edge. */
  public GraphBuilder edge(String u, String v, long weight) {
    return link(edges, u, v, given.set(weight));
  }

  /**
   * Adds an undirected edge that weighs the shortest decimal that rounds to the number, so 0.1 is
   * exactly one tenth. Positive infinity adds the ends and no link.
   *
   * @throws IllegalArgumentException if the weight is NaN or negative infinity
   */
  public GraphBuilder edge(String u, String v, double weight) {
    return link(edges, u, v, weight);
  }

  /**
   * Adds an undirected edge.
   *
   * @throws IllegalArgumentException if the weight has over 2,000 digits before or after its point
   */
  public GraphBuilder edge(String u, String v, BigDecimal weight) {
    return link(edges, u, v, given.set(weight));
  }

  /** Adds a directed arc of weight 1. */
  public GraphBuilder arc(String from, String to) {
    return arc(from, to, 1);
  }

  /** Adds a directed arc. */
  public GraphBuilder arc(String from, String to, long weight) {
    return link(arcs, from, to, given.set(weight));
  }

  /** Adds a directed arc, weighted as by {@link #edge(String, String, double)}. */
  public GraphBuilder arc(String from, String to, double weight) {
    return link(arcs, from, to, weight);
  }

  /** Adds a directed arc, weighted as by {@link #edge(String, String, BigDecimal)}. */
  public GraphBuilder arc(String from, String to, BigDecimal weight) {
    return link(arcs, from, to, given.set(weight));
  }

  /** Keeps loops and repeats, whenever added: a loop is then a cycle, as are two parallel edges. */
  public GraphBuilder multigraph() {
    multigraph = true;
    return this;
  }

  /** The graph so far, in time linear in its size. The builder can be used further. */
  public Graph build() {
    blocks.addAll(edges.drain());
    blocks.addAll(arcs.drain());
    return new Assembler(names.size(), List.copyOf(names)::get, multigraph, Parallel.SERIAL)
        .assemble(new ArrayList<>(blocks), GraphKind.UNDIRECTED)
        .graph();
  }

  private GraphBuilder link(LinkCollector links, String from, String to, double weight) {
    if (weight == Double.POSITIVE_INFINITY) {
      counter.next++;
      return vertex(from).vertex(to);
    }
    if (!Double.isFinite(weight)) {
      throw new IllegalArgumentException(
          "the link from " + from + " to " + to + " cannot weigh " + weight);
    }
    return link(links, from, to, ShortestDecimal.DOUBLE.of(weight, given));
  }

  private GraphBuilder link(LinkCollector links, String from, String to, Decimal weight) {
    links.add(number(from), number(to), weight);
    return this;
  }

  private int number(String name) {
    Integer known = numbers.putIfAbsent(Objects.requireNonNull(name, "name"), names.size());
    if (known != null) {
      return known;
    }
    names.add(name);
    return names.size() - 1;
  }
}
