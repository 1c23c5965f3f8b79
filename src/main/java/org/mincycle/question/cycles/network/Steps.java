package org.mincycle.question.cycles.network;

import java.util.Arrays;

/**
 * The ways out of each vertex of a network, or into it, lightest first. Those of v are at {@code
 * start[v]} up to {@code start[v + 1]}. An edge is at both its ends, and a loop is there once.
 */
public final class Steps {
  public final int[] start;
  public final int[] target;

  /** The network's number for each step's link. */
  public final int[] link;

  public final WideNumbers weights;

  /** Where each link stands as a step from its tail, and after that, from its head. */
  private final int[] places;

  /** The tails and heads are the network's numbers for the ends of the table's links. */
  Steps(int vertexCount, int[] tails, int[] heads, LinkSubset table, int[] links) {
    start = new int[vertexCount + 1];
    for (int i = 0; i < links.length; i++) {
      start[tails[i] + 1]++;
      start[heads[i] + 1] += table.directed[links[i]] || tails[i] == heads[i] ? 0 : 1;
    }
    for (int v = 0; v < vertexCount; v++) {
      start[v + 1] += start[v];
    }
    target = new int[start[vertexCount]];
    link = new int[target.length];
    weights = new WideNumbers(target.length, table.weights.width);
    places = new int[2 * links.length];
    int[] next = Arrays.copyOf(start, vertexCount);
    for (int i = 0; i < links.length; i++) {
      places[2 * i] = next[tails[i]];
      places[2 * i + 1] = next[heads[i]];
      put(next[tails[i]]++, heads[i], i, table, links[i]);
      if (!table.directed[links[i]] && tails[i] != heads[i]) {
        put(next[heads[i]]++, tails[i], i, table, links[i]);
      }
    }
  }

  private void put(int step, int to, int number, LinkSubset table, int inTable) {
    target[step] = to;
    link[step] = number;
    weights.copy(step, table.weights, inTable);
  }

  /** The step that takes a link to a vertex. There must be one. */
  public int along(int link, int to) {
    return places[2 * link + (target[places[2 * link]] == to ? 0 : 1)];
  }

  public int degree(int vertex) {
    return start[vertex + 1] - start[vertex];
  }
}
