package org.mincycle.question.constrained;

/** One thread's search for the best cycle with a given start. */
interface SourceSearch {
  /**
   * Offers the best cycle that begins with these links, if it is below the bound. It may offer
   * others too.
   */
  void improve(Walk start, Best best);
}
