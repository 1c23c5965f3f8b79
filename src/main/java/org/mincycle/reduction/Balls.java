package org.mincycle.reduction;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.mincycle.graph.cycle.Candidate;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.Rows;
import org.mincycle.work.Heap;
import org.mincycle.work.IntList;
import org.mincycle.work.Order;

/**
 * The paper's Cycle? and Controlled-Relax on a weight matrix: grow a ball around a source, and stop
 * when some vertex is reached a second time within the radius. The edge back to the parent is
 * skipped; as printed, it would be reported as a cycle.
 *
 * <p>The radius may only shrink from one call to the next, because neighbour lists are cut to it.
 */
final class Balls {
  /** A vertex's neighbours, lightest edge first. */
  private static final class Neighbours {
    final int[] vertex;
    final long[] weight;

    Neighbours(long[] row, long limit) {
      IntList near = new IntList();
      for (int v = 0; v < row.length; v++) {
        if (row[v] <= limit) {
          near.add(v);
        }
      }
      long[] unsorted = new long[near.size()];
      Arrays.setAll(unsorted, i -> row[near.get(i)]);
      int[] order = Order.byKey(unsorted, 0, unsorted.length);
      vertex = new int[order.length];
      weight = new long[order.length];
      for (int i = 0; i < order.length; i++) {
        vertex[i] = near.get(order[i]);
        weight[i] = unsorted[order[i]];
      }
    }
  }

  /** A cycle, and the least radius at which it is reported. It weighs at most twice that. */
  record Report(long radius, Candidate cycle) {}

  private final Rows weights;
  private final AtomicLong listBytes;
  private final long lightest;
  private final AtomicReferenceArray<Neighbours> lists;

  Balls(Rows weights, long lightest, long listBytes) {
    this.listBytes = new AtomicLong(listBytes);
    this.weights = weights;
    this.lightest = lightest;
    this.lists = new AtomicReferenceArray<>(weights.rows());
  }

  /** Whether the radius leaves no room for two edges, so that every ball is a star. */
  boolean areStars(long radius) {
    return radius < 2 * lightest;
  }

  /** The edges by which a path can leave u after entering it. On a dense graph they are few. */
  private Neighbours onward(int u, long radius, Rows.Reader reader) {
    Neighbours list = lists.get(u);
    if (list == null) {
      long[] row = new long[weights.rows()];
      reader.read(u, row);
      long entering = Matrix.INFINITY;
      for (long weight : row) {
        entering = Math.min(entering, weight);
      }
      list = new Neighbours(row, radius - entering);
      if (listBytes.addAndGet(-12L * list.vertex.length) >= 0) {
        lists.set(u, list);
      }
    }
    return list;
  }

  /** The distances of at most the radius, at which no cycle may be reported. */
  Rows distances(long radius) {
    int n = weights.rows();
    return new Rows(
        n,
        n,
        () -> {
          Walker walker = new Walker();
          return (source, distance) -> walker.isTree(source, radius, distance);
        });
  }

  /** Each vertex's parent in the ball of each source; infinite for the source and outside. */
  Rows parents(long radius) {
    int n = weights.rows();
    return new Rows(
        n,
        n,
        () -> {
          Walker walker = new Walker();
          return (source, row) -> {
            walker.isTree(source, radius, row);
            Arrays.setAll(
                row, v -> v == source || row[v] > radius ? Matrix.INFINITY : walker.parent[v]);
          };
        });
  }

  /** One thread's scratch. */
  final class Walker {
    private final int[] parent = new int[weights.rows()];
    private final IntList open = new IntList();
    private final Rows.Reader reader = weights.reader();

    /** Confirms that no cycle is reported, depth first and in O(n), and gives the distances. */
    boolean isTree(int source, long radius, long[] distance) {
      reader.read(source, distance);
      Rows.keepBetween(distance, 0, radius, 0);
      Arrays.fill(parent, source);
      open.clear();
      if (!areStars(radius)) {
        openNeighbours(distance, radius - lightest);
      }
      distance[source] = 0;
      while (!open.isEmpty()) {
        if (!descend(open.removeLast(), radius, distance)) {
          return false;
        }
      }
      return true;
    }

    private void openNeighbours(long[] distance, long limit) {
      for (int v = 0; v < distance.length; v++) {
        if (distance[v] <= limit) {
          open.add(v);
        }
      }
    }

    private boolean descend(int u, long radius, long[] distance) {
      Neighbours list = onward(u, radius, reader);
      for (int i = 0; i < list.vertex.length && distance[u] + list.weight[i] <= radius; i++) {
        int v = list.vertex[i];
        if (v != parent[u]) {
          if (distance[v] != Matrix.INFINITY) {
            return false;
          }
          distance[v] = distance[u] + list.weight[i];
          parent[v] = u;
          if (distance[v] <= radius - lightest) {
            open.add(v);
          }
        }
      }
      return true;
    }

    /**
     * For a source whose ball is no tree: takes arrivals in order, up to the first repeated one.
     */
    Report firstCycle(int source, long radius) {
      int n = parent.length;
      long[] distance = new long[n];
      reader.read(source, distance);
      Neighbours firstHops = new Neighbours(distance, radius);
      Arrays.fill(distance, Matrix.INFINITY);
      int[] next = new int[n];
      Arrays.fill(next, -1);
      // Each reached vertex is queued at the time of its next edge, or at first a lower bound.
      Heap queue = new Heap();
      distance[source] = 0;
      parent[source] = -1;
      queue.push(0, source);
      while (true) {
        long time = queue.leastKey();
        int u = queue.pop();
        Neighbours list = u == source ? firstHops : onward(u, radius, reader);
        int v = next[u] < 0 ? parent[u] : list.vertex[next[u]];
        if (v != parent[u]) {
          if (distance[v] != Matrix.INFINITY) {
            return new Report(time, join(u, v, distance));
          }
          distance[v] = time;
          parent[v] = u;
          queue.push(time + lightest, v);
        }
        if (++next[u] < list.vertex.length) {
          queue.push(distance[u] + list.weight[next[u]], u);
        }
      }
    }

    /** The cycle that the edge from u to v closes in the tree. */
    private Candidate join(int u, int v, long[] distance) {
      boolean[] aboveU = new boolean[parent.length];
      for (int x = u; x >= 0; x = parent[x]) {
        aboveU[x] = true;
      }
      IntList vertices = new IntList();
      int fork = v;
      for (; !aboveU[fork]; fork = parent[fork]) {
        vertices.add(fork);
      }
      vertices.add(fork);
      vertices.reverse();
      for (int x = u; x != fork; x = parent[x]) {
        vertices.add(x);
      }
      long weight = distance[u] + distance[v] - 2 * distance[fork] + weights.entry(u, v);
      return new Candidate(weight, vertices.toArray());
    }
  }
}
