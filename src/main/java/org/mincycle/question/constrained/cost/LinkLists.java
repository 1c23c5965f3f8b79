package org.mincycle.question.constrained.cost;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.mincycle.work.Order;
import org.mincycle.work.Parallel;

/** Each vertex's links, without loops: those of v are at {@code start[v]} to {@code start[v+1]}. */
public final class LinkLists {
  public static final double BYTES_PER_ENTRY = 16;

  private static final int SHORT_LIST = 24;
  private static final int VERTICES_PER_TASK = 64;

  /** How arcs are followed. An edge is always listed at both ends. */
  public enum Way {
    FORWARDS,
    BACKWARDS,
    BOTH
  }

  public final int[] start;
  public final int[] target;
  public final int[] link;

  /** The estimates, once the lists are sorted by them. */
  public double[] weight = {};

  public LinkLists(CostedLinks net, Way way, IntPredicate kept) {
    int n = net.vertexCount();
    int[] tails = way == Way.BACKWARDS ? net.to : net.from;
    int[] heads = way == Way.BACKWARDS ? net.from : net.to;
    start = new int[n + 1];
    for (int i = 0; i < tails.length; i++) {
      if (tails[i] != heads[i] && kept.test(i)) {
        start[tails[i] + 1]++;
        start[heads[i] + 1] += way == Way.BOTH || !net.directed[i] ? 1 : 0;
      }
    }
    for (int v = 0; v < n; v++) {
      start[v + 1] += start[v];
    }
    target = new int[start[n]];
    link = new int[start[n]];
    int[] next = Arrays.copyOf(start, n);
    for (int i = 0; i < tails.length; i++) {
      if (tails[i] != heads[i] && kept.test(i)) {
        put(next[tails[i]]++, heads[i], i);
        if (way == Way.BOTH || !net.directed[i]) {
          put(next[heads[i]]++, tails[i], i);
        }
      }
    }
  }

  public static LinkLists leaving(CostedLinks net) {
    return new LinkLists(net, Way.FORWARDS, link -> true);
  }

  public static LinkLists entering(CostedLinks net) {
    return new LinkLists(net, Way.BACKWARDS, link -> true);
  }

  private void put(int at, int vertex, int id) {
    target[at] = vertex;
    link[at] = id;
  }

  public int vertexCount() {
    return start.length - 1;
  }

  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }

  /** Orders every list lightest first, so that a scan can stop early. Returns this. */
  public LinkLists sorted(CostedLinks net, Parallel parallel) {
    weight = new double[link.length];
    int n = vertexCount();
    parallel
        .forSteps(link.length)
        .forEach(
            (n + VERTICES_PER_TASK - 1) / VERTICES_PER_TASK,
            task -> {
              int first = task * VERTICES_PER_TASK;
              for (int v = first; v < Math.min(n, first + VERTICES_PER_TASK); v++) {
                if (degree(v) > SHORT_LIST) {
                  presort(net, start[v], start[v + 1]);
                }
                insert(net, start[v], start[v + 1]);
              }
            });
    return this;
  }

  private void presort(CostedLinks net, int from, int to) {
    int[] targets = Arrays.copyOfRange(target, from, to);
    int[] links = Arrays.copyOfRange(link, from, to);
    long[] keys = new long[links.length];
    Arrays.setAll(keys, i -> key(net.weight[links[i]]));
    int at = from;
    for (int i : Order.byKey(keys, 0, keys.length)) {
      put(at++, targets[i], links[i]);
    }
  }

  private void insert(CostedLinks net, int from, int to) {
    for (int i = from; i < to; i++) {
      int movedTarget = target[i];
      int movedLink = link[i];
      double moved = net.weight[movedLink];
      int at = i;
      for (; at > from && weight[at - 1] > moved; at--) {
        put(at, target[at - 1], link[at - 1]);
        weight[at] = weight[at - 1];
      }
      put(at, movedTarget, movedLink);
      weight[at] = moved;
    }
  }

  /** An integer that sorts as the number does. */
  public static long key(double number) {
    long bits = Double.doubleToLongBits(number);
    return bits ^ (bits >> 63 >>> 1);
  }
}
