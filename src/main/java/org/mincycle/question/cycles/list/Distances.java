package org.mincycle.question.cycles.list;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.mincycle.question.cycles.network.RootedGraph;
import org.mincycle.question.cycles.network.Steps;
import org.mincycle.question.cycles.network.WideNumbers;

/**
 * How far each later vertex is from reaching a root, by weight or by links, out to a radius. If odd
 * cycles are sought, a vertex has a distance for each parity. Dijkstra's algorithm, which needs no
 * heap where all links are alike.
 */
public final class Distances {
  /** The steps that the last search looked at. */
  long work;

  private final Steps in;
  private final WideNumbers lengths;

  /** All ones if each step has a length of its own, and 0 if there is one for all. */
  private final int lengthMask;

  private final int parityBit;

  /** After the states come the least distance beyond the radius, and a sum in the making. */
  private final WideNumbers distances;

  private final int beyond;
  private final int sum;
  private final int[] stamps;
  private final int[] queue;
  private final int[] positions;
  private int stamp;
  private int head;
  private int tail;

  public Distances(RootedGraph network, boolean byLinks) {
    in = network.in;
    lengths = byLinks ? new WideNumbers(1, 1) : in.weights;
    if (byLinks) {
      lengths.init(0, 1);
    }
    lengthMask = byLinks || network.oneWeight ? 0 : -1;
    parityBit = network.constraints.odd() ? 1 : 0;
    beyond = network.size << parityBit;
    sum = beyond + 1;
    distances = new WideNumbers(beyond + 2, lengths.width);
    stamps = new int[beyond];
    queue = new int[beyond];
    positions = new int[lengthMask == 0 ? 0 : beyond];
  }

  /**
   * Returns false if it gave up, for having looked at more steps than the budget.
   *
   * @param lastLinks the links by which the root may be entered
   * @param usable the vertices that may be passed
   */
  public boolean search(
      int root, BigInteger radius, IntPredicate lastLinks, IntPredicate usable, long budget) {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 1;
    }
    head = 0;
    tail = 0;
    work = 0;
    distances.set(beyond, radius.add(BigInteger.ONE));
    distances.set(root << parityBit, BigInteger.ZERO);
    relax(root << parityBit, root, lastLinks, usable);
    while (head < tail && work <= budget) {
      relax(lengthMask == 0 ? queue[head++] : popNearest(), root, lastLinks, usable);
    }
    return head == tail;
  }

  private void relax(int state, int root, IntPredicate lastLinks, IntPredicate usable) {
    int u = state >> parityBit;
    int parity = ~state & parityBit;
    int s = in.start[u];
    for (int end = in.start[u + 1]; s < end; s++) {
      distances.setSum(sum, distances, state, lengths, s & lengthMask);
      if (!distances.less(sum, distances, beyond)) {
        break;
      }
      int v = in.target[s];
      if (v > root && (u != root || lastLinks.test(in.link[s]))) {
        int next = v << parityBit | parity;
        if (stamps[next] != stamp) {
          if (usable.test(v)) {
            stamps[next] = stamp;
            lower(next, tail++);
          }
        } else if (lengthMask != 0 && distances.less(sum, distances, next)) {
          lower(next, positions[next]);
        }
      }
    }
    work += 1 + s - in.start[u];
  }

  private void lower(int state, int position) {
    distances.copy(state, distances, sum);
    if (lengthMask == 0) {
      queue[position] = state;
      return;
    }
    int at = position;
    while (at > 0 && distances.less(state, distances, queue[(at - 1) >> 1])) {
      place(queue[(at - 1) >> 1], at);
      at = (at - 1) >> 1;
    }
    place(state, at);
  }

  private int popNearest() {
    int nearest = queue[0];
    int state = queue[--tail];
    int at = 0;
    for (int child = 1; child < tail; child = 2 * at + 1) {
      if (child + 1 < tail && distances.less(queue[child + 1], distances, queue[child])) {
        child++;
      }
      if (!distances.less(queue[child], distances, state)) {
        break;
      }
      place(queue[child], at);
      at = child;
    }
    place(state, at);
    return nearest;
  }

  private void place(int state, int position) {
    queue[position] = state;
    positions[state] = position;
  }

  boolean reached(int vertex) {
    int state = vertex << parityBit;
    return stamps[state] == stamp || stamps[state | parityBit] == stamp;
  }

  /**
   * Whether a path that has come to a vertex by so many links, at the cost {@code spent[at]}, may
   * get back to the root for no more than {@code limit[0]} in all.
   */
  public boolean allows(int vertex, int links, WideNumbers spent, int at, WideNumbers limit) {
    int state = vertex << parityBit | (~links & parityBit);
    distances.setSum(sum, spent, at, distances, stamps[state] == stamp ? state : beyond);
    return !limit.less(0, distances, sum);
  }
}
