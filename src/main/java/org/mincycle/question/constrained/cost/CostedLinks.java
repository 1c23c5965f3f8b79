package org.mincycle.question.constrained.cost;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mincycle.work.Memory;
import org.mincycle.work.Parallel;

/**
 * Some of a graph's links, loops and repeats among them, with vertex numbers of their own. Each has
 * an exact {@link Cost}, and an estimate of it that decides nearly every comparison.
 */
public final class CostedLinks {
  /** Integers below this add up exactly as doubles, with room to spare. */
  public static final double WHOLE_LIMIT = 0x1p46;

  public static final double BYTES_PER_LINK = 25;

  /** The graph's number for each vertex. */
  public final int[] vertex;

  public final int[] from;
  public final int[] to;
  public final boolean[] directed;
  public final double[] weight;

  /** Null if the estimates are integers, and are the costs themselves. */
  public final Cost @Nullable [] costs;

  /** Where the graph stores each link; see {@link CostedLinksReader#link}. */
  public final long[] place;

  public final Cost zero;

  /** The links are yet to be filled in. */
  public CostedLinks(int[] vertex, int size, boolean whole, Cost zero) {
    this.vertex = vertex;
    this.from = new int[size];
    this.to = new int[size];
    this.directed = new boolean[size];
    this.weight = new double[size];
    this.costs = whole ? null : new Cost[size];
    this.place = new long[size];
    this.zero = zero;
  }

  private CostedLinks(CostedLinks links, double[] weight, Cost @Nullable [] costs) {
    this.vertex = links.vertex;
    this.from = links.from;
    this.to = links.to;
    this.directed = links.directed;
    this.weight = weight;
    this.costs = costs;
    this.place = links.place;
    this.zero = links.zero;
  }

  public int vertexCount() {
    return vertex.length;
  }

  public int size() {
    return from.length;
  }

  public boolean isWhole() {
    return costs == null;
  }

  public boolean hasArcs() {
    for (boolean arc : directed) {
      if (arc) {
        return true;
      }
    }
    return false;
  }

  /** The least estimate, or 0 if there is no link. Its sign is that of the least cost. */
  public double lightest() {
    double least = size() == 0 ? 0 : weight[0];
    for (double each : weight) {
      least = Math.min(least, each);
    }
    return least;
  }

  public double heaviest() {
    return Arrays.stream(weight).max().orElse(0);
  }

  public Cost cost(int link) {
    return costs == null ? new Sum(BigDecimal.valueOf((long) weight[link])) : costs[link];
  }

  /** More than the cost of a link with this estimate can differ from it. */
  public double error(double estimate) {
    return costs == null ? 0 : errorOf(estimate);
  }

  /** A link with this estimate costs no less. */
  public double atLeast(double estimate) {
    if (estimate >= Cost.HUGE) {
      return Cost.HUGE / 2;
    }
    return Math.max(estimate - 2 * error(estimate), estimate < 0 ? -Double.MAX_VALUE : 0);
  }

  public static double errorOf(double estimate) {
    double size = Math.abs(estimate);
    if (size >= Cost.HUGE) {
      return Double.POSITIVE_INFINITY;
    }
    return size == 0 ? 0 : size * 0x1p-47 + 2 * Cost.TINY;
  }

  /** Takes over a link of another network, between these vertices here. */
  public void copy(int link, CostedLinks source, int sourceLink, int u, int v) {
    from[link] = u;
    to[link] = v;
    directed[link] = source.directed[sourceLink];
    weight[link] = source.weight[sourceLink];
    place[link] = source.place[sourceLink];
    if (costs != null) {
      costs[link] = source.cost(sourceLink);
    }
  }

  /** Each arc u to v made dearer by potential[u] - potential[v], which changes no cycle. */
  public CostedLinks reweighted(Cost[] potential, Parallel parallel) {
    double bytes = 0;
    for (int link = 0; link < size(); link++) {
      bytes += potential[from[link]].bytes() + potential[to[link]].bytes();
    }
    Memory.require(bytes, "reweighting these links exactly");
    double[] estimates = new double[size()];
    Cost[] reduced = new Cost[size()];
    parallel
        .forSteps(64L * size())
        .forEach(
            size(),
            link -> {
              reduced[link] = cost(link).plus(potential[from[link]]).minus(potential[to[link]]);
              estimates[link] = reduced[link].estimate();
            });
    return new CostedLinks(this, estimates, reduced);
  }

  /** The same for whole costs and potentials, whose sums must stay whole. */
  public CostedLinks reweighted(double[] potential) {
    double[] reduced = new double[size()];
    Arrays.setAll(reduced, link -> weight[link] + potential[from[link]] - potential[to[link]]);
    return new CostedLinks(this, reduced, null);
  }
}
