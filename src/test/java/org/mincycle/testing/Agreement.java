package org.mincycle.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mincycle.Result;
import org.mincycle.TriangleHistogram;
import org.mincycle.graph.Cycle;
import org.mincycle.testing.Sample.Link;

/** Assertions that an answer is the oracle's, and that its cycle is one of the sample. */
public final class Agreement {
  private Agreement() {}

  public static void assertGirth(Sample sample, long girth, Result result) {
    if (girth < 0) {
      Cycle cycle = assertInstanceOf(Result.NegativeCycle.class, result, sample::toString).cycle();
      assertTrue(weigh(sample, cycle) < 0, sample::toString);
    } else {
      assertMinimum(sample, girth, result);
    }
  }

  public static void assertMinimum(Sample sample, long expected, Result result) {
    if (expected == Oracle.NONE) {
      assertInstanceOf(Result.Acyclic.class, result, sample::toString);
      return;
    }
    Result.Minimum minimum = assertInstanceOf(Result.Minimum.class, result, sample::toString);
    assertEquals(expected, weigh(sample, minimum.cycle()), sample::toString);
    assertEquals(BigDecimal.valueOf(expected), minimum.lowerBound(), sample::toString);
    assertTrue(minimum.exact());
  }

  public static void assertWithin(Sample sample, long girth, double epsilon, Result result) {
    if (girth < 0 || girth == Oracle.NONE) {
      assertGirth(sample, girth, result);
      return;
    }
    Result.Minimum minimum = assertInstanceOf(Result.Minimum.class, result, sample::toString);
    assertEquals(minimum.lowerBound().compareTo(minimum.cycle().weight()) == 0, minimum.exact());
    assertWithin(
        sample,
        girth,
        epsilon,
        weigh(sample, minimum.cycle()),
        minimum.lowerBound().longValueExact());
  }

  public static void assertWithin(
      Sample sample, long girth, double epsilon, long weight, long lower) {
    BigDecimal allowed =
        BigDecimal.valueOf(epsilon).add(BigDecimal.ONE).multiply(BigDecimal.valueOf(lower));
    assertTrue(
        lower <= girth && girth <= weight && BigDecimal.valueOf(weight).compareTo(allowed) <= 0,
        () -> lower + " <= " + girth + " <= " + weight + " within " + epsilon + " on " + sample);
  }

  public static void assertTriangles(Sample sample, TriangleHistogram histogram) {
    SortedMap<Long, Long> expected = new Oracle(sample).triangles();
    SortedMap<Long, Long> counts = new TreeMap<>();
    histogram.counts().forEach((weight, count) -> counts.put(weight.longValueExact(), count));
    assertEquals(expected, counts, sample::toString);
    assertLightestTriangle(sample, histogram.minimum());
  }

  public static void assertLightestTriangle(Sample sample, Result result) {
    SortedMap<Long, Long> counts = new Oracle(sample).triangles();
    assertMinimum(sample, counts.isEmpty() ? Oracle.NONE : counts.firstKey(), result);
    result.witness().ifPresent(cycle -> assertEquals(3, cycle.steps().size()));
  }

  /** The cycle's weight, once each of its steps is matched with a link of its own. */
  public static long weigh(Sample sample, Cycle cycle) {
    List<Cycle.Step> steps = cycle.steps();
    assertEquals(steps.size(), new HashSet<>(cycle.vertices()).size(), sample::toString);
    List<Link> unused = new ArrayList<>(sample.links());
    long sum = 0;
    for (int i = 0; i < steps.size(); i++) {
      Cycle.Step step = steps.get(i);
      assertEquals(steps.get((i + 1) % steps.size()).from(), step.to(), sample::toString);
      long weight = step.weight().longValueExact();
      assertTrue(
          unused.remove(new Link(step.from(), step.to(), weight, step.directed()))
              || (!step.directed()
                  && unused.remove(new Link(step.to(), step.from(), weight, false))),
          () -> step + " is not in " + sample);
      sum += weight;
    }
    assertEquals(BigDecimal.valueOf(sum), cycle.weight());
    return sum;
  }
}
