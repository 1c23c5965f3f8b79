package org.mincycle.graph.store;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.mincycle.graph.weight.Rounding;
import org.mincycle.graph.weight.Weights;

/**
 * A graph's links at one scale, as one attempt at a question reads them.
 *
 * @param exact whether the weights that can matter have lost nothing; if not, they were rounded
 *     down
 */
public record IntegerGraph(Links links, Links loopsAndRepeats, int scale, boolean exact) {
  public static IntegerGraph of(ScaledGraph graph) {
    boolean exact = graph.rounding() == Rounding.NONE;
    return new IntegerGraph(graph.links(), graph.loopsAndRepeats(), graph.scale(), exact);
  }

  /** The decimal that an integer weight stands for. */
  public BigDecimal decimal(long weight) {
    return Weights.plain(BigDecimal.valueOf(weight, scale));
  }

  /** The least integer weight that stands for more than this, within the limit on weights. */
  public static long justAbove(BigDecimal weight, int scale) {
    BigDecimal units = weight.scaleByPowerOfTen(scale).setScale(0, RoundingMode.FLOOR);
    BigDecimal most = BigDecimal.valueOf(Weights.LIMIT - 1);
    return units.min(most).max(most.negate()).longValueExact() + 1;
  }
}
