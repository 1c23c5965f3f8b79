package org.mincycle.search;

import org.mincycle.graph.store.Adjacency;
import org.mincycle.work.IntList;

/**
 * The order in which vertices leave the graph. A source is searched and then removed, and so is
 * every vertex which that leaves on no cycle: a ring needs one search, not one a vertex.
 *
 * <p>Hubs go first, which spares later searches their lists. Next come the vertices that a link
 * leads back to, in a breadth-first search: every cycle has one, and where arcs run one way round a
 * ring or a torus they are few. Otherwise neighbours follow each other.
 */
final class SourceOrder {
  /** When each vertex leaves, from 1. A search from s may enter only vertices of higher rank. */
  final int[] rank;

  final IntList sources = new IntList();

  private final Adjacency out;
  private final Adjacency in;
  private final int[] edges;
  private final int[] arcsOut;
  private final int[] arcsIn;
  private final IntList leaving = new IntList();
  private final boolean[] ledBackTo;
  private int clock;

  /** For an undirected graph {@code in} is {@code out}. */
  SourceOrder(Adjacency out, Adjacency in) {
    this.out = out;
    this.in = in;
    int n = out.vertexCount();
    rank = new int[n];
    ledBackTo = new boolean[n];
    edges = new int[n];
    arcsOut = new int[n];
    arcsIn = new int[n];
    for (int v = 0; v < n; v++) {
      for (int i = out.start[v]; i < out.start[v + 1]; i++) {
        edges[v] += out.edge[i] ? 1 : 0;
      }
      arcsOut[v] = out.degree(v) - edges[v];
      arcsIn[v] = in.degree(v) - edges[v];
    }
    for (int v : hubsFirst(breadthFirst())) {
      if (rank[v] == 0) {
        if (!onNoCycle(v)) {
          sources.add(v);
        }
        remove(v);
      }
    }
  }

  private int[] breadthFirst() {
    int[] queue = new int[rank.length];
    int[] place = new int[rank.length]; // In the queue, from 1.
    int size = 0;
    for (int head = 0, root = 0; head < queue.length; head++) {
      for (; head == size; root++) {
        if (place[root] == 0) {
          queue[size++] = root;
          place[root] = size;
        }
      }
      for (int i = out.start[queue[head]]; i < out.start[queue[head] + 1]; i++) {
        int v = out.target[i];
        if (place[v] == 0) {
          queue[size++] = v;
          place[v] = size;
        }
        ledBackTo[v] |= place[v] <= head;
      }
    }
    return queue;
  }

  /** A stable sort by {@link #lateness}. */
  private int[] hubsFirst(int[] vertices) {
    int[] next = new int[2 * Integer.SIZE + 3];
    for (int v : vertices) {
      next[lateness(v) + 1]++;
    }
    for (int i = 1; i < next.length; i++) {
      next[i] += next[i - 1];
    }
    int[] sorted = new int[vertices.length];
    for (int v : vertices) {
      sorted[next[lateness(v)]++] = v;
    }
    return sorted;
  }

  private int lateness(int v) {
    return 2 * Integer.numberOfLeadingZeros((out.degree(v) + in.degree(v)) / 16)
        + (ledBackTo[v] ? 0 : 1);
  }

  private boolean onNoCycle(int v) {
    return edges[v] == 0
        ? arcsOut[v] == 0 || arcsIn[v] == 0
        : edges[v] + arcsOut[v] + arcsIn[v] == 1;
  }

  private void remove(int first) {
    rank[first] = ++clock;
    leaving.add(first);
    while (!leaving.isEmpty()) {
      int v = leaving.removeLast();
      for (int i = out.start[v]; i < out.start[v + 1]; i++) {
        loseLink(out.target[i], out.edge[i] ? edges : arcsIn);
      }
      for (int i = in.start[v]; in != out && i < in.start[v + 1]; i++) {
        if (!in.edge[i]) {
          loseLink(in.target[i], arcsOut);
        }
      }
    }
  }

  private void loseLink(int v, int[] counts) {
    counts[v]--;
    if (rank[v] == 0 && onNoCycle(v)) {
      rank[v] = ++clock;
      leaving.add(v);
    }
  }
}
