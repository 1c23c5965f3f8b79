package org.mincycle.jgrapht;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.NegativeCycleDetectedException;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.AsGraphUnion;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.GraphWalk;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mincycle.BackendChoice;
import org.mincycle.MinCycle;
import org.mincycle.MinCycleException;
import org.mincycle.Options;
import org.mincycle.Solver;

class JGraphTCyclesTest {
  static Stream<Method> namedGraphs() {
    return Arrays.stream(NamedGraphGenerator.class.getMethods())
        .filter(method -> Modifier.isStatic(method.getModifiers()))
        .filter(method -> method.getParameterCount() == 0)
        .sorted(Comparator.comparing(Method::getName));
  }

  @ParameterizedTest
  @MethodSource("namedGraphs")
  void agreesWithGetGirthOnNamedGraphs(Method factory) throws Exception {
    assertGirth((Graph<?, ?>) factory.invoke(null));
  }

  @Test
  void agreesWithGetGirthOnRandomGraphsWithLoops() {
    Random random = new Random(7);
    for (int round = 0; round < 400; round++) {
      Graph<Integer, DefaultWeightedEdge> graph = empty(round % 2 == 0);
      int size = 1 + random.nextInt(30);
      for (int i = 0; i < size; i++) {
        int u = random.nextInt(size);
        int v = random.nextInt(size);
        // getGirth can overlook parallel edges in a graph that has a triangle.
        if (!graph.containsEdge(u, v)) {
          Graphs.addEdgeWithVertices(graph, u, v, 1);
        }
      }
      assertGirth(graph);
    }
  }

  @Test
  void takesTheTwoLightestOfParallelEdgesAndSumsThemExactly() {
    Graph<String, DefaultWeightedEdge> graph = empty(false);
    Graphs.addEdgeWithVertices(graph, "a", "b", 5);
    var first = Graphs.addEdgeWithVertices(graph, "b", "a", 0.1);
    var second = Graphs.addEdgeWithVertices(graph, "a", "b", 0.2);
    try (Solver solver = MinCycle.solver(Options.defaults())) {
      var path = JGraphTCycles.minimum(graph, solver).orElseThrow();
      assertEquals(Set.of(first, second), Set.copyOf(path.getEdgeList()));
      assertEquals(0.3, path.getWeight());
    }
  }

  @Test
  void keepsApartVerticesThatPrintAlike() {
    Graph<Object, DefaultWeightedEdge> graph = empty(true);
    Graphs.addEdgeWithVertices(graph, 1, "1", 1);
    assertEquals(Optional.empty(), JGraphTCycles.minimum(graph));
  }

  @Test
  void throwsANegativeCycle() {
    Graph<String, DefaultWeightedEdge> graph = empty(true);
    Graphs.addEdgeWithVertices(graph, "a", "b", 1);
    Graphs.addEdgeWithVertices(graph, "b", "a", -3);
    var thrown =
        assertThrows(NegativeCycleDetectedException.class, () -> JGraphTCycles.minimum(graph));
    assertEquals(-2, thrown.getCycle().getWeight());
  }

  @Test
  void aUnionOfArcsAndEdgesIsAMixedGraph() {
    Graph<String, DefaultWeightedEdge> edges = empty(false);
    Graph<String, DefaultWeightedEdge> arcs = empty(true);
    var edge = Graphs.addEdgeWithVertices(edges, "a", "b", 1);
    Graphs.addEdgeWithVertices(arcs, "b", "c", 1);
    assertEquals(Optional.empty(), JGraphTCycles.minimum(new AsGraphUnion<>(edges, arcs)));
    var arc = Graphs.addEdgeWithVertices(arcs, "a", "b", 4);
    var path = JGraphTCycles.minimum(new AsGraphUnion<>(edges, arcs)).orElseThrow();
    assertEquals(Set.of(edge, arc), Set.copyOf(path.getEdgeList()));
    assertEquals(5, path.getWeight());
  }

  @Test
  void refusesANegativeEdge() {
    Graph<String, DefaultWeightedEdge> graph = empty(false);
    Graphs.addEdgeWithVertices(graph, "a", "b", -1);
    assertThrows(MinCycleException.class, () -> JGraphTCycles.minimum(graph));
  }

  @Test
  void anApproximationKeepsItsMarkAndItsBound() {
    Random random = new Random(8);
    Graph<Integer, DefaultWeightedEdge> graph = empty(false);
    for (int u = 0; u < 12; u++) {
      for (int v = 0; v < u; v++) {
        Graphs.addEdgeWithVertices(graph, u, v, (1_000_000 + random.nextInt(1_000_000)) / 100.0);
      }
    }
    Options options = Options.defaults().withBackend(BackendChoice.CPU);
    try (Solver exact = MinCycle.solver(options);
        Solver rough =
            MinCycle.solver(options.withMethod(org.mincycle.Method.REDUCTION).withEpsilon(0.5))) {
      CyclePath<Integer, DefaultWeightedEdge> best = JGraphTCycles.find(graph, exact).orElseThrow();
      assertTrue(best.exact());
      assertEquals(best.exactWeight(), best.lowerBound());
      CyclePath<Integer, DefaultWeightedEdge> near = JGraphTCycles.find(graph, rough).orElseThrow();
      assertFalse(near.exact());
      assertTrue(near.lowerBound().compareTo(best.exactWeight()) <= 0);
      assertEquals(near.exactWeight().doubleValue(), near.getWeight());
    }
  }

  private static <V> Graph<V, DefaultWeightedEdge> empty(boolean directed) {
    return directed
        ? new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class)
        : new WeightedPseudograph<>(DefaultWeightedEdge.class);
  }

  private static <V, E> void assertGirth(Graph<V, E> graph) {
    Optional<GraphPath<V, E>> found = JGraphTCycles.minimum(graph);
    int girth = GraphMetrics.getGirth(graph);
    assertEquals(girth, found.map(GraphPath::getLength).orElse(Integer.MAX_VALUE), graph::toString);
    if (found.isPresent()) {
      ((GraphWalk<V, E>) found.get()).verify();
      List<V> vertices = found.get().getVertexList();
      assertEquals(vertices.get(0), vertices.get(girth));
      assertEquals(girth, Set.copyOf(vertices).size());
      assertTrue(graph.edgeSet().containsAll(found.get().getEdgeList()));
      assertEquals(girth, Set.copyOf(found.get().getEdgeList()).size());
    }
  }
}
