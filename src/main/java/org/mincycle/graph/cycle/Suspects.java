package org.mincycle.graph.cycle;

import org.mincycle.graph.store.Part;

/**
 * Where a method that works on weights rounded down lists the vertices at which the true minimum
 * may lie. A cycle of k links has lost less than k units, so one that comes second here may be
 * first.
 */
public final class Suspects {
  private final long[] bounds;
  private final long lightestLink;
  private final Part part;

  /**
   * Lists the suspects of a part.
   *
   * @param bounds for each vertex of the whole graph the least bound so far, at first infinite
   */
  public Suspects(long[] bounds, Part part) {
    this.bounds = bounds;
    this.lightestLink = part.links().lightest();
    this.part = part;
  }

  /** More than a cycle of this weight has lost by rounding: the most links that it can have. */
  long margin(long weight) {
    return Math.min(part.size(), lightestLink > 0 ? weight / lightestLink : Long.MAX_VALUE);
  }

  synchronized void add(int vertex, long bound) {
    int original = part.original(vertex);
    bounds[original] = Math.min(bounds[original], bound);
  }
}
