package org.mincycle.question.cycles.plain;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mincycle.question.cycles.network.LinkSubset;

/** Shortest paths by Dijkstra's algorithm from both ends, on maps and integers of any size. */
final class PlainPaths {
  /** One way along a link of the table. The rank is the link's place in an order of them all. */
  record Hop(int link, int rank, int from, int to, BigInteger weight) {}

  private record Label(
      int vertex, BigInteger distance, @Nullable Hop hop, @Nullable Label before) {}

  private static final class Side {
    final Map<Integer, Label> labels = new HashMap<>();
    final PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparing(Label::distance));

    Side(int vertex) {
      add(new Label(vertex, BigInteger.ZERO, null, null));
    }

    void add(Label label) {
      labels.put(label.vertex, label);
      queue.add(label);
    }
  }

  /** Each vertex's hops, by rank. */
  private final List<List<Hop>> leaving = new ArrayList<>();

  private final List<List<Hop>> entering = new ArrayList<>();

  PlainPaths(LinkSubset table, int[] byRank) {
    for (int v = 0; v < table.vertexCount; v++) {
      leaving.add(new ArrayList<>());
      entering.add(new ArrayList<>());
    }
    for (int rank = 0; rank < byRank.length; rank++) {
      for (Hop hop : hops(table, byRank[rank], rank)) {
        leaving.get(hop.from).add(hop);
        entering.get(hop.to).add(hop);
      }
    }
  }

  /** The ways along a link: as it was given, and for an edge that is no loop, back. */
  static List<Hop> hops(LinkSubset table, int link, int rank) {
    Hop hop = new Hop(link, rank, table.from[link], table.to[link], table.weights.get(link));
    return table.directed[link] || hop.from == hop.to
        ? List.of(hop)
        : List.of(hop, new Hop(link, rank, hop.to, hop.from, hop.weight));
  }

  /** A shortest path of less than a length, by usable hops whose rank is below one given. */
  Optional<List<Hop>> shortest(
      int from,
      int to,
      int rank,
      Predicate<Hop> usable,
      Function<Hop, BigInteger> length,
      BigInteger below) {
    if (from == to) {
      return below.signum() > 0 ? Optional.of(List.of()) : Optional.empty();
    }
    Side forward = new Side(from);
    Side backward = new Side(to);
    BigInteger best = below;
    List<Hop> path = null;
    while (!forward.queue.isEmpty()
        && !backward.queue.isEmpty()
        && forward.queue.element().distance.add(backward.queue.element().distance).compareTo(best)
            < 0) {
      boolean ahead = forward.labels.size() <= backward.labels.size();
      Side side = ahead ? forward : backward;
      Label at = side.queue.remove();
      for (Hop hop : (ahead ? leaving : entering).get(at.vertex)) {
        if (hop.rank >= rank) {
          break;
        }
        Label next =
            new Label(ahead ? hop.to : hop.from, at.distance.add(length.apply(hop)), hop, at);
        Label known = side.labels.get(next.vertex);
        if (next.distance.compareTo(known == null ? best : known.distance) < 0
            && usable.test(hop)) {
          side.add(next);
          Label met = (ahead ? backward : forward).labels.get(next.vertex);
          if (met != null && next.distance.add(met.distance).compareTo(best) < 0) {
            best = next.distance.add(met.distance);
            path = ahead ? join(next, met) : join(met, next);
          }
        }
      }
    }
    return Optional.ofNullable(path);
  }

  private static List<Hop> join(Label forward, Label backward) {
    Deque<Hop> path = new ArrayDeque<>();
    for (Label at = forward; at != null && at.hop != null; at = at.before) {
      path.addFirst(at.hop);
    }
    for (Label at = backward; at != null && at.hop != null; at = at.before) {
      path.addLast(at.hop);
    }
    return List.copyOf(path);
  }

  /** Whether the vertices take two colours so that no link has one at both ends. */
  boolean isBipartite() {
    int[] colour = new int[leaving.size()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int first = 0; first < colour.length; first++) {
      if (colour[first] == 0) {
        colour[first] = 1;
        open.add(first);
      }
      while (!open.isEmpty()) {
        int u = open.remove();
        IntStream.concat(
                leaving.get(u).stream().mapToInt(Hop::to),
                entering.get(u).stream().mapToInt(Hop::from))
            .forEach(
                v -> {
                  if (colour[v] == 0) {
                    colour[v] = -colour[u];
                    open.add(v);
                  }
                });
      }
    }
    return leaving.stream()
        .flatMap(List::stream)
        .allMatch(hop -> colour[hop.from] != colour[hop.to]);
  }
}
