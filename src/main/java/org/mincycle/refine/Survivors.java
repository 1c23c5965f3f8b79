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

  /** Entries are looked at one by one only in a stretch this long that has a survivor. */
  private static final int STRETCH = 256;

  /**
   * The link from u to v survives if {@code distance[u]} plus its weight is below {@code
   * allowed[v]}.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Ball(long[] distance, long[] allowed) {}

  private final Matrix weights;
  private final boolean undirected;
  private final long limit;
  private final long lightest;

  /** A bit for each pair, set both ways round. */
  private final long[][] pairs;

  private Survivors(Links links, long limit, Parallel parallel) {
    int n = links.vertexCount();
    this.weights = WeightMatrix.of(links, parallel);
    this.undirected = links.arcCount() == 0;
    this.limit = limit;
    this.lightest = links.lightest();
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
    Ball[] balls = new Ball[suspects.length];
    parallel.forEach(suspects.length, i -> balls[i] = survivors.ballAround(suspects[i]));
    parallel.forEach(n, () -> new long[n], (row, u) -> survivors.markRow(u, row, balls));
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
  private Ball ballAround(int source) {
    int n = weights.rows();
    long reach = reach(limit, undirected);
    long[] row = new long[n];
    long[] distance = distancesFrom(source, reach, row);
    long lightestCycle = Weights.INFINITY;
    for (int u = 0; u < n; u++) {
      lightestCycle = Math.min(lightestCycle, distance[u] + weights.get(u, source));
    }

    long[] allowed = new long[n];
    for (int v = 0; v < n; v++) {
      if (distance[v] < reach) {
        allowed[v] = undirected ? limit - distance[v] : limit - lightestCycle + distance[v];
      }
    }
    allowed[source] = limit;
    return new Ball(distance, allowed);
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
      if (reached == distance[u] && reached + lightest < reach) {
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

  private void markRow(int u, long[] row, Ball[] balls) {
    weights.readRow(u, row);
    for (Ball ball : balls) {
      long reached = ball.distance[u];
      // An edge is seen from its lesser end.
      int from = undirected ? u : 0;
      for (; reached < reach(limit, undirected) && from < row.length; from += STRETCH) {
        int to = Math.min(row.length, from + STRETCH);
        for (int v = anyBelow(reached, row, ball.allowed, from, to) ? from : to; v < to; v++) {
          if (reached + row[v] < ball.allowed[v]) {
            mark(u, v);
          }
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

  private synchronized void mark(int u, int v) {
    pairs[u][v >> 6] |= 1L << v;
    pairs[v][u >> 6] |= 1L << u;
  }
}
