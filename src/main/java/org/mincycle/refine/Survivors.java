package org.mincycle.refine;

import java.util.Arrays;
import org.mincycle.graph.store.Adjacency;
import org.mincycle.graph.store.Links;
import org.mincycle.matrix.Rows;
import org.mincycle.matrix.WeightMatrix;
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

  private Survivors() {}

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
    Rows weights = Rows.of(WeightMatrix.of(links, parallel));
    SuspectBall[] balls = new SuspectBall[suspects.length];
    parallel.forEach(
        suspects.length,
        i ->
            balls[i] =
                new SuspectBall(
                    weights, links.arcCount() == 0, links.lightest(), limit, suspects[i]));
    long[][] pairs = new long[n][(n + 63) / 64]; // A bit for each pair, set both ways round.
    weights.forEach(
        parallel,
        (u, row) -> {
          for (SuspectBall ball : balls) {
            ball.forEachSurvivor(u, row, v -> mark(pairs, u, v));
          }
        });
    return (u, v, weight) -> (pairs[u][v >> 6] >>> v & 1) != 0;
  }

  /** One search from all suspects at once. */
  private static LinkFilter nearby(Links links, int[] suspects, long limit) {
    Adjacency out = Adjacency.leaving(links);
    long reach = SuspectBall.reach(limit, links.arcCount() == 0);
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

  private static void mark(long[][] pairs, int u, int v) {
    synchronized (pairs) {
      pairs[u][v >> 6] |= 1L << v;
      pairs[v][u >> 6] |= 1L << u;
    }
  }
}
