package org.mincycle.graph.build;

/** Numbers the links of one input, across the collectors that share it. */
public final class LinkCounter {
  /** The id of the next link. */
  public long next;
}
