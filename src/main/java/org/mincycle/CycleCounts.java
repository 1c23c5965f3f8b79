package org.mincycle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Objects;
import java.util.SortedMap;

/** The number of cycles at each weight. */
public final class CycleCounts {
  private final SortedMap<BigDecimal, BigInteger> counts;
  private final Result lightest;

  CycleCounts(SortedMap<BigDecimal, BigInteger> counts, Result lightest) {
    this.counts = Collections.unmodifiableSortedMap(counts);
    this.lightest = lightest;
  }

  /** The weights that some selected cycle has, ascending, each with its count. */
  public SortedMap<BigDecimal, BigInteger> counts() {
    return counts;
  }

  /** The lightest cycle counted, and what ran. If it is a negative cycle, nothing was counted. */
  public Result lightest() {
    return lightest;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CycleCounts that
        && counts.equals(that.counts)
        && lightest.equals(that.lightest);
  }

  @Override
  public int hashCode() {
    return Objects.hash(counts, lightest);
  }

  @Override
  public String toString() {
    return "CycleCounts" + counts;
  }
}
