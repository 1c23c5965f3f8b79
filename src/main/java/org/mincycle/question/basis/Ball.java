package org.mincycle.question.basis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mincycle.work.IntList;
import org.mincycle.work.Memory;

/**
 * A tree of shortest paths from a source, and the cycles through the source that one more edge
 * closes. Any cycle through the source is a sum of some of these and of cycles that avoid it, none
 * of them heavier. Each thread needs its own.
 */
final class Ball {
  /** Receives the cycles whose class is not 0. */
  @FunctionalInterface
  interface Visitor {
    /** The weight is lent for the call only, during which {@link #cycle} gives the edges. */
    void visit(long[] weight, Bits cycleClass, int closingEdge);
  }

  /** The heaviest cycle wanted. A visitor may lower it. */
  final long[] bound;

  /**
   * The least weight of a cycle that was passed over for being above the bound is at least this.
   */
  final long[] passedOver;

  private final Network network;
  private final Lengths lengths;
  private final long[] distance;
  private final long[] sum;
  private final Frontier frontier;

  /** Twice the number of the search that reached a vertex, plus one once it is settled. */
  private final int[] state;

  private final int[] parentEdge;

  /** The first vertex after the source on the path. */
  private final int[] branch;

  /** The class of the path, once it has been asked for. */
  private final @Nullable Bits[] pathClass;

  private final IntList path = new IntList();
  private int reached;
  private int source;

  Ball(Network network, Lengths lengths) {
    int n = network.vertexCount();
    Memory.require(28.0 * n, "a cycle basis of this graph");
    this.network = network;
    this.lengths = lengths;
    this.bound = lengths.array(1);
    this.passedOver = lengths.array(1);
    this.sum = lengths.array(1);
    this.distance = lengths.array(n);
    this.frontier = new Frontier(lengths, distance);
    this.state = new int[n];
    this.parentEdge = new int[n];
    this.branch = new int[n];
    this.pathClass = new Bits[n];
  }

  /**
   * Searches out to half the bound.
   *
   * @param rank vertices of a lower rank than the source's are left out
   * @param floor lighter cycles are known to be of class 0
   */
  void search(int from, int[] rank, Bits[] classes, long[] floor, Visitor visitor) {
    begin(from);
    while (!frontier.isEmpty()) {
      int u = frontier.removeNearest();
      lengths.add(distance, u, distance, u, sum);
      if (isTooHeavy()) {
        return;
      }
      state[u] = reached + 1;
      scan(u, rank, classes, floor, visitor);
    }
  }

  private void begin(int from) {
    if (reached > Integer.MAX_VALUE - 4) {
      Arrays.fill(state, 0);
      reached = 0;
    }
    reached += 2;
    source = from;
    Arrays.fill(sum, 0);
    lengths.copy(sum, distance, from);
    parentEdge[from] = -1;
    branch[from] = from;
    pathClass[from] = Bits.ZERO;
    frontier.clear();
    frontier.add(from);
  }

  private void scan(int u, int[] rank, Bits[] classes, long[] floor, Visitor visitor) {
    for (int slot = network.start[u]; slot < network.start[u + 1]; slot++) {
      int v = network.neighbour[slot];
      int edge = network.edgeAt[slot];
      lengths.add(distance, u, lengths.ofSlots, slot, sum);
      if (state[v] < reached) {
        if (rank[v] > rank[source]) {
          state[v] = reached;
          hang(v, u, edge);
          frontier.add(v);
        }
      } else if (state[v] == reached) {
        if (lengths.isBelow(sum, 0, distance, v)) {
          hang(v, u, edge);
          frontier.nearer(v);
        }
      } else if (branch[v] != branch[u] && edge != parentEdge[u]) {
        lengths.add(sum, 0, distance, v, sum);
        if (!lengths.isBelow(sum, 0, floor, 0) && !isTooHeavy()) {
          close(edge, classes, visitor);
        }
      }
    }
  }

  private void hang(int v, int parent, int edge) {
    lengths.copy(sum, distance, v);
    parentEdge[v] = edge;
    branch[v] = parent == source ? v : branch[parent];
    pathClass[v] = null;
  }

  private boolean isTooHeavy() {
    boolean heavy = lengths.isBelow(bound, 0, sum, 0);
    if (heavy && lengths.isBelow(sum, 0, passedOver, 0)) {
      lengths.copy(sum, passedOver, 0);
    }
    return heavy;
  }

  private void close(int edge, Bits[] classes, Visitor visitor) {
    Bits out = classOfPath(network.from[edge], classes).plus(classes[edge]);
    Bits back = classOfPath(network.to[edge], classes);
    if (!out.equals(back)) {
      visitor.visit(sum, out.plus(back), edge);
    }
  }

  private Bits classOfPath(int end, Bits[] classes) {
    path.clear();
    Bits known;
    for (int v = end; (known = pathClass[v]) == null; v = network.otherEnd(parentEdge[v], v)) {
      path.add(v);
    }
    while (!path.isEmpty()) {
      int v = path.removeLast();
      known = known.plus(classes[parentEdge[v]]);
      pathClass[v] = known;
    }
    return known;
  }

  /** The edges, in order, of the cycle that an edge closes. */
  int[] cycle(int closingEdge) {
    path.clear();
    climb(network.from[closingEdge]);
    path.reverse();
    path.add(closingEdge);
    climb(network.to[closingEdge]);
    return path.toArray();
  }

  private void climb(int end) {
    for (int v = end; v != source; v = network.otherEnd(parentEdge[v], v)) {
      path.add(parentEdge[v]);
    }
  }
}
