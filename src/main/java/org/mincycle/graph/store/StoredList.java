package org.mincycle.graph.store;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Link;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Decimals;
import org.mincycle.graph.weight.Rounding;
import org.mincycle.graph.weight.Scaler;
import org.mincycle.graph.weight.Scaling;
import org.mincycle.graph.weight.Weights;
import org.mincycle.work.Parallel;

/** A graph's links in blocks. Where the integer weights are exact, no others are kept. */
public final class StoredList extends CountedLinks implements StoredLinks {
  /**
   * A block's exact weights, which are {@code weights / 10^places}, and its ids.
   *
   * @param totals the range of the mantissas
   * @param ids null for entries of a matrix, whose ends tell their ids
   */
  private record Given(Decimals weights, int places, Totals totals, @Nullable LinkIds ids) {}

  private record Block(LinkBlock links, Totals totals, boolean lostDigits, Given given) {
    /** Shares the arrays that need no change. */
    static Block of(LinkBlock ends, Given given, Scaling scaling, long ceiling) {
      LinkBlock links = LinkBlock.sharing(ends.from, ends.to, ends.size, ends.directed);
      Scaler scaler =
          new Scaler(new Scaling(scaling.scale() - given.places, scaling.rounding()), ceiling);
      if (given.weights.isIntegral()
          && scaler.keeps(given.totals.lightest(), given.totals.heaviest())) {
        links.weight = given.weights.mantissas;
        return new Block(links, given.totals, false, given);
      }
      links.weight = new long[links.size];
      Decimal weight = new Decimal();
      for (int i = 0; i < links.size; i++) {
        links.weight[i] = scaler.apply(given.weights.get(i, weight));
      }
      return new Block(links, Totals.of(links), scaler.lostDigits(), given);
    }

    Block withoutDecimals(int scale) {
      return new Block(
          links, totals, false, new Given(new Decimals(links.weight), scale, totals, given.ids));
    }
  }

  private final Block[] blocks;

  private StoredList(int vertexCount, Block[] blocks) {
    super(vertexCount, Arrays.stream(blocks).map(Block::totals).reduce(Totals.NONE, Totals::plus));
    this.blocks = blocks;
  }

  /**
   * The links with integer weights.
   *
   * @param ofMatrix whether each link leads from its row to its column, which make its id
   */
  public static StoredList of(
      int vertexCount, List<RawLinks> raw, boolean ofMatrix, Scaling scaling, Parallel parallel) {
    Block[] blocks = new Block[raw.size()];
    parallel.forEach(
        blocks.length,
        i -> {
          RawLinks links = raw.get(i);
          LinkBlock ends = LinkBlock.sharing(links.from, links.to, links.size, links.directed);
          Totals totals = Totals.of(ends, links.leastMantissa, links.greatestMantissa);
          Given given = new Given(links.weights, 0, totals, ofMatrix ? null : links.ids);
          Block block = Block.of(ends, given, scaling, Weights.LIMIT);
          blocks[i] = block.lostDigits ? block : block.withoutDecimals(scaling.scale());
        });
    return new StoredList(vertexCount, blocks);
  }

  @Override
  public StoredLinks rescaled(int scale, long ceiling, Parallel parallel) {
    Scaling scaling = new Scaling(scale, Rounding.DOWN);
    Block[] rescaled = new Block[blocks.length];
    parallel
        .forSteps(size())
        .forEach(
            blocks.length,
            i -> rescaled[i] = Block.of(blocks[i].links, blocks[i].given, scaling, ceiling));
    return new StoredList(vertexCount(), rescaled);
  }

  @Override
  public boolean losesDigits(Parallel parallel) {
    return Arrays.stream(blocks).anyMatch(Block::lostDigits);
  }

  @Override
  public int blockCount() {
    return blocks.length;
  }

  @Override
  public LinkBlock block(int index, LinkBlock scratch) {
    return blocks[index].links;
  }

  @Override
  public IntFunction<BigDecimal> exactWeights(int block) {
    return index -> exact(block, index);
  }

  @Override
  public BigDecimal exact(int block, int index) {
    Given given = blocks[block].given;
    Decimal weight = given.weights.get(index, new Decimal());
    return (given.places == 0 ? weight : weight.set(weight.mantissa, given.places)).value();
  }

  @Override
  public List<Link> given(int block) {
    return new ComputedList<>(blocks[block].links.size, index -> link(block, index));
  }

  @Override
  public Finder finder(IntPredicate among, Parallel parallel) {
    return new ListIndex(this, among, parallel);
  }

  Link link(int block, int index) {
    LinkBlock links = blocks[block].links;
    return new Link(
        id(block, index), links.from[index], links.to[index], exact(block, index), links.directed);
  }

  long id(int block, int index) {
    LinkBlock links = blocks[block].links;
    LinkIds ids = blocks[block].given.ids;
    return ids == null
        ? (long) links.from[index] * vertexCount() + links.to[index]
        : ids.get(index);
  }
}
