package org.mincycle.graph.store;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Decimals;
import org.mincycle.graph.weight.Scaling;
import org.mincycle.work.Parallel;

/** Links stored as they are read: in blocks. */
public final class LinkList extends CountedLinks {
  private final List<LinkBlock> blocks;

  /** Each block's weights as given, if they were rounded; otherwise empty. */
  private final List<Decimals> given;

  /** Takes over the blocks, which must not change afterwards. */
  public LinkList(int vertexCount, List<LinkBlock> blocks) {
    this(vertexCount, blocks, blocks.stream().map(Totals::of).toList(), List.of());
  }

  private LinkList(
      int vertexCount, List<LinkBlock> blocks, List<Totals> totals, List<Decimals> given) {
    super(vertexCount, totals.stream().reduce(Totals.NONE, Totals::plus));
    this.blocks = List.copyOf(blocks);
    this.given = given;
  }

  /** The links with integer weights. They share the arrays that need no change. */
  public static LinkList scaled(
      int vertexCount, List<RawLinks> raw, Scaling scaling, Parallel parallel) {
    LinkBlock[] blocks = new LinkBlock[raw.size()];
    Totals[] totals = new Totals[raw.size()];
    parallel.forEach(
        raw.size(),
        i -> {
          RawLinks links = raw.get(i);
          LinkBlock block = new LinkBlock(0, links.directed);
          block.from = links.from;
          block.to = links.to;
          block.size = links.size;
          if (scaling.scale() == 0 && links.weights.isIntegral()) {
            block.weight = links.weights.mantissas;
            totals[i] = Totals.of(block, links.leastMantissa, links.greatestMantissa);
          } else {
            block.weight = new long[links.size];
            Decimal weight = new Decimal();
            for (int j = 0; j < links.size; j++) {
              block.weight[j] = scaling.apply(links.weights.get(j, weight));
            }
            totals[i] = Totals.of(block);
          }
          blocks[i] = block;
        });
    List<Decimals> given =
        scaling.rounds() ? raw.stream().map(links -> links.weights).toList() : List.of();
    return new LinkList(vertexCount, Arrays.asList(blocks), Arrays.asList(totals), given);
  }

  @Override
  public int blockCount() {
    return blocks.size();
  }

  @Override
  public LinkBlock block(int index, LinkBlock scratch) {
    return blocks.get(index);
  }

  @Override
  public @Nullable BigDecimal unrounded(int block, int index) {
    return given.isEmpty() ? null : given.get(block).get(index, new Decimal()).value();
  }
}
