package org.mincycle.refine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mincycle.graph.weight.Weights;
import org.mincycle.work.Parallel;

/**
 * Some of a graph's links, loops and repeats among them, with weights that have lost nothing:
 * integers of any size at one scale. The links of v are at {@code start[v]} up to {@code start[v +
 * 1]}, lightest first; an edge is listed at both ends.
 */
public final class ExactGraph {
  /** A link with its exact weight. */
  record Given(int from, int to, BigDecimal weight, boolean directed) {}

  /** One way along a link. Both ways along an edge have the same id. */
  public record Step(int target, BigInteger weight, int id, boolean edge) {}

  /** A link's two objects here, and the two that it was made from. */
  static final double BYTES_PER_LINK = 260;

  public final int[] start;
  public final Step[] steps;
  public final boolean hasArcs;
  private final int scale;

  ExactGraph(int vertexCount, List<Given> links, Parallel parallel) {
    int finest = 0;
    boolean arcs = false;
    start = new int[vertexCount + 1];
    for (Given link : links) {
      finest = Math.max(finest, link.weight.scale());
      arcs |= link.directed;
      start[link.from + 1]++;
      start[link.to + 1] += link.directed ? 0 : 1;
    }
    scale = finest;
    hasArcs = arcs;
    Arrays.parallelPrefix(start, Integer::sum);
    steps = new Step[start[vertexCount]];
    int[] next = Arrays.copyOf(start, vertexCount);
    for (int id = 0; id < links.size(); id++) {
      Given link = links.get(id);
      BigInteger weight = link.weight.setScale(scale).unscaledValue();
      steps[next[link.from]++] = new Step(link.to, weight, id, !link.directed);
      if (!link.directed) {
        steps[next[link.to]++] = new Step(link.from, weight, id, true);
      }
    }
    Comparator<Step> lightestFirst = Comparator.comparing(Step::weight);
    parallel
        .forSteps(16L * steps.length)
        .forEach(vertexCount, v -> Arrays.sort(steps, start[v], start[v + 1], lightestFirst));
  }

  public int vertexCount() {
    return start.length - 1;
  }

  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }

  public BigDecimal decimal(BigInteger weight) {
    return Weights.plain(new BigDecimal(weight, scale));
  }

  /** The least integer weight that stands for more than this. */
  public BigInteger justAbove(BigDecimal weight) {
    return weight.setScale(scale, RoundingMode.FLOOR).unscaledValue().add(BigInteger.ONE);
  }

  /** More than any cycle weighs. */
  public BigInteger beyondAnyCycle() {
    BigInteger heaviest = BigInteger.ZERO;
    for (Step step : steps) {
      heaviest = heaviest.max(step.weight);
    }
    return heaviest.multiply(BigInteger.valueOf(vertexCount())).add(BigInteger.ONE);
  }

  /** Adjacent vertices of two links each lie on the same cycles; this gives each chain's first. */
  public int[] chainLeaders() {
    int[] links = new int[vertexCount()];
    int[] leader = IntStream.range(0, vertexCount()).toArray();
    for (int u = 0; u < links.length; u++) {
      for (int i = start[u]; i < start[u + 1]; i++) {
        links[u]++;
        links[steps[i].target] += steps[i].edge ? 0 : 1;
      }
    }
    for (int u = 0; u < links.length; u++) {
      for (int i = start[u]; links[u] == 2 && i < start[u + 1]; i++) {
        if (links[steps[i].target] == 2) {
          int one = root(leader, u);
          int other = root(leader, steps[i].target);
          leader[Math.max(one, other)] = Math.min(one, other);
        }
      }
    }
    Arrays.setAll(leader, v -> root(leader, v));
    return leader;
  }

  private static int root(int[] leader, int vertex) {
    int v = vertex;
    while (leader[v] != v) {
      leader[v] = leader[leader[v]];
      v = leader[v];
    }
    return v;
  }
}
