package org.mincycle.matrix;

import java.util.Arrays;
import java.util.Optional;
import org.mincycle.graph.cycle.Candidate;
import org.mincycle.graph.store.LinkBlock;
import org.mincycle.graph.store.Links;
import org.mincycle.lane.Lane;
import org.mincycle.work.Cancelled;
import org.mincycle.work.IntList;
import org.mincycle.work.Parallel;

/**
 * Links as a square matrix, and Dijkstra's algorithm on it, which traces the matrix methods'
 * cycles.
 */
public final class WeightMatrix {
  private WeightMatrix() {}

  /** The narrowest lane for these links, whose weights are not negative. */
  public static Lane laneOf(Links links) {
    return Lane.holding(links.heaviest());
  }

  public static Matrix of(Links links, Parallel parallel) {
    return of(links, laneOf(links), 0, parallel);
  }

  /** Entry [u][v] is the weight from u to v less the shift; infinite if that overflows the lane. */
  public static Matrix of(Links links, Lane lane, long shift, Parallel parallel) {
    Matrix matrix = Matrix.infinite(lane, links.vertexCount(), links.vertexCount());
    links.forEachBlock(
        parallel,
        (block, index) -> {
          scatter(block, block.from, block.to, shift, matrix);
          if (!block.directed) {
            scatter(block, block.to, block.from, shift, matrix);
          }
        });
    return matrix;
  }

  private static void scatter(LinkBlock block, int[] from, int[] to, long shift, Matrix matrix) {
    for (int i = 0; i < block.size; i++) {
      matrix.set(from[i], to[i], block.weight[i] - shift);
    }
  }

  /** The lightest cycle through a vertex of a directed graph, if it weighs less than the bound. */
  public static Optional<Candidate> cycleThrough(Rows weights, int vertex, long bound) {
    return path(weights, vertex, vertex, false, bound);
  }

  /** The lightest cycle that takes the link from b to c, if it weighs less than the bound. */
  public static Optional<Candidate> cycleAlong(
      Rows weights, int b, int c, boolean edge, long bound) {
    long link = weights.entry(b, c);
    return path(weights, c, b, edge, bound - link)
        .map(back -> new Candidate(back.weight() + link, back.vertices()));
  }

  /** A shortest path of at least one link, or two if {@code detour}. Each vertex is listed once. */
  private static Optional<Candidate> path(
      Rows weights, int source, int goal, boolean detour, long bound) {
    int n = weights.rows();
    long[] distance = new long[n];
    Arrays.fill(distance, bound);
    long[] settled = new long[n]; // Infinity once settled, which spares a branch.
    int[] parent = new int[n];
    long[] row = new long[n];
    if (source != goal) {
      distance[source] = 0;
      settled[source] = Matrix.INFINITY;
    }
    long reached = 0;
    int u = source;
    Rows.Reader reader = weights.reader();
    do {
      Cancelled.check();
      reader.read(u, row);
      if (detour && u == source) {
        row[goal] = Matrix.INFINITY;
      }
      relax(u, reached, row, distance, parent);
      u = nearest(distance, settled, goal);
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

  private static void relax(int u, long reached, long[] row, long[] distance, int[] parent) {
    for (int v = 0; v < row.length; v++) {
      if (reached + row[v] < distance[v]) {
        distance[v] = reached + row[v];
        parent[v] = u;
      }
    }
  }

  /** The goal wins ties, so the search ends when nothing nearer is left. */
  private static int nearest(long[] distance, long[] settled, int goal) {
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
