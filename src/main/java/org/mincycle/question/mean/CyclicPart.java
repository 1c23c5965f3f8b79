package org.mincycle.question.mean;

import java.util.Arrays;
import org.mincycle.work.Cancelled;
import org.mincycle.work.IntList;

/** The arcs within strongly connected components, by Tarjan's algorithm without recursion. */
final class CyclicPart {
  private static final int CLOSED = Integer.MAX_VALUE;

  private final Digraph graph;

  /** When the search reached each vertex, from 1; {@link #CLOSED} once it has its component. */
  private final int[] reached;

  private final int[] low;
  private final int[] next;
  private final int[] component;
  private final IntList path = new IntList();
  private final IntList open = new IntList();
  private final IntList kept = new IntList();
  private int clock;

  private CyclicPart(Digraph graph) {
    this.graph = graph;
    this.reached = new int[graph.vertexCount()];
    this.low = new int[reached.length];
    this.next = Arrays.copyOf(graph.start, reached.length);
    this.component = new int[reached.length];
  }

  /** Vertices are numbered anew, and those on no cycle are left out. */
  static Digraph of(Digraph graph) {
    CyclicPart search = new CyclicPart(graph);
    for (int root = 0; root < graph.vertexCount(); root++) {
      if (search.reached[root] == 0) {
        search.enter(root);
      }
      while (!search.path.isEmpty()) {
        search.advance(search.path.last());
      }
    }
    return search.subgraph();
  }

  private void enter(int v) {
    Cancelled.check();
    reached[v] = low[v] = ++clock;
    path.add(v);
    open.add(v);
  }

  private void advance(int u) {
    while (next[u] < graph.start[u + 1]) {
      int v = graph.head[next[u]++];
      if (reached[v] == 0) {
        enter(v);
        return;
      }
      low[u] = Math.min(low[u], reached[v]);
    }
    path.removeLast();
    if (low[u] < reached[u]) {
      low[path.last()] = Math.min(low[path.last()], low[u]);
      return;
    }
    boolean cyclic = open.last() != u;
    while (reached[u] != CLOSED) {
      int member = open.removeLast();
      reached[member] = CLOSED;
      component[member] = u;
      if (cyclic) {
        kept.add(member);
      }
    }
  }

  private Digraph subgraph() {
    int[] number = low; // The search has no more use for it.
    int[] start = new int[kept.size() + 1];
    for (int i = 0; i < kept.size(); i++) {
      int u = kept.get(i);
      number[u] = i;
      start[i + 1] = start[i];
      for (int arc = graph.start[u]; arc < graph.start[u + 1]; arc++) {
        start[i + 1] += component[graph.head[arc]] == component[u] ? 1 : 0;
      }
    }
    Cancelled.check();
    Digraph part = new Digraph(start);
    for (int i = 0, at = 0; i < kept.size(); i++) {
      int u = kept.get(i);
      for (int arc = graph.start[u]; arc < graph.start[u + 1]; arc++) {
        if (component[graph.head[arc]] == component[u]) {
          part.set(at++, number[graph.head[arc]], graph.weight[arc], graph.label[arc]);
        }
      }
    }
    return part;
  }
}
