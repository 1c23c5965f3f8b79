package org.mincycle.graph.store;

import java.util.Arrays;
import org.mincycle.work.Memory;
import org.mincycle.work.MissingResource;
import org.mincycle.work.Order;
import org.mincycle.work.Parallel;

/**
 * Each vertex's links in compressed rows: those of v are at {@code start[v]} up to {@code start[v +
 * 1]}. An edge is listed at both ends.
 */
public final class Adjacency {
  private static final long MOST_ENTRIES = Integer.MAX_VALUE - 8;
  private static final int SHORT_LIST = 24;
  private static final int VERTICES_PER_TASK = 256;

  public final int[] start;
  public final int[] target;
  public final long[] weight;
  public final boolean[] edge;

  private Adjacency(Links links, boolean reversed) {
    if (entries(links) > MOST_ENTRIES) {
      throw new MissingResource(
          "adjacency lists hold at most 2^31 entries, and this graph needs more");
    }
    Memory.require(bytes(links), "listing the links of this graph");
    int n = links.vertexCount();
    start = new int[n + 1];
    target = new int[(int) entries(links)];
    weight = new long[target.length];
    edge = new boolean[target.length];
    links.forEachBlock(Parallel.SERIAL, (block, index) -> count(block, reversed));
    for (int v = 0; v < n; v++) {
      start[v + 1] += start[v];
    }
    int[] next = Arrays.copyOf(start, n);
    links.forEachBlock(Parallel.SERIAL, (block, index) -> place(block, reversed, next));
  }

  /** The links that leave each vertex, in the order of the blocks. */
  public static Adjacency leaving(Links links) {
    return new Adjacency(links, false);
  }

  /** The links that enter each vertex; a target is then where the link comes from. */
  public static Adjacency entering(Links links) {
    return new Adjacency(links, true);
  }

  /** The memory that one adjacency takes, or infinity if there can be none. */
  public static double bytes(Links links) {
    return entries(links) > MOST_ENTRIES
        ? Double.POSITIVE_INFINITY
        : 13.0 * entries(links) + 8.0 * links.vertexCount();
  }

  private static long entries(Links links) {
    return 2 * links.edgeCount() + links.arcCount();
  }

  public int vertexCount() {
    return start.length - 1;
  }

  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }

  private void count(LinkBlock block, boolean reversed) {
    int[] tails = reversed ? block.to : block.from;
    int[] heads = reversed ? block.from : block.to;
    for (int i = 0; i < block.size; i++) {
      start[tails[i] + 1]++;
      if (!block.directed) {
        start[heads[i] + 1]++;
      }
    }
  }

  private void place(LinkBlock block, boolean reversed, int[] next) {
    int[] tails = reversed ? block.to : block.from;
    int[] heads = reversed ? block.from : block.to;
    for (int i = 0; i < block.size; i++) {
      put(next[tails[i]]++, heads[i], block.weight[i], !block.directed);
      if (!block.directed) {
        put(next[heads[i]]++, tails[i], block.weight[i], true);
      }
    }
  }

  private void put(int at, int to, long linkWeight, boolean undirected) {
    target[at] = to;
    weight[at] = linkWeight;
    edge[at] = undirected;
  }

  /** Orders every list lightest first, so that a scan can stop early. Returns this. */
  public Adjacency sortByWeight(Parallel parallel) {
    int n = vertexCount();
    parallel
        .forSteps(target.length)
        .forEach(
            (n + VERTICES_PER_TASK - 1) / VERTICES_PER_TASK,
            task -> {
              int first = task * VERTICES_PER_TASK;
              for (int v = first; v < Math.min(n, first + VERTICES_PER_TASK); v++) {
                if (degree(v) <= SHORT_LIST) {
                  sortShort(start[v], start[v + 1]);
                } else {
                  sortLong(start[v], start[v + 1]);
                }
              }
            });
    return this;
  }

  private void sortShort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int movedTarget = target[i];
      long movedWeight = weight[i];
      boolean movedEdge = edge[i];
      int at = i;
      for (; at > from && weight[at - 1] > movedWeight; at--) {
        put(at, target[at - 1], weight[at - 1], edge[at - 1]);
      }
      put(at, movedTarget, movedWeight, movedEdge);
    }
  }

  private void sortLong(int from, int to) {
    int[] order = Order.byKey(weight, from, to);
    int[] targets = Arrays.copyOfRange(target, from, to);
    long[] weights = Arrays.copyOfRange(weight, from, to);
    boolean[] edges = Arrays.copyOfRange(edge, from, to);
    for (int i = 0; i < order.length; i++) {
      int old = order[i] - from;
      put(from + i, targets[old], weights[old], edges[old]);
    }
  }
}
