package org.mincycle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mincycle.testing.RandomGraphs.NARROW;
import static org.mincycle.testing.RandomGraphs.WIDE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphKind;
import org.mincycle.testing.Agreement;
import org.mincycle.testing.Oracle;
import org.mincycle.testing.RandomGraphs;
import org.mincycle.testing.Sample;
import org.mincycle.testing.Sample.Link;
import org.mincycle.testing.Seeds;

/** Shapes of graph that the general random ones seldom have, and that have code of their own. */
class HardCasesTest {
  private static final Options CPU = Options.defaults().withBackend(BackendChoice.CPU);

  /** Dense arcs are relaxed in rounds; a long chain of falling arcs outlasts the rounds. */
  @Property(tries = 150, seed = "1")
  void denseGraphsWithNegativeArcs(@ForAll(supplier = Seeds.class) long seed) {
    Random random = new Random(seed);
    int n = 36 + random.nextInt(20);
    int chain = random.nextInt(n);
    long[] potential = random.longs(n, 0, 5000).toArray();
    List<Link> links = new ArrayList<>();
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        long weight = 1000L + random.nextInt(9000);
        if (v == u - 1 && u <= chain) {
          weight = -10;
        } else if (u == 0 && v == chain) {
          weight = 10L * chain + random.nextInt(3) - 1;
        }
        if (u != v) {
          links.add(new Link(u, v, weight + potential[u] - potential[v], true));
        }
      }
    }
    Sample sample = new Sample(n, links, false);
    long girth = new Oracle(sample).girthByPaths();
    for (Method method : Method.values()) {
      Agreement.assertGirth(sample, girth, MinCycle.of(sample.graph(), CPU.withMethod(method)));
    }
  }

  /** The girth alone would fit a narrower lane than the distances on the way to it. */
  @Property(tries = 400, seed = "2")
  void lightCyclesOfHeavyArcs(@ForAll(supplier = Seeds.class) long seed) {
    Random random = new Random(seed);
    int n = 5 + random.nextInt(8);
    long[] potential = random.longs(n, 0, 1L << (3 + random.nextInt(30))).toArray();
    List<Link> links = new ArrayList<>();
    for (int u = 0; u < n; u++) {
      for (int step = 1; step <= 2; step++) {
        int v = (u + step) % n;
        links.add(new Link(u, v, random.nextInt(9) + potential[u] - potential[v], true));
      }
    }
    Sample sample = new Sample(n, links, false);
    Result result = MinCycle.of(sample.graph(), CPU.withMethod(Method.REDUCTION));
    Agreement.assertGirth(sample, new Oracle(sample).girthByPaths(), result);
  }

  /** A mixed search keeps two paths to each vertex, and ties make it swap them. */
  @Property(tries = 2000, seed = "3")
  void mixedGraphsFullOfTies(@ForAll(supplier = Seeds.class) long seed) {
    Random random = new Random(seed);
    int n = 5 + random.nextInt(3);
    List<Link> links = new ArrayList<>();
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        int kind = random.nextInt(6);
        if (kind < 4) {
          links.add(new Link(kind == 0 ? v : u, kind == 0 ? u : v, random.nextInt(5), kind < 2));
        }
      }
    }
    Sample sample = new Sample(n, links, false);
    Graph graph = sample.graph();
    long[] expected = new Oracle(sample).throughEach();
    try (Solver solver = MinCycle.solver(CPU.withThreads(1))) {
      for (int v = 0; v < n; v++) {
        Agreement.assertMinimum(sample, expected[v], solver.through(graph, v));
      }
    }
  }

  /** Enough vertices for several threads each to find a triangle of their own. */
  @Property(tries = 40, seed = "4")
  void trianglesListedByManyThreads(
      @ForAll(supplier = Seeds.class) long seed, @ForAll GraphKind kind) {
    Sample sample = RandomGraphs.medium(seed, kind, seed % 2 == 0 ? WIDE : NARROW);
    Options listing = CPU.withMethod(Method.SEARCH).withThreads(4).withVerification(true);
    try (Solver solver = MinCycle.solver(listing)) {
      TriangleHistogram histogram = solver.triangleHistogram(sample.graph());
      Agreement.assertTriangles(sample, histogram);
      assertTrue(histogram.minimum().report().verifiedBy().isPresent());
      Agreement.assertLightestTriangle(sample, solver.triangle(sample.graph()));
    }
  }

  @Example
  void localGirthsSayHowTheyWereFoundAndChecked() {
    Graph graph = Sample.parse("0>1:1 1>2:1 2>0:1").graph();
    try (Solver checking = MinCycle.solver(CPU.withVerification(true));
        Solver plain = MinCycle.solver(CPU);
        Solver matrices = MinCycle.solver(CPU.withMethod(Method.REDUCTION))) {
      assertTrue(checking.perVertex(graph).report().verifiedBy().isPresent());
      assertEquals(Optional.empty(), plain.perVertex(graph).report().verifiedBy());
      assertThrows(MinCycleException.class, () -> matrices.perVertex(graph));
      assertThrows(MinCycleException.class, () -> matrices.through(graph, 0));
    }
  }

  /** A loop is weighed before the negative cycle is found, and must not stand as an answer. */
  @Example
  void aNegativeCycleLeavesNoLocalGirth() {
    Sample arcs = Sample.parse("0>1:1 1>2:1 2>0:-3 3>3:5");
    try (Solver solver = MinCycle.solver(CPU)) {
      LocalGirths girths = solver.perVertex(new Sample(4, arcs.links(), true).graph());
      assertTrue(girths.negativeCycle().isPresent());
      assertEquals(Optional.empty(), girths.weight(3));
    }
  }
}
