package org.mincycle.graph.cycle;

import org.mincycle.graph.store.Part;
import org.mincycle.work.IntList;

/**
 * Where a method that works on weights rounded down lists the vertices at which the true minimum
 * may lie. A cycle of k links has lost less than k units, so one that comes second here may be
 * first.
 */
public final class Suspects {
  private final long[] bounds;
  private final Part part;
  private final long tooCoarseBelow;

  /**
   * Lists the suspects of a part.
   *
   * @param bounds for each vertex of the whole graph the least bound so far, at first infinite
   */
  public Suspects(long[] bounds, Part part) {
    this(bounds, part, 0);
  }

  /**
   * As above, for a caller that will round more finely and start again if the minimum is below some
   * weight. Such a cycle has no near misses, which could be all the cycles there are.
   */
  public Suspects(long[] bounds, Part part, long tooCoarseBelow) {
    this.bounds = bounds;
    this.part = part;
    this.tooCoarseBelow = tooCoarseBelow;
  }

  /** The vertices whose bound is below a weight, in order. */
  public static int[] below(long weight, long[] bounds) {
    IntList vertices = new IntList();
    for (int v = 0; v < bounds.length; v++) {
      if (bounds[v] < weight) {
        vertices.add(v);
      }
    }
    return vertices.toArray();
  }

  Suspects within(Part smaller) {
    return new Suspects(bounds, smaller, tooCoarseBelow);
  }

  /** More than a cycle of this weight has lost by rounding: the most links that it can have. */
  long margin(long weight) {
    if (weight < tooCoarseBelow) {
      return 0;
    }
    long lightest = part.links().lightest();
    return Math.max(1, Math.min(part.size(), lightest > 0 ? weight / lightest : Long.MAX_VALUE));
  }

  void add(int vertex, long bound) {
    int original = part.original(vertex);
    synchronized (bounds) {
      bounds[original] = Math.min(bounds[original], bound);
    }
  }
}
