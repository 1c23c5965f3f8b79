package org.mincycle.graph;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.mincycle.graph.build.GraphCollector;
import org.mincycle.graph.store.VertexIndex;

/**
 * An immutable {@link Graph} over your own vertices, which {@code equals} tells apart.
 *
 * <p>Ask questions of {@link #graph}, and turn the cycles back with {@link #vertices(Cycle)}. There
 * a vertex is named by its {@code toString}; one that prints as an earlier one does gets a number
 * after its name, as in {@code Springfield (2)}.
 *
 * @param <V> the type of the vertices
 */
public final class TypedGraph<V> {
  private final Graph graph;
  private final List<V> vertices;
  private final VertexIndex<V> index;

  private TypedGraph(GraphCollector<V> links) {
    this.vertices = links.vertices();
    this.graph = links.build(distinctNames(vertices)::get);
    this.index = new VertexIndex<>(vertices.size(), vertices::get);
  }

  private static List<String> distinctNames(List<?> vertices) {
    String[] names = vertices.stream().map(vertex -> "" + vertex).toArray(String[]::new);
    // All plain names are known beforehand, so that no numbered one can take the place of any.
    Map<String, Integer> uses = new HashMap<>();
    for (String name : names) {
      uses.put(name, 0);
    }
    for (int vertex = 0; vertex < names.length; vertex++) {
      String plain = names[vertex];
      int use = uses.merge(plain, 1, Integer::sum);
      while (use > 1 && uses.containsKey(names[vertex])) {
        uses.put(plain, use);
        names[vertex] = plain + " (" + use++ + ")";
      }
    }
    return List.of(names);
  }

  /** Starts an empty graph. */
  public static <V> Builder<V> builder() {
    return new Builder<>();
  }

  /** The graph to ask questions of. */
  public Graph graph() {
    return graph;
  }

  /** All vertices, each at its number in {@link #graph}. */
  public List<V> vertices() {
    return vertices;
  }

  /** The vertices of a cycle of {@link #graph} in travel order, the first not repeated. */
  public List<V> vertices(Cycle cycle) {
    return cycle.steps().stream().map(step -> vertices.get(step.from())).toList();
  }

  /** A vertex's number in {@link #graph}, in constant time after the first call. */
  public OptionalInt number(V vertex) {
    return index.find(vertex);
  }

  @Override
  public String toString() {
    return graph.toString();
  }

  /**
   * Collects vertices and links by the rules of {@link GraphBuilder}. It is not thread-safe.
   *
   * @param <V> the type of the vertices
   */
  public static final class Builder<V> {
    private final GraphCollector<V> links = new GraphCollector<>();

    private Builder() {}

    /** As {@link GraphBuilder#vertex}. */
    public Builder<V> vertex(V vertex) {
      links.number(vertex);
      return this;
    }

    /** Adds an undirected edge of weight 1. */
    public Builder<V> edge(V u, V v) {
      return edge(u, v, 1);
    }

    /** Adds an undirected edge. */
    public Builder<V> edge(V u, V v, long weight) {
      links.add(u, v, weight, false);
      return this;
    }

    /** As {@link GraphBuilder#edge(String, String, double)}. */
    public Builder<V> edge(V u, V v, double weight) {
      links.add(u, v, weight, false);
      return this;
    }

    /** As {@link GraphBuilder#edge(String, String, BigDecimal)}. */
    public Builder<V> edge(V u, V v, BigDecimal weight) {
      links.add(u, v, weight, false);
      return this;
    }

    /** Adds a directed arc of weight 1. */
    public Builder<V> arc(V from, V to) {
      return arc(from, to, 1);
    }

    /** Adds a directed arc. */
    public Builder<V> arc(V from, V to, long weight) {
      links.add(from, to, weight, true);
      return this;
    }

    /** As {@link GraphBuilder#arc(String, String, double)}. */
    public Builder<V> arc(V from, V to, double weight) {
      links.add(from, to, weight, true);
      return this;
    }

    /** As {@link GraphBuilder#arc(String, String, BigDecimal)}. */
    public Builder<V> arc(V from, V to, BigDecimal weight) {
      links.add(from, to, weight, true);
      return this;
    }

    /** As {@link GraphBuilder#multigraph}. */
    public Builder<V> multigraph() {
      links.keepLoopsAndRepeats();
      return this;
    }

    /** The graph so far, in time linear in its size. The builder can be used further. */
    public TypedGraph<V> build() {
      return new TypedGraph<>(links);
    }
  }
}
