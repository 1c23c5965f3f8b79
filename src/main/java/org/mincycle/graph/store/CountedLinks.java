package org.mincycle.graph.store;

/** Links whose numbers and range of weights are worked out once. */
public abstract class CountedLinks implements Links {
  record Totals(long edges, long arcs, long lightest, long heaviest) {
    static final Totals NONE = new Totals(0, 0, Long.MAX_VALUE, Long.MIN_VALUE);

    static Totals of(LinkBlock block) {
      long least = Long.MAX_VALUE;
      long greatest = Long.MIN_VALUE;
      for (int i = 0; i < block.size; i++) {
        least = Math.min(least, block.weight[i]);
        greatest = Math.max(greatest, block.weight[i]);
      }
      return of(block, least, greatest);
    }

    static Totals of(LinkBlock block, long lightest, long heaviest) {
      return new Totals(
          block.directed ? 0 : block.size, block.directed ? block.size : 0, lightest, heaviest);
    }

    Totals plus(Totals other) {
      return new Totals(
          edges + other.edges,
          arcs + other.arcs,
          Math.min(lightest, other.lightest),
          Math.max(heaviest, other.heaviest));
    }

    long size() {
      return edges + arcs;
    }
  }

  private final int vertexCount;
  private final Totals totals;

  CountedLinks(int vertexCount, Totals totals) {
    this.vertexCount = vertexCount;
    this.totals = totals.size() == 0 ? new Totals(0, 0, 0, 0) : totals;
  }

  /** For the same links as others, perhaps between other vertices. */
  protected CountedLinks(int vertexCount, Links same) {
    this(
        vertexCount,
        new Totals(same.edgeCount(), same.arcCount(), same.lightest(), same.heaviest()));
  }

  @Override
  public final int vertexCount() {
    return vertexCount;
  }

  @Override
  public final long edgeCount() {
    return totals.edges();
  }

  @Override
  public final long arcCount() {
    return totals.arcs();
  }

  @Override
  public final long lightest() {
    return totals.lightest();
  }

  @Override
  public final long heaviest() {
    return totals.heaviest();
  }
}
