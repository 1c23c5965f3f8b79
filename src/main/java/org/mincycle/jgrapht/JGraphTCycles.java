package org.mincycle.jgrapht;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.NegativeCycleDetectedException;
import org.jgrapht.graph.GraphWalk;
import org.mincycle.MinCycle;
import org.mincycle.Result;
import org.mincycle.Solver;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.build.GraphCollector;

/** The minimum weight cycle of a JGraphT graph. */
public final class JGraphTCycles {
  private JGraphTCycles() {}

  /**
   * A simple cycle of minimum weight, as a path that ends where it starts.
   *
   * <p>A loop is a cycle, and so are two parallel edges or two opposite arcs. On an unweighted
   * graph the path's length is the girth. Each weight counts as the shortest decimal that rounds to
   * it, and an edge of infinite weight as absent. The graph is copied, in linear time, and then
   * costs what {@link MinCycle} says.
   *
   * @return the cycle, or empty if the graph is acyclic
   * @throws NegativeCycleDetectedException with such a cycle, if the graph has a negative one
   * @throws IllegalArgumentException if a weight is NaN or negative infinity
   * @throws org.mincycle.MinCycleException as {@link MinCycle#of} does, for one if a graph with
   *     undirected edges has a negative weight
   */
  public static <V, E> Optional<GraphPath<V, E>> minimum(Graph<V, E> graph) {
    return solve(graph, MinCycle::of).map(path -> path);
  }

  /**
   * As {@link #minimum(Graph)}, with a solver's options and its compiled kernels. With an epsilon
   * the cycle need not be a minimum: the path is a {@link CyclePath}, which tells, and {@link
   * #find} returns it as one.
   */
  public static <V, E> Optional<GraphPath<V, E>> minimum(Graph<V, E> graph, Solver solver) {
    return find(graph, solver).map(path -> path);
  }

  /** As {@link #minimum(Graph, Solver)}, with the exact weight and whether it is the minimum. */
  public static <V, E> Optional<CyclePath<V, E>> find(Graph<V, E> graph, Solver solver) {
    return solve(graph, solver::solve);
  }

  private static <V, E> Optional<CyclePath<V, E>> solve(
      Graph<V, E> graph, Function<org.mincycle.graph.Graph, Result> solver) {
    GraphCollector<V> copy = new GraphCollector<>();
    copy.keepLoopsAndRepeats();
    graph.vertexSet().forEach(copy::number);
    List<E> edges = new ArrayList<>(graph.edgeSet());
    Predicate<E> isArc = arcTest(graph);
    for (E edge : edges) {
      V source = graph.getEdgeSource(edge);
      copy.add(source, graph.getEdgeTarget(edge), graph.getEdgeWeight(edge), isArc.test(edge));
    }
    // Numbers serve as names, which nobody sees: a vertex's toString may cost anything.
    Result result = solver.apply(copy.build(Integer::toString));
    if (result instanceof Result.NegativeCycle negative) {
      throw new NegativeCycleDetectedException(
          "the graph has a cycle of weight " + negative.cycle().weight().toPlainString(),
          path(graph, copy.vertices(), edges, negative.cycle()));
    }
    return result instanceof Result.Minimum minimum
        ? Optional.of(
            new CyclePath<>(path(graph, copy.vertices(), edges, minimum.cycle()), minimum))
        : Optional.empty();
  }

  /**
   * A mixed graph, such as a union, shows an edge to be undirected only by listing it both ways.
   */
  private static <V, E> Predicate<E> arcTest(Graph<V, E> graph) {
    if (!graph.getType().isMixed()) {
      boolean directed = graph.getType().isDirected();
      return edge -> directed;
    }
    return edge -> {
      V source = graph.getEdgeSource(edge);
      V target = graph.getEdgeTarget(edge);
      return source.equals(target) || !graph.getAllEdges(target, source).contains(edge);
    };
  }

  /** The lists hold the vertices by number, and the edges by id. */
  private static <V, E> GraphPath<V, E> path(
      Graph<V, E> graph, List<V> vertices, List<E> edges, Cycle cycle) {
    V start = vertices.get(cycle.steps().get(0).from());
    List<V> visited = new ArrayList<>(List.of(start));
    cycle.steps().forEach(step -> visited.add(vertices.get(step.to())));
    List<E> used = new ArrayList<>();
    cycle.links().forEach(link -> used.add(edges.get((int) link.id())));
    return new GraphWalk<>(graph, start, start, visited, used, cycle.weight().doubleValue());
  }
}
