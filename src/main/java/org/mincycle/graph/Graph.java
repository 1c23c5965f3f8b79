package org.mincycle.graph;

import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.mincycle.graph.store.ScaledGraph;
import org.mincycle.work.Internal;

/**
 * An immutable weighted graph with named vertices: undirected, directed or mixed.
 *
 * <p>Weights are decimals, held as 64-bit integers at one common scale, so sums are exact. Any
 * graph may have negative weights, but only a directed one can then be asked for its minimum cycle.
 */
public final class Graph {
  private final GraphKind kind;
  private final IntFunction<String> names;
  private final ScaledGraph scaled;

  @Internal
  public Graph(GraphKind kind, IntFunction<String> names, ScaledGraph scaled) {
    this.kind = kind;
    this.names = names;
    this.scaled = scaled;
  }

  /** Starts an empty graph. */
  public static GraphBuilder builder() {
    return new GraphBuilder();
  }

  /** Whether the graph has edges, arcs or both. */
  public GraphKind kind() {
    return kind;
  }

  /** The number of vertices, which are numbered from 0. */
  public int vertexCount() {
    return scaled.links().vertexCount();
  }

  /** The number of edges and arcs, without the loops and repeats that a simple graph drops. */
  public long linkCount() {
    return scaled.links().size() + scaled.loopsAndRepeats().size();
  }

  /** The name of a vertex. */
  public String name(int vertex) {
    return names.apply(Objects.checkIndex(vertex, vertexCount()));
  }

  /** The vertex with this name, found in time linear in the number of vertices. */
  public OptionalInt vertex(String name) {
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      if (names.apply(vertex).equals(name)) {
        return OptionalInt.of(vertex);
      }
    }
    return OptionalInt.empty();
  }

  /** The links as the methods read them. */
  @Internal
  public ScaledGraph scaled() {
    return scaled;
  }
}
