package org.mincycle.matrix;

import java.util.Arrays;

/** What the tiles of one {@link TriangleJob} have found, in whatever order they finish. */
public final class RowMinima {
  private final long[] weights;
  private final long bound;

  public RowMinima(int rows, long bound) {
    this.weights = new long[rows];
    this.bound = bound;
    Arrays.fill(weights, Matrix.INFINITY);
  }

  /** What a triangle in this row must stay below to be news. */
  synchronized long bound(int row) {
    return Math.min(bound, weights[row]);
  }

  public synchronized void offer(long weight, int row) {
    if (weight < bound(row)) {
      weights[row] = weight;
    }
  }

  public synchronized long[] result() {
    return weights;
  }
}
