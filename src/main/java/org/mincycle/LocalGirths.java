package org.mincycle;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.weight.Rounding;
import org.mincycle.graph.weight.Weights;

/**
 * For each vertex, the weight of the lightest cycle through it: the local girth distribution.
 * {@link Solver#through} gives the cycle itself.
 */
public final class LocalGirths {
  private final Graph graph;
  private final long[] weights;
  private final @Nullable Cycle negativeCycle;
  private final Report report;

  LocalGirths(Graph graph, long[] weights, @Nullable Cycle negativeCycle, Report report) {
    this.graph = graph;
    this.weights = weights;
    this.negativeCycle = negativeCycle;
    this.report = report;
  }

  /** A negative cycle, if the graph has one. No vertex has a weight then. */
  public Optional<Cycle> negativeCycle() {
    return Optional.ofNullable(negativeCycle);
  }

  /** The local girth of a vertex, or empty if it lies on no cycle. */
  public Optional<BigDecimal> weight(int vertex) {
    long weight = weights[vertex];
    return weight == Weights.INFINITY
        ? Optional.empty()
        : Optional.of(graph.scaled().decimal(weight));
  }

  /** The number of vertices at each local girth, ascending. */
  public SortedMap<BigDecimal, Long> histogram() {
    Map<Long, Long> counts = new HashMap<>();
    for (long weight : weights) {
      counts.merge(weight, 1L, Long::sum);
    }
    counts.remove(Weights.INFINITY);
    SortedMap<BigDecimal, Long> histogram = new TreeMap<>();
    counts.forEach((weight, count) -> histogram.put(graph.scaled().decimal(weight), count));
    return Collections.unmodifiableSortedMap(histogram);
  }

  /** The number of vertices that have no weight. */
  public long acyclicCount() {
    long count = 0;
    for (long weight : weights) {
      count += weight == Weights.INFINITY ? 1 : 0;
    }
    return count;
  }

  /** False if the graph's weights had to be rounded; the local girths are sums of rounded ones. */
  public boolean exact() {
    return graph.scaled().rounding() == Rounding.NONE;
  }

  /** What ran. */
  public Report report() {
    return report;
  }
}
