package org.mincycle;

import java.util.Objects;

/** The problem that {@link Solver#reduce} poses a graph as. */
public final class Target {
  private static final int LONGEST = 1 << 16;

  /** The number of edges on the cycles that matter. */
  final int k;

  final boolean converse;

  private Target(int k, boolean converse) {
    this.k = k;
    this.converse = converse;
  }

  /** Its minimum cycle as minimum triangles: Theorems 1 and 2, and the theorem on mixed graphs. */
  public static Target triangle() {
    return kCycle(3);
  }

  /**
   * Its minimum cycle as minimum cycles of exactly k edges: Theorem 3.
   *
   * @throws IllegalArgumentException unless k is from 3 to 65,536
   */
  public static Target kCycle(int k) {
    if (k < 3 || k > LONGEST) {
      throw new IllegalArgumentException("k must be from 3 to " + LONGEST + ", not " + k);
    }
    return new Target(k, false);
  }

  /** The converse, Corollary 2: its minimum triangle as a minimum cycle. */
  public static Target cycle() {
    return new Target(3, true);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Target that && k == that.k && converse == that.converse;
  }

  @Override
  public int hashCode() {
    return Objects.hash(k, converse);
  }

  @Override
  public String toString() {
    return converse ? "cycle" : k == 3 ? "triangle" : k + "-cycle";
  }
}
