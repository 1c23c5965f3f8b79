package org.mincycle.graph.store;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Scaling;

/** Links held as a matrix. Each row is a block, listed when it is asked for. */
public final class DenseLinks extends CountedLinks {
  /** Which links the rows stand for. */
  public enum Reading {
    ARCS_BY_ROW,
    ARCS_BY_COLUMN,
    /** Every entry is an edge: only one triangle is filled. */
    EDGES,
    /** The entries right of the diagonal are edges, and the others mirror them. */
    UPPER_EDGES;

    public boolean directed() {
      return this == ARCS_BY_ROW || this == ARCS_BY_COLUMN;
    }

    public int firstColumn(int row) {
      return this == UPPER_EDGES ? row + 1 : 0;
    }
  }

  private final DenseRow[] rows;
  private final Reading reading;
  private final Scaling scaling;

  public DenseLinks(
      DenseRow[] rows, Reading reading, Scaling scaling, long lightest, long heaviest) {
    super(rows.length, totals(rows, reading, lightest, heaviest));
    this.rows = rows;
    this.reading = reading;
    this.scaling = scaling;
  }

  private static Totals totals(DenseRow[] rows, Reading reading, long lightest, long heaviest) {
    long entries = Arrays.stream(rows).mapToLong(row -> row.count).sum();
    return reading.directed()
        ? new Totals(0, entries, lightest, heaviest)
        : new Totals(reading == Reading.UPPER_EDGES ? entries / 2 : entries, 0, lightest, heaviest);
  }

  @Override
  public int blockCount() {
    return rows.length;
  }

  @Override
  public LinkBlock block(int index, LinkBlock scratch) {
    scratch.ensureCapacity(rows.length);
    boolean byColumn = reading == Reading.ARCS_BY_COLUMN;
    int[] others = byColumn ? scratch.from : scratch.to;
    scratch.size = rows[index].list(reading.firstColumn(index), scaling, others, scratch.weight);
    scratch.directed = reading.directed();
    Arrays.fill(byColumn ? scratch.to : scratch.from, 0, scratch.size, index);
    return scratch;
  }

  @Override
  public @Nullable BigDecimal unrounded(int block, int index) {
    if (!scaling.rounds()) {
      return null;
    }
    Decimal value = new Decimal();
    int column = reading.firstColumn(block);
    for (int found = 0; found <= index; column++) {
      found += rows[block].get(column, value) ? 1 : 0;
    }
    return value.value();
  }
}
