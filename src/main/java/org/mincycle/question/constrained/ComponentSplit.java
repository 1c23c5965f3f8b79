package org.mincycle.question.constrained;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.mincycle.graph.Graph;
import org.mincycle.graph.store.Adjacency;
import org.mincycle.question.Constraints;
import org.mincycle.question.constrained.cost.CostedLinks;
import org.mincycle.question.constrained.cost.LinkGroups;
import org.mincycle.question.constrained.cost.LinkLists;
import org.mincycle.question.constrained.walks.LengthRules;
import org.mincycle.work.Cancelled;
import org.mincycle.work.IntList;

/**
 * Tarjan's depth-first search, without recursion: for strongly connected components, or for the
 * blocks that remain connected without any one vertex. Every cycle lies within one of each.
 */
public final class ComponentSplit {
  private final int[] start;
  private final int[] target;
  private final boolean blocks;

  /** When the search reached each vertex, from 1. */
  private final int[] reached;

  /** Each vertex's component, or the block of the link to its parent. */
  private final int[] label;

  private final boolean[] oddDepth;
  private final IntList sizes = new IntList();

  private ComponentSplit(LinkLists exits, boolean blocks) {
    this(exits.start, exits.target, blocks);
  }

  private ComponentSplit(int[] start, int[] target, boolean blocks) {
    int n = start.length - 1;
    this.start = start;
    this.target = target;
    this.blocks = blocks;
    this.reached = new int[n];
    this.label = new int[n];
    this.oddDepth = new boolean[n];
    Arrays.fill(label, -1);
    int[] low = new int[n];
    int[] next = Arrays.copyOf(start, n);
    IntList path = new IntList();
    IntList open = new IntList();
    for (int root = 0, clock = 0; root < n; root++) {
      for (int v = reached[root] == 0 ? root : -1; v >= 0; v = advance(path, open, next, low)) {
        reached[v] = low[v] = ++clock;
        oddDepth[v] = path.size() % 2 == 1;
        path.add(v);
        open.add(v);
      }
      open.clear();
    }
    Cancelled.check();
  }

  /** Backs up to the next vertex that is not yet reached, or -1. */
  private int advance(IntList path, IntList open, int[] next, int[] low) {
    while (!path.isEmpty()) {
      int u = path.last();
      while (next[u] < start[u + 1]) {
        int v = target[next[u]++];
        if (reached[v] == 0) {
          return v;
        }
        low[u] = label[v] < 0 ? Math.min(low[u], reached[v]) : low[u];
      }
      path.removeLast();
      int parent = path.isEmpty() ? u : path.last();
      if (blocks ? parent != u && low[u] >= reached[parent] : low[u] == reached[u]) {
        int size = blocks ? 1 : 0;
        for (; label[u] < 0; size++) {
          label[open.removeLast()] = sizes.size();
        }
        sizes.add(size);
      }
      low[parent] = Math.min(low[parent], low[u]);
    }
    return -1;
  }

  /** The number of each vertex's strongly connected component, where an edge leads both ways. */
  public static int[] components(Graph graph) {
    Adjacency out = Adjacency.leaving(graph.scaled().links());
    return new ComponentSplit(out.start, out.target, false).label;
  }

  private boolean joins(CostedLinks net, int link) {
    return label[net.from[link]] == label[net.to[link]];
  }

  /** The blocks of the kept links that may hold a wanted cycle of three or more links. */
  static LinkGroups blocks(CostedLinks net, IntPredicate kept, Constraints wanted) {
    IntPredicate cyclic = kept;
    if (net.hasArcs()) {
      ComponentSplit strong =
          new ComponentSplit(new LinkLists(net, LinkLists.Way.FORWARDS, kept), false);
      cyclic = link -> strong.joins(net, link) && kept.test(link);
    }
    ComponentSplit split = new ComponentSplit(new LinkLists(net, LinkLists.Way.BOTH, cyclic), true);
    int count = split.sizes.size();
    boolean[] rightParity = new boolean[count];
    boolean[] anchored = new boolean[count];
    Anchor anchor = new Anchor(wanted);
    int[] group = new int[net.size()];
    for (int link = 0; link < group.length; link++) {
      int u = net.from[link];
      int v = net.to[link];
      int block = split.label[split.reached[u] > split.reached[v] ? u : v];
      group[link] = u != v && cyclic.test(link) ? block : -1;
      if (group[link] >= 0) {
        rightParity[block] |= !wanted.odd() || split.oddDepth[u] == split.oddDepth[v];
        anchored[block] |= anchor.isMetBy(net, link);
      }
    }
    int fewest = LengthRules.fewestLinks(wanted);
    for (int link = 0; link < group.length; link++) {
      int block = group[link];
      if (block >= 0
          && !(rightParity[block] && anchored[block] && split.sizes.get(block) >= fewest)) {
        group[link] = -1;
      }
    }
    return new LinkGroups(net, group, count);
  }
}
