package org.mincycle.graph.store;

import java.math.BigDecimal;
import org.mincycle.graph.weight.ExactRange;
import org.mincycle.graph.weight.Rounding;
import org.mincycle.graph.weight.Weights;
import org.mincycle.work.Parallel;

/**
 * A graph's links with integer weights, as the methods read them.
 *
 * @param links no loop, and between two vertices at most one edge and one arc each way: the
 *     lightest
 * @param loopsAndRepeats a multigraph's other links; otherwise empty
 * @param scale an integer weight w stands for w / 10^scale; it may be negative
 * @param exact the range of all weights as they were given
 */
public record ScaledGraph(
    StoredLinks links,
    StoredLinks loopsAndRepeats,
    int scale,
    Rounding rounding,
    ExactRange exact) {
  /** The decimal that an integer weight stands for. */
  public BigDecimal decimal(long weight) {
    return Weights.plain(BigDecimal.valueOf(weight, scale));
  }

  /**
   * The same links in the same blocks and order, each with the floor of its exact weight times
   * 10^scale, clamped to the ceiling either side of 0. A matrix is not copied. The rounding is
   * {@code DOWN} if a weight that was not clamped lost digits, and otherwise {@code NONE}. Keeping
   * sums within {@link Weights#LIMIT} is up to the caller.
   */
  public ScaledGraph rescaled(int scale, long ceiling, Parallel parallel) {
    if (ceiling < 0 || ceiling > Weights.LIMIT) {
      throw new IllegalArgumentException("the ceiling " + ceiling + " is out of range");
    }
    StoredLinks simple = links.rescaled(scale, ceiling, parallel);
    StoredLinks others = loopsAndRepeats.rescaled(scale, ceiling, parallel);
    boolean rounds =
        !exact.isKnownExactAt(scale)
            && (others.losesDigits(parallel) || simple.losesDigits(parallel));
    return new ScaledGraph(simple, others, scale, rounds ? Rounding.DOWN : Rounding.NONE, exact);
  }
}
