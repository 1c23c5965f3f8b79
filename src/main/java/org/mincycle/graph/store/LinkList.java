package org.mincycle.graph.store;

import java.util.List;

/** Links stored as they are read: in blocks. */
public final class LinkList extends CountedLinks {
  private final List<LinkBlock> blocks;

  /** Takes over the blocks, which must not change afterwards. */
  public LinkList(int vertexCount, List<LinkBlock> blocks) {
    super(vertexCount, blocks.stream().map(Totals::of).reduce(Totals.NONE, Totals::plus));
    this.blocks = List.copyOf(blocks);
  }

  /** The same links as others, between other vertices. */
  LinkList(int vertexCount, Links same, List<LinkBlock> blocks) {
    super(vertexCount, same);
    this.blocks = List.copyOf(blocks);
  }

  @Override
  public int blockCount() {
    return blocks.size();
  }

  @Override
  public LinkBlock block(int index, LinkBlock scratch) {
    return blocks.get(index);
  }
}
