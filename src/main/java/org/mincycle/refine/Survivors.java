package org.mincycle.refine;

import java.util.Arrays;
import org.mincycle.graph.store.Adjacency;
import org.mincycle.graph.store.Links;
import org.mincycle.graph.weight.Weights;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.WeightMatrix;
import org.mincycle.work.Cancelled;
import org.mincycle.work.Heap;
import org.mincycle.work.Memory;
import org.mincycle.work.Parallel;

/**
 * The pairs of vertices that a cycle lighter than a limit can join, if it passes through a suspect.
 * It may name more, never fewer.
 */
public final class Survivors {
  private static final int DENSE_PAIRS_PER_LINK = 32;

  /** Each suspect costs two passes over the matrix; this many cost about what a product did. */
  private static final int VERTICES_PER_SUSPECT = 64;

  private final Matrix weights;
  private final boolean undirected;
  private final long limit;

  /** A bit for each pair, set both ways round. */
  private final long[][] pairs;

  private Survivors(Links links, long limit, Parallel parallel) {
    int n = links.vertexCount();
    this.weights = WeightMatrix.of(links, parallel);
    this.undirected = links.arcCount() == 0;
    this.limit = limit;
    this.pairs = new long[n][(n + 63) / 64];
  }

  /** Whether so few suspects in a dense graph are worth a search each. */
  public static boolean areFew(int suspects, int vertices) {
    return suspects <= 2 + vertices / VERTICES_PER_SUSPECT;
  }

  /** No weight may be negative. */
  public static LinkFilter of(Links links, int[] suspects, long limit, Parallel parallel) {
    int n = links.vertexCount();
    if (links.size() * DENSE_PAIRS_PER_LINK < (long) n * n) {
      return nearby(links, suspects, limit);
    }
    double bytes = (double) n * n * (WeightMatrix.laneOf(links).bytes() + 0.125);
    if (!areFew(suspects.length, n) || !Memory.fits(bytes)) {
      return LinkFilter.ALL;
    }
    Survivors survivors = new Survivors(links, limit, parallel);
    parallel.forEach(suspects.length, i -> survivors.markFrom(suspects[i]));
    long[][] pairs = survivors.pairs;
    return (u, v, weight) -> (pairs[u][v >> 6] >>> v & 1) != 0;
  }

  /** One search from all suspects at once. */
  private static LinkFilter nearby(Links links, int[] suspects, long limit) {
    Adjacency out = Adjacency.leaving(links);
    long reach = reach(limit, links.arcCount() == 0);
    long[] distance = new long[links.vertexCount()];
    Arrays.fill(distance, reach);
    Heap queue = new Heap();
    for (int suspect : suspects) {
      distance[suspect] = 0;
      queue.push(0, suspect);
    }
    while (!queue.isEmpty()) {
      long reached = queue.leastKey();
      int u = queue.pop();
      for (int i = out.start[u]; reached == distance[u] && i < out.start[u + 1]; i++) {
        if (reached + out.weight[i] < distance[out.target[i]]) {
          distance[out.target[i]] = reached + out.weight[i];
          queue.push(reached + out.weight[i], out.target[i]);
        }
      }
    }
    return (u, v, weight) -> distance[u] < reach && distance[v] < reach;
  }

  /** Every vertex of an undirected cycle is within half its weight of every other. */
  private static long reach(long limit, boolean undirected) {
    return undirected ? (limit - 1) / 2 + 1 : limit;
  }

  /**
   * An edge survives if the walk out to it and back is light enough. A directed cycle weighs at
   * least the lightest through the source, plus the detour that any one of its arcs makes.
   */
  private void markFrom(int source) {
    int n = weights.rows();
    long reach = reach(limit, undirected);
    long[] row = new long[n];
    long[] distance = distancesFrom(source, reach, row);
    long lightestCycle = Weights.INFINITY;
    for (int u = 0; u < n; u++) {
      lightestCycle = Math.min(lightestCycle, distance[u] + weights.get(u, source));
    }
    // The link from u to v survives if distance[u] + its weight < allowed[v].
    long[] allowed = new long[n];
    for (int v = 0; v < n; v++) {
      if (distance[v] < reach) {
        allowed[v] = undirected ? limit - distance[v] : limit - lightestCycle + distance[v];
      }
    }
    allowed[source] = limit;
    for (int u = 0; u < n; u++) {
      if (distance[u] < reach) {
        weights.readRow(u, row);
        mark(u, distance[u], row, allowed);
      }
    }
  }

  /** Those of at least the reach are given as the reach. */
  private long[] distancesFrom(int source, long reach, long[] row) {
    long[] distance = new long[row.length];
    Arrays.fill(distance, reach);
    distance[source] = 0;
    Heap queue = new Heap();
    queue.push(0, source);
    while (!queue.isEmpty()) {
      long reached = queue.leastKey();
      int u = queue.pop();
      if (reached == distance[u]) {
        Cancelled.check();
        weights.readRow(u, row);
        relax(reached, row, distance, queue);
      }
    }
    return distance;
  }

  private static void relax(long reached, long[] row, long[] distance, Heap queue) {
    for (int v = 0; v < row.length; v++) {
      if (reached + row[v] < distance[v]) {
        distance[v] = reached + row[v];
        queue.push(distance[v], v);
      }
    }
  }

  private void mark(int u, long reached, long[] row, long[] allowed) {
    for (int v = 0; v < row.length; v++) {
      if (reached + row[v] < allowed[v]) {
        mark(u, v);
      }
    }
  }

  private synchronized void mark(int u, int v) {
    pairs[u][v >> 6] |= 1L << v;
    pairs[v][u >> 6] |= 1L << u;
  }
}
