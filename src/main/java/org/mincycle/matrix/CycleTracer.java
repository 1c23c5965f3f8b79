package org.mincycle.matrix;

import java.util.Arrays;
import java.util.Optional;
import org.mincycle.graph.cycle.Candidate;
import org.mincycle.work.Cancelled;
import org.mincycle.work.IntList;

/**
 * Dijkstra's algorithm on a matrix, which traces the matrix methods' cycles. They know the weight
 * already, so a search ends at the first cycle that is light {@code enough}; 0 asks for the
 * lightest.
 */
public final class CycleTracer {
  private final Rows.Reader reader;
  private final int source;
  private final int goal;
  private final long[] distance;

  /** Infinity once settled, which spares a branch. */
  private final long[] settled;

  private final int[] parent;
  private final long[] row;

  /** The links into the goal if they are known, which saves the last level of the search. */
  private final long[] lastLinks;

  private CycleTracer(
      Rows weights, int vertices, int source, int goal, long bound, long[] lastLinks) {
    this.reader = weights.reader();
    this.source = source;
    this.goal = goal;
    this.lastLinks = lastLinks;
    distance = new long[vertices];
    Arrays.fill(distance, bound);
    settled = new long[vertices];
    parent = new int[vertices];
    row = new long[weights.columns()];
    if (source != goal) {
      distance[source] = 0;
      settled[source] = Matrix.INFINITY;
    }
  }

  /** A cycle below the bound through a vertex of a directed graph, among its first vertices. */
  public static Optional<Candidate> through(
      Rows weights, int vertices, int vertex, long enough, long bound) {
    return new CycleTracer(weights, vertices, vertex, vertex, bound, new long[0])
        .path(false, enough, bound);
  }

  /** A cycle below the bound that takes the link from b to c. */
  public static Optional<Candidate> along(
      Rows weights, boolean symmetric, int b, int c, boolean edge, long enough, long bound) {
    long[] fromB = new long[weights.columns()];
    weights.reader().read(b, fromB);
    long link = fromB[c];
    return new CycleTracer(
            weights, weights.rows(), c, b, bound - link, symmetric ? fromB : new long[0])
        .path(edge, enough - link, bound - link)
        .map(back -> new Candidate(back.weight() + link, back.vertices()));
  }

  /** A path of at least one link, or two if {@code detour}. Each vertex is listed once. */
  private Optional<Candidate> path(boolean detour, long enough, long bound) {
    long reached = 0;
    int u = source;
    do {
      Cancelled.check();
      reader.read(u, row);
      if (detour && u == source) {
        row[goal] = Matrix.INFINITY;
      }
      relax(u, reached);
      u = distance[goal] <= enough ? goal : nearest();
      reached = distance[u];
      settled[u] = Matrix.INFINITY;
    } while (u != goal);
    if (reached >= bound) {
      return Optional.empty();
    }
    IntList vertices = new IntList();
    for (int v = source == goal ? parent[goal] : goal; v != source; v = parent[v]) {
      vertices.add(v);
    }
    vertices.add(source);
    vertices.reverse();
    return Optional.of(new Candidate(reached, vertices.toArray()));
  }

  private void relax(int u, long reached) {
    for (int v = 0; v < distance.length; v++) {
      if (reached + row[v] < distance[v]) {
        distance[v] = reached + row[v];
        parent[v] = u;
        if (v < lastLinks.length && distance[v] + lastLinks[v] < distance[goal]) {
          distance[goal] = distance[v] + lastLinks[v];
          parent[goal] = v;
        }
      }
    }
  }

  /** The goal wins ties, so the search ends when nothing nearer is left. */
  private int nearest() {
    int nearest = goal;
    long least = distance[goal];
    for (int v = 0; v < distance.length; v++) {
      if ((distance[v] | settled[v]) < least) {
        least = distance[v];
        nearest = v;
      }
    }
    return nearest;
  }
}
