package org.mincycle.graph.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mincycle.graph.store.LinkIds;
import org.mincycle.graph.store.RawLinks;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Decimals;

/** Cuts a sequence of links, all edges or all arcs, into blocks of bounded size. */
public final class LinkCollector {
  private static final int BLOCK_SIZE = 1 << 16;

  private final boolean directed;
  private final LinkCounter counter;
  private final List<RawLinks> blocks = new ArrayList<>();
  private int[] from = new int[0];
  private int[] to = new int[0];
  private Decimals weights = new Decimals(0);
  private LinkIds.Builder ids = new LinkIds.Builder();
  private int size;

  public LinkCollector(boolean directed) {
    this(directed, new LinkCounter());
  }

  public LinkCollector(boolean directed, LinkCounter counter) {
    this.counter = counter;
    this.directed = directed;
  }

  public void add(int u, int v, long weight) {
    if (size == from.length) {
      makeRoom();
    }
    ids.add(counter.next++);
    from[size] = u;
    to[size] = v;
    weights.mantissas[size++] = weight;
  }

  public void add(int u, int v, Decimal weight) {
    add(u, v, 0);
    weights.set(size - 1, weight);
  }

  /** Hands over the links added since the last call. */
  public List<RawLinks> drain() {
    closeBlock();
    List<RawLinks> drained = new ArrayList<>(blocks);
    blocks.clear();
    return drained;
  }

  private void makeRoom() {
    if (size == BLOCK_SIZE) {
      closeBlock();
    } else {
      int capacity = Math.max(16, 4 * size);
      from = Arrays.copyOf(from, capacity);
      to = Arrays.copyOf(to, capacity);
      weights = weights.copy(capacity);
    }
  }

  private void closeBlock() {
    if (size > 0) {
      blocks.add(new RawLinks(from, to, weights, ids.build(), size, directed));
      ids = new LinkIds.Builder();
      weights.forgetFractions();
      size = 0;
    }
  }
}
