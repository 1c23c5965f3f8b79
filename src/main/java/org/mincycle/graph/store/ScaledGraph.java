package org.mincycle.graph.store;

import java.math.BigDecimal;
import org.mincycle.graph.weight.Rounding;
import org.mincycle.graph.weight.Weights;

/**
 * A graph's links with integer weights, as the methods read them.
 *
 * @param links no loop, and between two vertices at most one edge and one arc each way: the
 *     lightest
 * @param loopsAndRepeats a multigraph's other links; otherwise empty
 * @param scale an integer weight w stands for w / 10^scale; it may be negative
 */
public record ScaledGraph(Links links, Links loopsAndRepeats, int scale, Rounding rounding) {
  /** The decimal that an integer weight stands for. */
  public BigDecimal decimal(long weight) {
    return Weights.plain(BigDecimal.valueOf(weight, scale));
  }
}
