package org.mincycle;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Objects;
import java.util.SortedMap;

/**
 * The number of triangles at each weight.
 *
 * <p>A triangle is three vertices in a cyclic order, with the lightest link for each step. Its two
 * directions are one triangle if both take the same three edges, and otherwise two.
 */
public final class TriangleHistogram {
  private final SortedMap<BigDecimal, Long> counts;
  private final Result minimum;

  TriangleHistogram(SortedMap<BigDecimal, Long> counts, Result minimum) {
    this.counts = Collections.unmodifiableSortedMap(counts);
    this.minimum = minimum;
  }

  /** The weights that some triangle has, ascending, each with its count. */
  public SortedMap<BigDecimal, Long> counts() {
    return counts;
  }

  /** A lightest triangle, and what ran. */
  public Result minimum() {
    return minimum;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TriangleHistogram that
        && Objects.equals(counts, that.counts)
        && Objects.equals(minimum, that.minimum);
  }

  @Override
  public int hashCode() {
    return Objects.hash(counts, minimum);
  }

  @Override
  public String toString() {
    return "TriangleHistogram" + counts;
  }
}
