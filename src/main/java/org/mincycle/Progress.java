package org.mincycle;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.mincycle.work.Internal;

/** How far a run has come. */
public final class Progress {
  private final String phase;
  private final double fraction;
  private final Optional<BigDecimal> bestWeight;

  @Internal
  public Progress(String phase, double fraction, Optional<BigDecimal> bestWeight) {
    this.phase = phase;
    this.fraction = fraction;
    this.bestWeight = bestWeight;
  }

  /** What the run is doing, in a few words for people; the wording may change. */
  public String phase() {
    return phase;
  }

  /** The share of this phase's work that is done, from 0 to 1. A resumed phase starts above 0. */
  public double fraction() {
    return fraction;
  }

  /** The weight of the lightest cycle so far. */
  public Optional<BigDecimal> bestWeight() {
    return bestWeight;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Progress that
        && Objects.equals(phase, that.phase)
        && Double.compare(fraction, that.fraction) == 0
        && Objects.equals(bestWeight, that.bestWeight);
  }

  @Override
  public int hashCode() {
    return Objects.hash(phase, fraction, bestWeight);
  }

  @Override
  public String toString() {
    return phase
        + ", "
        + (int) (100 * fraction)
        + "%"
        + bestWeight.map(weight -> ", best " + weight.toPlainString()).orElse("");
  }
}
