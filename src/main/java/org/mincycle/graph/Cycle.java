package org.mincycle.graph;

import java.math.BigDecimal;
import java.util.List;
import org.mincycle.graph.weight.Weights;
import org.mincycle.work.Internal;

/**
 * A simple cycle of a graph, checked against it: no vertex and no link appears twice.
 *
 * <p>It has one step if it is a loop, and two if it is a pair of distinct links.
 */
public final class Cycle {
  /**
   * One link of a cycle, in the direction of travel.
   *
   * @param from the number of the vertex it leaves
   * @param to the number of the vertex it enters
   * @param weight the link's weight, as the graph was given it
   * @param directed whether the link is an arc
   */
  public record Step(int from, int to, BigDecimal weight, boolean directed) {}

  private final List<Step> steps;
  private final List<String> vertices;
  private final BigDecimal weight;

  @Internal
  public Cycle(Graph graph, List<Step> steps) {
    this.steps = List.copyOf(steps);
    this.vertices = steps.stream().map(step -> graph.name(step.from())).toList();
    this.weight =
        Weights.plain(steps.stream().map(Step::weight).reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** The exact sum of the links' weights, with no trailing zero after the point. */
  public BigDecimal weight() {
    return weight;
  }

  /** The names of the vertices in travel order, the first not repeated. */
  public List<String> vertices() {
    return vertices;
  }

  /** The links in travel order. */
  public List<Step> steps() {
    return steps;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Cycle that
        && steps.equals(that.steps)
        && vertices.equals(that.vertices);
  }

  @Override
  public int hashCode() {
    return steps.hashCode();
  }

  @Override
  public String toString() {
    return vertices + " of weight " + weight.toPlainString();
  }
}
