package org.mincycle.refine;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.mincycle.work.Cancelled;
import org.mincycle.work.IntList;
import org.mincycle.work.Parallel;

/**
 * The lightest cycle through a vertex by Dijkstra's algorithm on integers of any size, none
 * negative. A path remembers its first link, since the link that closes it must be another.
 */
public final class ExactSearch {
  /** A cycle; or no vertices and the bound, if none is lighter than that. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Found(BigInteger weight, int[] vertices) {}

  /** Searches on all threads, each with labels of its own that serve one batch after another. */
  public static final class Pool {
    private final ExactGraph graph;
    private final Parallel parallel;
    private final Deque<ExactSearch> idle = new ArrayDeque<>();

    public Pool(ExactGraph graph, Parallel parallel) {
      this.graph = graph;
      this.parallel = parallel;
    }

    public Found[] through(int[] sources, BigInteger bound) {
      Found[] found = new Found[sources.length];
      idle.addAll(
          parallel.forEach(
              sources.length,
              this::borrow,
              (search, i) -> found[i] = search.through(sources[i], bound)));
      return found;
    }

    private synchronized ExactSearch borrow() {
      return idle.isEmpty() ? new ExactSearch(graph) : idle.pop();
    }
  }

  private static final int NO_LINK = -1;

  /** A path from the source. {@code first} and {@code last} are the ids of links. */
  private static final class Path implements Comparable<Path> {
    final int end;
    final BigInteger weight;
    final int first;
    final int last;
    final @Nullable Path before;

    Path(int end, BigInteger weight, int first, int last, @Nullable Path before) {
      this.end = end;
      this.weight = weight;
      this.first = first;
      this.last = last;
      this.before = before;
    }

    @Override
    public int compareTo(Path other) {
      return weight.compareTo(other.weight);
    }
  }

  private final ExactGraph graph;

  /** The lightest path so far to each vertex. */
  private final @Nullable Path[] lightest;

  /** Whether a path that starts otherwise than the lightest has gone on from each vertex. */
  private final boolean[] passedAgain;

  private final IntList touched = new IntList();
  private final PriorityQueue<Path> queue = new PriorityQueue<>();
  private Found best = new Found(BigInteger.ZERO, new int[0]);

  private ExactSearch(ExactGraph graph) {
    this.graph = graph;
    this.lightest = new Path[graph.vertexCount()];
    this.passedAgain = new boolean[graph.vertexCount()];
  }

  private Found through(int source, BigInteger bound) {
    while (!touched.isEmpty()) {
      lightest[touched.last()] = null;
      passedAgain[touched.removeLast()] = false;
    }
    queue.clear();
    best = new Found(bound, new int[0]);
    offer(new Path(source, BigInteger.ZERO, NO_LINK, NO_LINK, null));
    for (Path path = queue.poll(); path != null && canImprove(path); path = queue.poll()) {
      Path rival = Objects.requireNonNull(lightest[path.end]);
      if (rival == path) {
        extend(path, source);
      } else if (isAlternative(path, rival)) {
        passedAgain[path.end] = true;
        extend(path, source);
      }
    }
    return best;
  }

  /** Without arcs, two paths of at most half the weight and one edge make any cycle. */
  private boolean canImprove(Path path) {
    return (graph.hasArcs ? path.weight : path.weight.shiftLeft(1)).compareTo(best.weight) < 0;
  }

  /** Where there are arcs, a path that began with an edge needs a second that did not use it. */
  private boolean isAlternative(Path path, Path rival) {
    return graph.hasArcs
        && rival.first != NO_LINK
        && rival.first != path.first
        && !passedAgain[path.end];
  }

  private void extend(Path path, int source) {
    Cancelled.check();
    for (int i = graph.start[path.end]; i < graph.start[path.end + 1]; i++) {
      ExactGraph.Step step = graph.steps[i];
      BigInteger arrival = path.weight.add(step.weight());
      if (arrival.compareTo(best.weight) >= 0) {
        return;
      }
      Path other = lightest[step.target()];
      if (step.target() == source) {
        if (step.id() != path.first) {
          best = new Found(arrival, join(path, null));
        }
      } else if (step.id() != path.last) {
        int first = path.before != null ? path.first : step.edge() ? step.id() : NO_LINK;
        if (!graph.hasArcs && other != null && other.first != first) {
          closeAlong(path, arrival.add(other.weight), other);
        }
        offer(new Path(step.target(), arrival, first, step.id(), path));
      }
    }
  }

  private void closeAlong(Path out, BigInteger weight, Path back) {
    if (weight.compareTo(best.weight) < 0) {
      best = new Found(weight, join(out, back));
    }
  }

  private void offer(Path path) {
    Path rival = lightest[path.end];
    if (rival == null) {
      touched.add(path.end);
    }
    if (rival == null || path.compareTo(rival) < 0) {
      lightest[path.end] = path;
      queue.add(path);
    } else if (isAlternative(path, rival)) {
      queue.add(path);
    }
  }

  /** The vertices of one path from the source, then of the other back to just before it. */
  private static int[] join(Path out, @Nullable Path back) {
    IntList vertices = new IntList();
    for (Path path = out; path != null; path = path.before) {
      vertices.add(path.end);
    }
    vertices.reverse();
    for (Path path = back; path != null && path.before != null; path = path.before) {
      vertices.add(path.end);
    }
    return vertices.toArray();
  }
}
