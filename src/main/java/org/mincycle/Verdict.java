package org.mincycle;

import java.util.Objects;
import org.mincycle.work.Internal;

/** The outcome of {@link Solver#verify}. */
public final class Verdict {
  private final boolean holds;
  private final String explanation;

  @Internal
  public Verdict(boolean holds, String explanation) {
    this.holds = holds;
    this.explanation = explanation;
  }

  /** Whether the claim is true. */
  public boolean holds() {
    return holds;
  }

  /** One line on what was confirmed and how, or on what is wrong. */
  public String explanation() {
    return explanation;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Verdict that
        && holds == that.holds
        && Objects.equals(explanation, that.explanation);
  }

  @Override
  public int hashCode() {
    return Objects.hash(holds, explanation);
  }

  @Override
  public String toString() {
    return explanation;
  }
}
