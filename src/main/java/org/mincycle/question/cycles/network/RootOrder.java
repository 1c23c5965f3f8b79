package org.mincycle.question.cycles.network;

import java.util.Arrays;
import org.mincycle.work.IntList;

/**
 * Takes a graph apart: a root, then every vertex that can lie on no cycle without it, then the next
 * root. So a ring has one root, and each cycle's first vertex to go is a root.
 */
final class RootOrder {
  /** The vertices in the order they went, less those that were never on a cycle. */
  final IntList order = new IntList();

  /** The places of the roots in that order. */
  final IntList roots = new IntList();

  private final LinkSubset links;
  private final int[] start;
  private final int[] incident;
  private final int[] ways;
  private final int[] waysIn;
  private final int[] waysOut;
  private final boolean[] gone;

  /** If a vertex is given, and not -1, it is the only root. */
  RootOrder(LinkSubset links, int[] preference, int onlyRoot) {
    int n = links.vertexCount;
    this.links = links;
    ways = new int[n];
    waysIn = new int[n];
    waysOut = new int[n];
    gone = new boolean[n];
    for (int link = 0; link < links.size; link++) {
      count(link, links.from[link], true, 1);
      count(link, links.to[link], false, 1);
    }
    start = new int[n + 1];
    for (int v = 0; v < n; v++) {
      start[v + 1] = start[v] + ways[v];
    }
    incident = new int[start[n]];
    int[] next = Arrays.copyOf(start, n);
    for (int link = 0; link < links.size; link++) {
      incident[next[links.from[link]]++] = link;
      incident[next[links.to[link]]++] = link;
    }
    for (int v = 0; v < n; v++) {
      if (!gone[v] && isDeadEnd(v)) {
        remove(v);
      }
    }
    order.clear();
    if (onlyRoot >= 0) {
      if (gone[onlyRoot]) {
        return;
      }
      roots.add(0);
      remove(onlyRoot);
    }
    for (int v : preference) {
      if (!gone[v]) {
        if (onlyRoot < 0) {
          roots.add(order.size());
        }
        remove(v);
      }
    }
  }

  private void count(int link, int end, boolean tail, int change) {
    ways[end] += change;
    waysOut[end] += tail || !links.directed[link] ? change : 0;
    waysIn[end] += !tail || !links.directed[link] ? change : 0;
  }

  private boolean isDeadEnd(int v) {
    return ways[v] < 2 || waysIn[v] == 0 || waysOut[v] == 0;
  }

  private void remove(int first) {
    int done = order.size();
    order.add(first);
    gone[first] = true;
    while (done < order.size()) {
      int u = order.get(done++);
      for (int i = start[u]; i < start[u + 1]; i++) {
        int v = links.otherEnd(incident[i], u);
        if (!gone[v]) {
          count(incident[i], v, links.from[incident[i]] == v, -1);
          if (isDeadEnd(v)) {
            gone[v] = true;
            order.add(v);
          }
        }
      }
    }
  }
}
