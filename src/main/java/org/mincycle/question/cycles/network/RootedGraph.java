package org.mincycle.question.cycles.network;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mincycle.question.Constraints;
import org.mincycle.work.IntList;

/**
 * The links that cycles up to some weight can use, ready for searches. Each cycle that is sought is
 * found from one root, its least vertex. Roots, and the steps of a vertex, are in the same order in
 * every network of a graph, so that the order of tied cycles does not depend on the weight.
 */
public final class RootedGraph {
  public final int size;
  public final int[] roots;
  public final Steps out;
  public final Steps in;
  public final boolean undirected;

  /** Whether every link, taken either way, joins two sides. */
  public final boolean bipartite;

  public final boolean oneWeight;
  public final Constraints constraints;

  /** It holds every cycle that is sought, up to this weight. */
  public final BigInteger reach;

  /** None of its cycles weighs less. */
  public final BigInteger lightestCycle;

  /** None of its cycles weighs more. */
  public final BigInteger heaviestCycle;

  private final LinkSubset table;
  private final int[] vertices;

  /** The table's number for each link here, lightest first. */
  private final int[] links;

  /** Whether a cycle may be sought for having this link at its root. */
  private final boolean[] sought;

  RootedGraph(LinkSource source, BigInteger most, Constraints constraints) {
    this.constraints = constraints;
    table = source.upTo(most);
    reach = table.reach;
    List<Constraints.Vertex> along = constraints.throughLink();
    int onlyRoot =
        along.isEmpty()
            ? constraints.through().map(Constraints.Vertex::number).orElse(-1)
            : along.get(0).number();
    RootOrder peeling = new RootOrder(table, source.hubsFirst, onlyRoot);
    vertices = peeling.order.toArray();
    size = vertices.length;
    int[] local = new int[table.vertexCount];
    Arrays.fill(local, -1);
    for (int v = 0; v < size; v++) {
      local[vertices[v]] = v;
    }
    links = table.byWeight(linksAmong(local));
    oneWeight = table.haveOneWeight(links);
    int[] tails = new int[links.length];
    int[] heads = new int[links.length];
    sought = new boolean[links.length];
    boolean arcs = false;
    for (int i = 0; i < links.length; i++) {
      tails[i] = local[table.from[links[i]]];
      heads[i] = local[table.to[links[i]]];
      arcs |= table.directed[links[i]];
      sought[i] = along.isEmpty() || table.leads(links[i], onlyRoot, along.get(1).number());
    }
    undirected = !arcs;
    out = new Steps(size, tails, heads, table, links);
    in = undirected ? out : new Steps(size, heads, tails, table, links);
    bipartite = hasTwoSides();
    boolean none = size == 0 || (constraints.odd() && bipartite);
    roots = none ? new int[0] : peeling.roots.toArray();
    boolean simple = source.graph.scaled().loopsAndRepeats().size() == 0;
    int fewest = !simple ? 1 : !undirected ? 2 : bipartite ? 4 : 3;
    lightestCycle = none ? BigInteger.ZERO : times(0, Math.max(fewest, constraints.minLinks()));
    heaviestCycle =
        none ? BigInteger.ZERO : times(links.length - 1, Math.min(size, constraints.maxLinks()));
  }

  private BigInteger times(int link, int count) {
    return table.weights.get(links[link]).multiply(BigInteger.valueOf(count));
  }

  private int[] linksAmong(int[] local) {
    IntList kept = new IntList();
    for (int link = 0; link < table.size; link++) {
      if (local[table.from[link]] >= 0 && local[table.to[link]] >= 0) {
        kept.add(link);
      }
    }
    return kept.toArray();
  }

  private boolean hasTwoSides() {
    int[] side = new int[size];
    IntList open = new IntList();
    for (int first = 0; first < size; first++) {
      if (side[first] == 0) {
        side[first] = 1;
        open.add(first);
      }
      while (!open.isEmpty()) {
        int u = open.removeLast();
        if (!spread(u, out, side, open) || (!undirected && !spread(u, in, side, open))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean spread(int u, Steps steps, int[] side, IntList open) {
    for (int s = steps.start[u]; s < steps.start[u + 1]; s++) {
      int v = steps.target[s];
      if (side[v] == 0) {
        side[v] = -side[u];
        open.add(v);
      } else if (side[v] == side[u]) {
        return false;
      }
    }
    return true;
  }

  public int linkCount() {
    return links.length;
  }

  public boolean isArc(int link) {
    return table.directed[links[link]];
  }

  /** There are no more walks of so many links. */
  public BigInteger mostWalks(int length) {
    int degree = IntStream.range(0, size).map(out::degree).max().orElse(0);
    return BigInteger.valueOf(degree).pow(length).multiply(BigInteger.valueOf(size));
  }

  /** Whether a cycle is sought, and this is the way round it that counts. */
  public boolean counts(int first, int last, int length, boolean hasArc) {
    return constraints.allowsLength(length)
        && (length == 1
            ? sought[first]
            : mayClose(first, last) && (hasArc || isForward(first, last)));
  }

  /** Whether a path that left its root by one link may come back by another. */
  public boolean mayClose(int first, int last) {
    return first != last
        && (sought[first] || sought[last])
        && (!undirected || isForward(first, last));
  }

  /** Of the two ways round a cycle of edges, whether this is the one that counts. */
  private boolean isForward(int first, int last) {
    return sought[first] == sought[last] ? first < last : sought[first];
  }

  /** The cycle that takes these steps out, the last of which leads to its root. */
  public UncheckedCycle trail(BigInteger weight, int[] steps) {
    int[] inTable = new int[steps.length];
    for (int i = 0; i < steps.length; i++) {
      inTable[i] = links[out.link[steps[i]]];
    }
    return new UncheckedCycle(
        weight, table, vertices[out.target[steps[steps.length - 1]]], inTable);
  }
}
