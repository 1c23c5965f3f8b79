package org.mincycle.question.cycles.network;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.mincycle.graph.Link;
import org.mincycle.graph.store.ScaledGraph;
import org.mincycle.work.Memory;

/** A graph's links up to some weight, loops and repeats among them, in the graph's own order. */
public final class LinkSubset {
  /** Here, and in the network that is made of them. */
  private static final double BYTES_PER_LINK = 100;

  public final int vertexCount;
  public final int size;
  public final int[] from;
  public final int[] to;
  public final boolean[] directed;
  public final WideNumbers weights;

  /** No link of at most this weight is left out, and the weights are wide enough for it. */
  public final BigInteger reach;

  private final ScaledGraph graph;

  /** Each link's block, with loops and repeats after the others, and its place there. */
  private final int[] block;

  private final int[] place;

  /** Few links are ever listed, so an id is looked up on first use, and kept as one more. */
  private final AtomicLongArray ids;

  private final AtomicReferenceArray<List<Link>> given;
  private int filled;

  LinkSubset(ScaledGraph graph, long count, int width, BigInteger reach) {
    Memory.require(count * BYTES_PER_LINK, "listing the cycles of this graph");
    this.graph = graph;
    this.vertexCount = graph.links().vertexCount();
    this.size = Math.toIntExact(count);
    this.reach = reach;
    from = new int[size];
    to = new int[size];
    directed = new boolean[size];
    weights = new WideNumbers(size, width);
    block = new int[size];
    place = new int[size];
    ids = new AtomicLongArray(size);
    given =
        new AtomicReferenceArray<>(
            graph.links().blockCount() + graph.loopsAndRepeats().blockCount());
  }

  /** Returns the number of the new link, whose weight is yet to be set. */
  int add(int u, int v, boolean arc, int blockIndex, int placeInBlock) {
    from[filled] = u;
    to[filled] = v;
    directed[filled] = arc;
    block[filled] = blockIndex;
    place[filled] = placeInBlock;
    return filled++;
  }

  public int otherEnd(int link, int end) {
    return from[link] ^ to[link] ^ end;
  }

  /** Whether this is an arc from u to v, or an edge between them. */
  public boolean leads(int link, int u, int v) {
    return (from[link] == u && to[link] == v)
        || (!directed[link] && from[link] == v && to[link] == u);
  }

  /** Some links by ascending weight; equal ones keep their order. */
  public int[] byWeight(int[] links) {
    return haveOneWeight(links) ? Arrays.copyOf(links, links.length) : weights.sorted(links);
  }

  boolean haveOneWeight(int[] links) {
    for (int link : links) {
      if (!weights.same(link, weights, links[0])) {
        return false;
      }
    }
    return true;
  }

  /** The link's {@link Link#id}. Thread-safe. */
  long id(int link) {
    if (ids.get(link) == 0) {
      int index = block[link];
      int simple = graph.links().blockCount();
      if (given.get(index) == null) {
        given.set(
            index,
            index < simple
                ? graph.links().given(index)
                : graph.loopsAndRepeats().given(index - simple));
      }
      ids.set(link, given.get(index).get(place[link]).id() + 1);
    }
    return ids.get(link) - 1;
  }
}
