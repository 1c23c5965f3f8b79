package org.mincycle.graph.flood;

import org.mincycle.work.IntList;

/**
 * Breadth-first searches of one graph, side by side in the bits of a word. Each <i>lane</i> has a
 * set of vertices that grows forwards, one that grows backwards, and one that neither may enter.
 */
public interface Flood extends AutoCloseable {
  int WORDS = 8;
  int LANES = Long.SIZE * WORDS;

  /** What a flood holds for each vertex: three sets, and room for the next level of one. */
  int BYTES_PER_VERTEX = 4 * WORDS * Long.BYTES;

  /** The device has failed, and the work since the last {@link #start} is to be done elsewhere. */
  final class Lost extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Empties all sets, then fills them from lists of a vertex and a lane, a vertex and a lane. */
  void start(IntList forward, IntList backward, IntList barred);

  /**
   * Adds a level to one of the sets, in the open lanes.
   *
   * @param met is given the lanes in which that level touches the other set
   * @return whether the level has a vertex in any lane
   */
  boolean grow(boolean forwards, long[] open, long[] met);

  @Override
  default void close() {}
}
