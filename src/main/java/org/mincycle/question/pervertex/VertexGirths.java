package org.mincycle.question.pervertex;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.mincycle.answer.Answer;
import org.mincycle.answer.Fact;
import org.mincycle.answer.Witness;
import org.mincycle.graph.Graph;

/**
 * The weight of the lightest cycle through each vertex.
 *
 * @param witness the lightest of all; if it is negative, no vertex has a weight
 */
public record VertexGirths(Graph graph, Witness witness, Column weights) implements Answer {
  /** A weight or none for each vertex. */
  public interface Column {
    Optional<BigDecimal> weight(int vertex);

    SortedMap<BigDecimal, Long> histogram();
  }

  @Override
  public List<Fact> facts() {
    if (witness.negative()) {
      return List.of();
    }
    SortedMap<BigDecimal, Long> histogram = weights.histogram();
    return List.of(
        Fact.Histogram.of("vertices", histogram),
        new Fact.Count("acyclicVertices", acyclicCount(histogram)),
        new Fact.VertexWeights(graph, weights::weight));
  }

  public long acyclicCount(SortedMap<BigDecimal, Long> histogram) {
    return graph.vertexCount() - histogram.values().stream().mapToLong(count -> count).sum();
  }
}
