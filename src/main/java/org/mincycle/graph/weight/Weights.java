package org.mincycle.graph.weight;

import java.math.BigDecimal;
import org.mincycle.lane.Lane;

/** What all weights have in common. */
public final class Weights {
  /** The integer weight of no path and no cycle. Twice this value still fits a {@code long}. */
  public static final long INFINITY = Lane.BITS_64.infinity();

  /** No simple path or cycle has integer weights whose magnitudes sum to more than this. */
  public static final long LIMIT = 1_000_000_000_000_000_000L;

  private Weights() {}

  /** The same number with no trailing zero after the point and no positive exponent. */
  public static BigDecimal plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}
