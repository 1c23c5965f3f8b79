package org.mincycle.search;

/** Finds the lightest cycle through one source after another, on one thread. */
abstract class SourceSearch {
  /** What queueing a vertex costs, in the steps by which scanning a link is counted. */
  static final int STEPS_PER_PUSH = 16;

  final SearchGraph graph;
  final SourceOrder order;
  final int[] rank;

  /** The work done so far. It stands in for time, so that choices made on it repeat. */
  long steps;

  SourceSearch(SearchGraph graph, SourceOrder order) {
    this.graph = graph;
    this.order = order;
    this.rank = order.rank;
  }

  /** The weight of the lightest cycle through the source, or the bound if that is less. */
  abstract long lightest(int source, long bound);

  /** The vertices of the cycle that the last call found, from its source. */
  abstract int[] cycle();
}
