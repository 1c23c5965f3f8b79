package org.mincycle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphBuilder;
import org.mincycle.graph.GraphKind;
import org.mincycle.graph.weight.Weights;
import org.mincycle.testing.Oracle;
import org.mincycle.testing.RandomGraphs;
import org.mincycle.testing.Sample;
import org.mincycle.testing.Seeds;
import org.mincycle.testing.WideSample;

/** Weights that fit no 64-bit scale, against exhaustive search in decimals. */
class ExactWeightsTest {
  private static final Options CPU = Options.defaults().withBackend(BackendChoice.CPU);

  private static void assertMinimum(WideSample sample, Optional<BigDecimal> least, Result result) {
    assertEquals(least, result.witness().map(Cycle::weight), sample::toString);
    if (least.isPresent()) {
      Result.Minimum minimum = assertInstanceOf(Result.Minimum.class, result, sample::toString);
      assertTrue(minimum.exact(), sample::toString);
      assertEquals(least.get(), minimum.lowerBound(), sample::toString);
    }
  }

  private static boolean assertNegativeIfAny(
      WideSample sample, List<WideSample.Loop> cycles, Result result) {
    boolean negative = cycles.stream().anyMatch(cycle -> cycle.weight().signum() < 0);
    assertEquals(negative, result instanceof Result.NegativeCycle, sample::toString);
    assertTrue(!negative || result.witness().orElseThrow().weight().signum() < 0);
    return negative;
  }

  @Property(tries = 900, seed = "900")
  void everyMethodFindsTheMinimum(
      @ForAll(supplier = Seeds.class) long seed, @ForAll GraphKind kind) {
    WideSample sample = WideSample.of(seed, kind);
    List<WideSample.Loop> cycles = sample.cycles();
    List<Options> routes =
        new ArrayList<>(
            List.of(
                CPU.withVerification(true),
                CPU.withMethod(Method.SEARCH),
                CPU.withMethod(Method.REDUCTION)));
    if (kind == GraphKind.DIRECTED) {
      routes.add(CPU.withMethod(Method.ELIMINATION).withVerification(true));
    } else if (sample.n() < 7) {
      routes.add(CPU.withFilter(Filter.COLORS));
    }
    for (Options options : routes) {
      Result result = MinCycle.of(sample.graph(), options);
      if (!assertNegativeIfAny(sample, cycles, result)) {
        assertMinimum(sample, WideSample.least(cycles, any -> true), result);
      }
    }
  }

  @Property(tries = 500, seed = "500")
  void cyclesThroughVerticesAreExact(
      @ForAll(supplier = Seeds.class) long seed, @ForAll GraphKind kind) {
    WideSample sample = WideSample.of(seed, kind);
    List<WideSample.Loop> cycles = sample.cycles();
    Graph graph = sample.graph();
    try (Solver solver = MinCycle.solver(CPU)) {
      LocalGirths girths = solver.perVertex(graph);
      for (int v = 0; v < sample.n(); v++) {
        Integer vertex = v;
        Result result = solver.through(graph, v);
        if (assertNegativeIfAny(sample, cycles, result)) {
          assertTrue(girths.negativeCycle().isPresent());
          return;
        }
        Optional<BigDecimal> least =
            WideSample.least(cycles, cycle -> cycle.vertices().contains(vertex));
        assertMinimum(sample, least, result);
        assertEquals(least, girths.weight(v), sample::toString);
      }
    }
  }

  @Property(tries = 500, seed = "500")
  void trianglesAreExact(@ForAll(supplier = Seeds.class) long seed, @ForAll GraphKind kind) {
    Sample shape = RandomGraphs.shifted(RandomGraphs.small(seed, kind, RandomGraphs.NARROW), seed);
    WideSample sample = WideSample.of(shape, new Random(seed), false);
    Optional<BigDecimal> least =
        WideSample.least(sample.cycles(), cycle -> cycle.vertices().size() == 3);
    for (Options options : List.of(CPU.withVerification(true), CPU.withProduct(Product.DIRECT))) {
      try (Solver solver = MinCycle.solver(options)) {
        assertMinimum(sample, least, solver.triangle(sample.graph()));
      }
    }
  }

  /** Weights w + w / 10^30 keep the order and the ties of the integers w. */
  @Property(tries = 200, seed = "200")
  void trianglesAreCountedByExactWeight(
      @ForAll(supplier = Seeds.class) long seed, @ForAll boolean nearTies) {
    Sample shape = RandomGraphs.shifted(RandomGraphs.small(seed, RandomGraphs.NARROW), seed);
    BigDecimal factor = new BigDecimal("1e-30").add(nearTies ? BigDecimal.ZERO : BigDecimal.ONE);
    BigDecimal base = BigDecimal.valueOf(nearTies ? 1_000_000 : 0);
    List<WideSample.Link> links =
        shape.links().stream()
            .map(
                link ->
                    new WideSample.Link(
                        link.from(),
                        link.to(),
                        factor.multiply(BigDecimal.valueOf(link.weight())).add(base),
                        link.directed()))
            .toList();
    SortedMap<BigDecimal, Long> expected = new TreeMap<>();
    new Oracle(shape)
        .triangles()
        .forEach(
            (weight, count) ->
                expected.put(
                    factor
                        .multiply(BigDecimal.valueOf(weight))
                        .add(base.multiply(BigDecimal.valueOf(3))),
                    count));
    try (Solver solver = MinCycle.solver(nearTies ? CPU.withProduct(Product.POLYNOMIAL) : CPU)) {
      Graph graph = new WideSample(shape.n(), links, shape.multigraph()).graph();
      assertEquals(expected, solver.triangleHistogram(graph).counts(), shape::toString);
    }
  }

  @Property(tries = 300, seed = "300")
  void aClaimIsJudgedByTheDecimals(
      @ForAll(supplier = Seeds.class) long seed, @ForAll GraphKind kind) {
    WideSample sample = WideSample.of(seed, kind);
    List<WideSample.Loop> cycles = new ArrayList<>(sample.cycles());
    cycles.sort(Comparator.comparing(WideSample.Loop::weight));
    try (Solver solver = MinCycle.solver(CPU)) {
      for (WideSample.Loop cycle : cycles.subList(0, Math.min(4, cycles.size()))) {
        List<String> names = cycle.vertices().stream().map(String::valueOf).toList();
        Verdict verdict =
            solver.verify(sample.graph(), Claim.minimum(names, cycle.weight(), cycle.weight()));
        boolean holds =
            cycle.weight().compareTo(cycles.get(0).weight()) == 0 && cycle.weight().signum() >= 0;
        assertEquals(holds, verdict.holds(), () -> verdict + " on " + sample);
      }
    }
  }

  @Property(tries = 200, seed = "200")
  void epsilonKeepsItsPromise(@ForAll(supplier = Seeds.class) long seed, @ForAll boolean tiny) {
    WideSample sample = WideSample.of(seed, GraphKind.UNDIRECTED);
    double epsilon = tiny ? 1e-40 : 0.25;
    Result result =
        MinCycle.of(sample.graph(), CPU.withEpsilon(epsilon).withMethod(Method.REDUCTION));
    Optional<BigDecimal> least = WideSample.least(sample.cycles(), any -> true);
    assertEquals(least.isPresent(), result instanceof Result.Minimum);
    if (result instanceof Result.Minimum minimum) {
      BigDecimal weight = minimum.cycle().weight();
      BigDecimal allowed =
          BigDecimal.valueOf(epsilon).add(BigDecimal.ONE).multiply(minimum.lowerBound());
      assertTrue(minimum.lowerBound().compareTo(least.orElseThrow()) <= 0, sample::toString);
      assertTrue(weight.compareTo(allowed) <= 0, sample::toString);
      assertEquals(weight.compareTo(minimum.lowerBound()) == 0, minimum.exact());
    }
  }

  /** Weights w + d / 10^20 are ordered as the integers 10^6 w + d, which the oracle can add. */
  @Property(tries = 40, seed = "40")
  void largerGraphsAreExact(@ForAll(supplier = Seeds.class) long seed, @ForAll GraphKind kind) {
    Sample shape = RandomGraphs.medium(seed, kind, RandomGraphs.NARROW);
    Random random = new Random(seed);
    int places = random.nextBoolean() ? 17 : 30;
    List<Sample.Link> twin = new ArrayList<>();
    List<WideSample.Link> links = new ArrayList<>();
    for (Sample.Link link : shape.links()) {
      int dust = random.nextInt(1000);
      twin.add(
          new Sample.Link(
              link.from(), link.to(), 1_000_000 * link.weight() + dust, link.directed()));
      BigDecimal weight = BigDecimal.valueOf(dust, places).add(BigDecimal.valueOf(link.weight()));
      links.add(new WideSample.Link(link.from(), link.to(), weight, link.directed()));
    }
    long girth = new Oracle(new Sample(shape.n(), twin, shape.multigraph())).girthByPaths();
    WideSample sample = new WideSample(shape.n(), links, shape.multigraph());
    BigDecimal least =
        BigDecimal.valueOf(girth % 1_000_000, places).add(BigDecimal.valueOf(girth / 1_000_000));
    for (Options options : List.of(CPU, CPU.withProduct(Product.DIRECT))) {
      Result result = MinCycle.of(sample.graph(), options);
      if (girth < 0) {
        assertInstanceOf(Result.NegativeCycle.class, result);
      } else {
        assertMinimum(
            sample, Optional.of(Weights.plain(least)).filter(any -> girth != Oracle.NONE), result);
      }
    }
  }

  @Test
  void aPlaceholderDoesNotRoundTheLightLinksAway() {
    GraphBuilder roads = Graph.builder().edge("a", "b", 9).edge("b", "c", 9).edge("c", "a", 9);
    roads.edge("x", "y", 1).edge("y", "z", 1).edge("z", "x", 1).edge("a", "x", 1e30);
    assertEquals(
        BigDecimal.valueOf(3), MinCycle.of(roads.build()).witness().orElseThrow().weight());

    GraphBuilder arcs = Graph.builder().arc("a", "b", 2).arc("b", "a", -3).arc("a", "c", 1e30);
    assertInstanceOf(Result.NegativeCycle.class, MinCycle.of(arcs.build()));
  }
}
