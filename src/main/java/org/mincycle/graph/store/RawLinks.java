package org.mincycle.graph.store;

import java.util.Arrays;
import org.mincycle.graph.weight.Decimals;
import org.mincycle.graph.weight.Magnitudes;
import org.mincycle.graph.weight.Scaling;

/**
 * A block of links as they were given: with decimal weights, loops and repeats. A reader may
 * renumber the ends, as long as equal ends stay equal and distinct ones distinct.
 */
public final class RawLinks {
  public final int[] from;
  public final int[] to;
  public final int size;
  public final boolean directed;

  /** The range of the ends when the block was made. */
  public final int leastEnd;

  public final int greatestEnd;

  /** A reader that joins pieces of a file shifts these. */
  public LinkIds ids;

  public final Decimals weights;
  final long leastMantissa;
  final long greatestMantissa;
  public final boolean hasLoop;

  /** Copies the start of the arrays, and sums it up while it is in the cache. */
  public RawLinks(int[] from, int[] to, Decimals weights, LinkIds ids, int size, boolean directed) {
    this.from = Arrays.copyOf(from, size);
    this.to = Arrays.copyOf(to, size);
    this.weights = weights.copy(size);
    this.ids = ids;
    this.size = size;
    this.directed = directed;
    Summary summary = new Summary();
    for (int start = 0; start < size; start += Summary.STRIDE) {
      summary.add(from, to, weights.mantissas, start, Math.min(size, start + Summary.STRIDE));
    }
    this.leastEnd = summary.leastEnd;
    this.greatestEnd = summary.greatestEnd;
    this.leastMantissa = summary.least;
    this.greatestMantissa = summary.greatest;
    this.hasLoop = summary.hasLoop;
  }

  public boolean needsNoScaling(int vertexCount) {
    return weights.isIntegral() && Scaling.needsNone(vertexCount, leastMantissa, greatestMantissa);
  }

  /** Counts just the extremes of a block that {@link #needsNoScaling}. */
  public void measureExtremes(Magnitudes into) {
    into.addExtremes(leastMantissa, greatestMantissa);
  }

  private static final class Summary {
    /** Short calls get a method compiled sooner than one long loop does. */
    static final int STRIDE = 64;

    int leastEnd = Integer.MAX_VALUE;
    int greatestEnd = Integer.MIN_VALUE;
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    boolean hasLoop;

    void add(int[] from, int[] to, long[] mantissas, int start, int end) {
      for (int i = start; i < end; i++) {
        int u = from[i];
        int v = to[i];
        long w = mantissas[i];
        if (u < leastEnd
            || v < leastEnd
            || u > greatestEnd
            || v > greatestEnd
            || w < least
            || w > greatest
            || u == v) {
          widen(u, v, w);
        }
      }
    }

    private void widen(int u, int v, long w) {
      leastEnd = Math.min(leastEnd, Math.min(u, v));
      greatestEnd = Math.max(greatestEnd, Math.max(u, v));
      least = Math.min(least, w);
      greatest = Math.max(greatest, w);
      hasLoop |= u == v;
    }
  }
}
