package org.mincycle.question.pervertex;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mincycle.graph.cycle.Candidate;
import org.mincycle.graph.store.IntegerGraph;
import org.mincycle.graph.weight.Weights;

/** A 64-bit weight for each vertex, at first none. */
final class ScaledColumn implements VertexGirths.Column {
  private final int scale;
  private final long[] weights;

  ScaledColumn(IntegerGraph scaled) {
    this.scale = scaled.scale();
    this.weights = new long[scaled.links().vertexCount()];
    Arrays.fill(weights, Weights.INFINITY);
  }

  void lower(int vertex, long weight) {
    weights[vertex] = Math.min(weights[vertex], weight);
  }

  void lower(Candidate cycle) {
    for (int vertex : cycle.vertices()) {
      lower(vertex, cycle.weight());
    }
  }

  @Override
  public Optional<BigDecimal> weight(int vertex) {
    long weight = weights[vertex];
    return weight == Weights.INFINITY ? Optional.empty() : Optional.of(decimal(weight));
  }

  @Override
  public SortedMap<BigDecimal, Long> histogram() {
    Map<Long, Long> counts = new HashMap<>();
    for (long weight : weights) {
      counts.merge(weight, 1L, Long::sum);
    }
    counts.remove(Weights.INFINITY);
    SortedMap<BigDecimal, Long> histogram = new TreeMap<>();
    counts.forEach((weight, count) -> histogram.put(decimal(weight), count));
    return histogram;
  }

  private BigDecimal decimal(long weight) {
    return Weights.plain(BigDecimal.valueOf(weight, scale));
  }
}
