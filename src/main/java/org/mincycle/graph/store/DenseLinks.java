package org.mincycle.graph.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.mincycle.graph.Link;
import org.mincycle.graph.weight.ExactRange;
import org.mincycle.graph.weight.Rounding;
import org.mincycle.graph.weight.Scaler;
import org.mincycle.graph.weight.Scaling;
import org.mincycle.work.Parallel;

/** A matrix's links with integer weights. Each row is a block, listed when it is asked for. */
public final class DenseLinks extends CountedLinks implements StoredLinks {
  private final DenseMatrix matrix;
  private final ExactRange range;
  private final Scaling scaling;
  private final long ceiling;

  /** The range is that of the matrix's entries. */
  public DenseLinks(DenseMatrix matrix, ExactRange range, Scaling scaling, long ceiling) {
    super(matrix.size(), totals(matrix, range, new Scaler(scaling, ceiling)));
    this.matrix = matrix;
    this.range = range;
    this.scaling = scaling;
    this.ceiling = ceiling;
  }

  private static Totals totals(DenseMatrix matrix, ExactRange range, Scaler scaler) {
    long count = matrix.linkCount();
    long arcs = matrix.directed() ? count : 0;
    return new Totals(
        count - arcs, arcs, scaler.apply(range.least()), scaler.apply(range.greatest()));
  }

  @Override
  public int blockCount() {
    return matrix.size();
  }

  @Override
  public LinkBlock block(int index, LinkBlock scratch) {
    return matrix.list(index, new Scaler(scaling, ceiling), scratch);
  }

  @Override
  public IntFunction<BigDecimal> exactWeights(int block) {
    int[] columns = matrix.columns(block);
    return index -> matrix.weight(block, columns[index]);
  }

  @Override
  public List<Link> given(int block) {
    int[] columns = matrix.columns(block);
    return new ComputedList<>(columns.length, index -> matrix.link(block, columns[index]));
  }

  @Override
  public Finder finder(IntPredicate among, Parallel parallel) {
    return matrix;
  }

  @Override
  public StoredLinks rescaled(int scale, long ceiling, Parallel parallel) {
    return new DenseLinks(matrix, range, new Scaling(scale, Rounding.DOWN), ceiling);
  }

  @Override
  public boolean losesDigits(Parallel parallel) {
    AtomicBoolean lost = new AtomicBoolean();
    parallel
        .forSteps(size())
        .forEach(
            blockCount(),
            LinkBlock::scratch,
            (scratch, row) -> {
              if (!lost.get()) {
                Scaler scaler = new Scaler(scaling, ceiling);
                matrix.list(row, scaler, scratch);
                lost.compareAndSet(false, scaler.lostDigits());
              }
            });
    return lost.get();
  }

  @Override
  public Optional<Links> bothWays() {
    return matrix.bothWays().map(arcs -> new DenseLinks(arcs, range, scaling, ceiling));
  }
}
