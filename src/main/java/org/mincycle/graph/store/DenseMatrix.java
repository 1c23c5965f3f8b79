package org.mincycle.graph.store;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Link;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Scaler;

/** The stored rows of a square matrix, less its diagonal, and the links that they stand for. */
public final class DenseMatrix implements StoredLinks.Finder {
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

  /** Tells the stored entries that the input has across the diagonal. */
  public interface Mirrored {
    boolean test(int row, int column);
  }

  private final DenseRow[] rows;
  private final Reading reading;
  private final Mirrored mirrored;

  public DenseMatrix(DenseRow[] rows, Reading reading, Mirrored mirrored) {
    this.rows = rows;
    this.reading = reading;
    this.mirrored = mirrored;
  }

  int size() {
    return rows.length;
  }

  boolean directed() {
    return reading.directed();
  }

  long linkCount() {
    long entries = 0;
    for (DenseRow row : rows) {
      entries += row.count;
    }
    return reading == Reading.UPPER_EDGES ? entries / 2 : entries;
  }

  LinkBlock list(int row, Scaler scaler, LinkBlock into) {
    into.ensureCapacity(rows.length);
    boolean byColumn = reading == Reading.ARCS_BY_COLUMN;
    int[] others = byColumn ? into.from : into.to;
    into.size = rows[row].list(reading.firstColumn(row), scaler, others, into.weight);
    into.directed = reading.directed();
    Arrays.fill(byColumn ? into.to : into.from, 0, into.size, row);
    return into;
  }

  /** The columns of a row's links, in the order in which they are listed. */
  int[] columns(int row) {
    int[] columns = new int[rows[row].count];
    int count = 0;
    for (int column = reading.firstColumn(row); column < rows.length; column++) {
      if (rows[row].has(column)) {
        columns[count++] = column;
      }
    }
    return count == columns.length ? columns : Arrays.copyOf(columns, count);
  }

  BigDecimal weight(int row, int column) {
    Decimal weight = new Decimal();
    rows[row].get(column, weight);
    return weight.value();
  }

  Link link(int row, int column) {
    int from = mirrored.test(row, column) ? column : row;
    int to = row + column - from;
    return new Link((long) from * rows.length + to, from, to, weight(row, column), directed());
  }

  @Override
  public @Nullable Link find(int from, int to, boolean directed) {
    boolean inRowOfFrom =
        switch (reading) {
          case ARCS_BY_ROW -> true;
          case ARCS_BY_COLUMN -> false;
          case EDGES -> rows[from].has(to);
          case UPPER_EDGES -> from < to;
        };
    int row = inRowOfFrom ? from : to;
    int column = inRowOfFrom ? to : from;
    return directed == directed() && rows[row].has(column) ? link(row, column) : null;
  }

  @Override
  public @Nullable Link withId(long id) {
    if (id < 0 || id >= (long) rows.length * rows.length) {
      return null;
    }
    Link link = find((int) (id / rows.length), (int) (id % rows.length), directed());
    return link != null && link.id() == id ? link : null;
  }

  /** A symmetric matrix's entries, each as an arc. */
  Optional<DenseMatrix> bothWays() {
    return reading == Reading.UPPER_EDGES
        ? Optional.of(new DenseMatrix(rows, Reading.ARCS_BY_ROW, mirrored))
        : Optional.empty();
  }
}
