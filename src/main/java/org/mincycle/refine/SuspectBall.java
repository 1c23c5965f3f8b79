package org.mincycle.refine;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.mincycle.graph.weight.Weights;
import org.mincycle.matrix.Rows;
import org.mincycle.work.Cancelled;
import org.mincycle.work.Heap;

/**
 * The links of a weight matrix that a cycle lighter than a limit can use, if it passes through one
 * suspect. It reads the matrix a row at a time, and takes O(n) memory.
 *
 * <p>An edge survives if the walk out to it and back is light enough. A directed cycle weighs at
 * least the lightest through the source, plus the detour that any one of its arcs makes.
 */
public final class SuspectBall {
  /** Entries are looked at one by one only in a stretch this long that has a survivor. */
  private static final int STRETCH = 256;

  private final boolean undirected;
  private final long reach;

  /** Those of at least the reach are given as the reach. */
  private final long[] distance;

  /** The link from u to v survives if {@code distance[u]} plus its weight is below this at v. */
  private final long[] allowed;

  /** No weight may be below {@code lightest}, which is not negative. */
  public SuspectBall(Rows weights, boolean undirected, long lightest, long limit, int source) {
    this.undirected = undirected;
    this.reach = reach(limit, undirected);
    this.distance = new long[weights.rows()];
    this.allowed = new long[weights.rows()];
    long lightestCycle = grow(weights.reader(), lightest, source);
    for (int v = 0; v < allowed.length; v++) {
      if (distance[v] < reach) {
        allowed[v] = undirected ? limit - distance[v] : limit - lightestCycle + distance[v];
      }
    }
    allowed[source] = limit;
  }

  /** Every vertex of an undirected cycle is within half its weight of every other. */
  static long reach(long limit, boolean undirected) {
    return undirected ? (limit - 1) / 2 + 1 : limit;
  }

  /** Returns the lightest walk back to the source, if that is within reach. */
  private long grow(Rows.Reader weights, long lightest, int source) {
    long[] row = new long[distance.length];
    long back = Weights.INFINITY;
    Arrays.fill(distance, reach);
    distance[source] = 0;
    Heap queue = new Heap();
    queue.push(0, source);
    while (!queue.isEmpty()) {
      long reached = queue.leastKey();
      int u = queue.pop();
      if (reached == distance[u] && reached + lightest < reach) {
        Cancelled.check();
        weights.read(u, row);
        back = Math.min(back, reached + row[source]);
        relax(reached, row, distance, queue);
      }
    }
    return back;
  }

  private static void relax(long reached, long[] row, long[] distance, Heap queue) {
    for (int v = 0; v < row.length; v++) {
      if (reached + row[v] < distance[v]) {
        distance[v] = reached + row[v];
        queue.push(distance[v], v);
      }
    }
  }

  /** Whether any link of this vertex's row can survive. */
  public boolean holds(int vertex) {
    return distance[vertex] < reach;
  }

  /** Names the far ends of the survivors in a vertex's row. An edge is seen from its lesser end. */
  public void forEachSurvivor(int u, long[] row, IntConsumer survivor) {
    long reached = distance[u];
    for (int from = undirected ? u : 0; holds(u) && from < row.length; from += STRETCH) {
      int to = Math.min(row.length, from + STRETCH);
      for (int v = anyBelow(reached, row, allowed, from, to) ? from : to; v < to; v++) {
        if (reached + row[v] < allowed[v]) {
          survivor.accept(v);
        }
      }
    }
  }

  /** Without a branch, so that the JIT turns it into vector instructions. */
  private static boolean anyBelow(long reached, long[] row, long[] allowed, int from, int to) {
    long signs = 0;
    for (int v = from; v < to; v++) {
      signs |= reached + row[v] - allowed[v];
    }
    return signs < 0;
  }
}
