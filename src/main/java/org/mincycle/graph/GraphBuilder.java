package org.mincycle.graph;

import java.math.BigDecimal;
import org.mincycle.graph.build.GraphCollector;

/**
 * Collects vertices and links for a {@link Graph}.
 *
 * <p>The graph is simple unless {@link #multigraph} is called: loops are dropped, and of repeated
 * links the lightest stays. It is undirected if it has no arc, directed if it has only arcs, and
 * otherwise mixed. Each call that adds a link takes the next {@link Link#id}, from 0. A builder is
 * not thread-safe.
 */
public final class GraphBuilder {
  private final GraphCollector<String> links = new GraphCollector<>();

  GraphBuilder() {}

  /** Adds a vertex, unless the graph has it. Vertices are numbered in order of first mention. */
  public GraphBuilder vertex(String name) {
    links.number(name);
    return this;
  }

  /** Adds an undirected edge of weight 1. */
  public GraphBuilder edge(String u, String v) {
    return edge(u, v, 1);
  }

  /** Adds an undirected edge. */
  public GraphBuilder edge(String u, String v, long weight) {
    links.add(u, v, weight, false);
    return this;
  }

  /**
   * Adds an undirected edge that weighs the shortest decimal that rounds to the number, so 0.1 is
   * exactly one tenth. Positive infinity adds the ends and no link.
   *
   * @throws IllegalArgumentException if the weight is NaN or negative infinity
   */
  public GraphBuilder edge(String u, String v, double weight) {
    links.add(u, v, weight, false);
    return this;
  }

  /**
   * Adds an undirected edge.
   *
   * @throws IllegalArgumentException if the weight has over 2,000 digits before or after its point
   */
  public GraphBuilder edge(String u, String v, BigDecimal weight) {
    links.add(u, v, weight, false);
    return this;
  }

  /** Adds a directed arc of weight 1. */
  public GraphBuilder arc(String from, String to) {
    return arc(from, to, 1);
  }

  /** Adds a directed arc. */
  public GraphBuilder arc(String from, String to, long weight) {
    links.add(from, to, weight, true);
    return this;
  }

  /** Adds a directed arc, weighted as by {@link #edge(String, String, double)}. */
  public GraphBuilder arc(String from, String to, double weight) {
    links.add(from, to, weight, true);
    return this;
  }

  /** Adds a directed arc, weighted as by {@link #edge(String, String, BigDecimal)}. */
  public GraphBuilder arc(String from, String to, BigDecimal weight) {
    links.add(from, to, weight, true);
    return this;
  }

  /** Keeps loops and repeats, whenever added: a loop is then a cycle, as are two parallel edges. */
  public GraphBuilder multigraph() {
    links.keepLoopsAndRepeats();
    return this;
  }

  /** The graph so far, in time linear in its size. The builder can be used further. */
  public Graph build() {
    return links.build(links.vertices()::get);
  }
}
