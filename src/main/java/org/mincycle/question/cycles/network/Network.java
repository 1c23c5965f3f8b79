package org.mincycle.question.cycles.network;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.mincycle.question.Constraints;
import org.mincycle.work.IntList;

/**
 * The links that cycles up to some weight can use, ready for searches. Each cycle that is sought is
 * found from one root, its least vertex. Roots, and the steps of a vertex, are in the same order in
 * every network of a graph, so that the order of tied cycles does not depend on the weight.
 */
public final class Network {
  public final int size;
  public final int[] roots;
  public final Steps out;
  public final Steps in;
  public final boolean undirected;
  public final boolean oneWeight;
  public final Constraints constraints;

  /** It holds every cycle that is sought, up to this weight. */
  public final BigInteger reach;

  /** None of its cycles weighs more. */
  public final BigInteger heaviestCycle;

  private final LinkSubset table;
  private final int[] vertices;

  /** The table's number for each link here, lightest first. */
  private final int[] links;

  /** Whether a cycle may be sought for having this link at its root. */
  private final boolean[] sought;

  public Network(LinkSource source, BigInteger most, Constraints constraints) {
    this.constraints = constraints;
    table = source.upTo(most);
    reach = table.reach;
    List<Constraints.Vertex> along = constraints.throughLink();
    int onlyRoot =
        along.isEmpty()
            ? constraints.through().map(Constraints.Vertex::number).orElse(-1)
            : along.get(0).number();
    Peeling peeling = new Peeling(table, source.hubsFirst, onlyRoot);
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
    boolean none = size == 0 || (constraints.odd() && isBipartite());
    roots = none ? new int[0] : peeling.roots.toArray();
    heaviestCycle =
        roots.length == 0
            ? BigInteger.ZERO
            : table
                .weights
                .get(links[links.length - 1])
                .multiply(BigInteger.valueOf(Math.min(size, constraints.maxLinks())));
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

  /** Whether every link, taken either way, joins two sides. */
  public boolean isBipartite() {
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

  public boolean isSought(int link) {
    return sought[link];
  }

  /** Whether a path that left its root by one link may come back by another. */
  public boolean mayClose(int first, int last) {
    return first != last
        && (sought[first] || sought[last])
        && (!undirected || isForward(first, last));
  }

  /** Of the two ways round a cycle of edges, whether this is the one that counts. */
  public boolean isForward(int first, int last) {
    return sought[first] == sought[last] ? first < last : sought[first];
  }

  /** The cycle that takes these steps out, the last of which leads to its root. */
  public Trail trail(BigInteger weight, int[] steps) {
    int[] inTable = new int[steps.length];
    for (int i = 0; i < steps.length; i++) {
      inTable[i] = links[out.link[steps[i]]];
    }
    return new Trail(weight, table, vertices[out.target[steps[steps.length - 1]]], inTable);
  }
}
