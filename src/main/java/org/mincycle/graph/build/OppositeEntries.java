package org.mincycle.graph.build;

import java.util.Arrays;
import org.mincycle.graph.store.DenseRow;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Decimals;
import org.mincycle.graph.weight.ShortestDecimal;

/**
 * One thread's view of an entry right of the diagonal and its opposite. Doubles are compared as
 * they are, since their shortest decimals have the same order.
 */
abstract class OppositeEntries {
  /** Rows walked together where columns are needed, so that each fetched cache line is used. */
  static final int BAND = 64;

  final DenseRow[] rows;
  boolean hasUpper;
  boolean hasLower;

  private OppositeEntries(DenseRow[] rows) {
    this.rows = rows;
  }

  /** Doubles can be used only if every row was given as doubles. */
  static OppositeEntries of(DenseRow[] rows, boolean asDoubles) {
    return asDoubles ? new OfDoubles(rows) : new OfDecimals(rows);
  }

  /** Moves to an entry, and returns whether it equals its opposite, as two absent ones do. */
  abstract boolean read(int row, int column);

  /** Whether the lower entry is the lighter, given that both are present. */
  abstract boolean lowerIsLighter();

  abstract Decimal value(boolean ofLower);

  /** Puts one of the two entries into a new row of the band. */
  abstract void keep(boolean ofLower, int rowInBand, int column);

  /** Starts so many new rows, with no entry. */
  abstract void startBand(int count);

  abstract DenseRow pack(int rowInBand);

  private static final class OfDecimals extends OppositeEntries {
    private final Decimal upper = new Decimal();
    private final Decimal lower = new Decimal();
    private Decimals[] band = {};

    OfDecimals(DenseRow[] rows) {
      super(rows);
    }

    @Override
    boolean read(int row, int column) {
      hasUpper = rows[row].get(column, upper);
      hasLower = rows[column].get(row, lower);
      return hasUpper == hasLower && (!hasUpper || upper.sameAs(lower));
    }

    @Override
    boolean lowerIsLighter() {
      return lower.isBelow(upper);
    }

    @Override
    Decimal value(boolean ofLower) {
      return ofLower ? lower : upper;
    }

    @Override
    void keep(boolean ofLower, int rowInBand, int column) {
      band[rowInBand].set(column, value(ofLower));
    }

    @Override
    void startBand(int count) {
      band = new Decimals[count];
      Arrays.setAll(band, i -> Decimals.absent(rows.length));
    }

    @Override
    DenseRow pack(int rowInBand) {
      return DenseRow.pack(band[rowInBand]);
    }
  }

  private static final class OfDoubles extends OppositeEntries {
    private final Decimal converted = new Decimal();
    private double upper;
    private double lower;
    private double[][] band = {};

    OfDoubles(DenseRow[] rows) {
      super(rows);
    }

    @Override
    boolean read(int row, int column) {
      upper = rows[row].getDouble(column);
      lower = rows[column].getDouble(row);
      hasUpper = !Double.isNaN(upper);
      hasLower = !Double.isNaN(lower);
      return upper == lower || (!hasUpper && !hasLower);
    }

    @Override
    boolean lowerIsLighter() {
      return lower < upper;
    }

    @Override
    Decimal value(boolean ofLower) {
      return ShortestDecimal.DOUBLE.of(ofLower ? lower : upper, converted);
    }

    @Override
    void keep(boolean ofLower, int rowInBand, int column) {
      band[rowInBand][column] = ofLower ? lower : upper;
    }

    @Override
    void startBand(int count) {
      band = band.length < count ? new double[count][rows.length] : band;
      for (double[] row : band) {
        Arrays.fill(row, Double.NaN);
      }
    }

    @Override
    DenseRow pack(int rowInBand) {
      return DenseRow.pack(band[rowInBand]);
    }
  }
}
