package org.mincycle.answer;

import java.math.BigDecimal;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.cycle.CycleCheck;
import org.mincycle.graph.cycle.Incumbent;
import org.mincycle.graph.store.IntegerGraph;
import org.mincycle.graph.weight.Weights;
import org.mincycle.work.Parallel;

/**
 * A cycle that a question has settled on, or none, before it is checked.
 *
 * @param vertices empty if there is no cycle
 * @param weight exact
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a cycle may have millions of them.
public record Finding(int[] vertices, BigDecimal weight, boolean negative, BigDecimal lowerBound) {
  public static final Finding NONE = minimum(new int[0], BigDecimal.ZERO);

  public static Finding minimum(int[] vertices, BigDecimal weight) {
    return new Finding(vertices, weight, false, weight);
  }

  /** The minimum that an incumbent holds, on weights that were not rounded. */
  public static Finding minimum(Incumbent best, IntegerGraph scaled) {
    return best.cycle()
        .map(cycle -> minimum(cycle.vertices(), scaled.decimal(cycle.weight())))
        .orElse(NONE);
  }

  public static Finding negativeCycle(int[] vertices, BigDecimal weight) {
    return new Finding(vertices, weight, true, weight);
  }

  public boolean hasCycle() {
    return vertices.length > 0;
  }

  /** The same cycle from its first-numbered vertex, wherever a method happened to start it. */
  public Finding fromFirstVertex() {
    int first = 0;
    for (int i = 1; i < vertices.length; i++) {
      first = vertices[i] < vertices[first] ? i : first;
    }
    int[] rotated = new int[vertices.length];
    for (int i = 0; i < rotated.length; i++) {
      rotated[i] = vertices[(first + i) % rotated.length];
    }
    return new Finding(rotated, weight, negative, lowerBound);
  }

  /** The same cycle, known only to be near the minimum. */
  public Finding atLeast(BigDecimal bound) {
    return new Finding(vertices, weight, negative, bound.min(weight));
  }

  /** Looks every link up in the input graph, whose weights must add up to this one. */
  public Witness check(Graph graph, Parallel parallel) {
    if (!hasCycle()) {
      return Witness.NONE;
    }
    Cycle cycle = CycleCheck.of(graph, vertices, parallel);
    if (cycle.weight().compareTo(weight) != 0) {
      throw new CycleCheck.NotACycle(
          "it weighs " + cycle.weight().toPlainString() + ", not " + weight.toPlainString());
    }
    return new Witness(cycle, negative, Weights.plain(lowerBound));
  }
}
