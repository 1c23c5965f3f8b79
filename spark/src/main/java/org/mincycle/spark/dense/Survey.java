package org.mincycle.spark.dense;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Rounding;
import org.mincycle.graph.weight.Scaler;
import org.mincycle.graph.weight.Scaling;
import org.mincycle.graph.weight.Weights;
import org.mincycle.io.format.array.NpyFile;
import org.mincycle.io.text.BadInput;
import org.mincycle.spark.cluster.Cluster;
import org.mincycle.work.Cancelled;

/** What one pass over the rows shows. Only the loops count the diagonal. */
final class Survey implements Serializable {
  /** Of a file whose weights have more than 18. */
  static final int MANY_PLACES = Integer.MAX_VALUE;

  private static final long serialVersionUID = 1;
  private static final int LIGHTEST_OF_A_ROW = 4;

  record Loop(int vertex, BigDecimal weight) implements Serializable {}

  long entries;
  long loops;
  boolean aboveDiagonal;
  boolean belowDiagonal;
  @Nullable Loop lightestLoop;
  @Nullable Loop firstNegativeLoop;

  /** The decimal places that make every weight an integer. */
  int places;

  /** The lightest few links of each row, which as a rule hold a good first cycle. */
  final FewLinks lightest = new FewLinks();

  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private @Nullable BadInput fault;

  /** Throws the first fault of the file, whichever task ends first. */
  static Survey of(MatrixFile matrix, Cluster cluster) {
    Survey all = new Survey();
    for (Survey some : matrix.run(cluster, matrix.ranges(2L * cluster.slots()), Survey::ofRows)) {
      if (some.fault != null) {
        throw some.fault;
      }
      all.add(some);
    }
    return all;
  }

  private static Survey ofRows(NpyFile file, int[] range) {
    Survey survey = new Survey();
    NpyFile.Cursor cursor = file.new Cursor(file.size());
    double[] values = new double[file.size()];
    int[] columns = new int[file.size()];
    long[] scratch = new long[file.size()];
    try {
      for (int row = range[0]; row < range[1]; row++) {
        Cancelled.check();
        cursor.read(row, 0).approximate(values);
        values[row] = Double.NaN;
        survey.findSides(row, values);
        survey.addLoop(row, cursor.exact(row));
        for (int place : survey.measure(values, closeGaps(values, columns))) {
          survey.lightest.add(row, columns[place], cursor);
        }
        if (!file.holdsIntegers()) {
          survey.countPlaces(cursor, scratch);
        }
      }
    } catch (BadInput e) {
      survey.fault = e;
    }
    return survey;
  }

  private void findSides(int row, double[] values) {
    for (int j = 0; j < row && !belowDiagonal; j++) {
      belowDiagonal = !Double.isNaN(values[j]);
    }
    for (int j = row; j < values.length && !aboveDiagonal; j++) {
      aboveDiagonal = !Double.isNaN(values[j]);
    }
  }

  private void addLoop(int vertex, @Nullable Decimal weight) {
    if (weight != null) {
      loops++;
      compete(new Loop(vertex, weight.value()));
    }
  }

  private void compete(@Nullable Loop loop) {
    if (loop != null && (lightestLoop == null || loop.weight.compareTo(lightestLoop.weight) < 0)) {
      lightestLoop = loop;
    }
    if (loop != null && firstNegativeLoop == null && loop.weight.signum() < 0) {
      firstNegativeLoop = loop;
    }
  }

  /** Moves the links to the front, with their columns, and counts them. Gaps are unpredictable. */
  private static int closeGaps(double[] values, int[] columns) {
    long infinity = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
    int count = 0;
    for (int j = 0; j < values.length; j++) {
      double value = values[j];
      values[count] = value;
      columns[count] = j;
      count += (int) (((Double.doubleToRawLongBits(value) & Long.MAX_VALUE) - infinity - 1) >>> 63);
    }
    return count;
  }

  /** Returns the places of the lightest of the first so many values. */
  private int[] measure(double[] values, int present) {
    int[] lightestAt = new int[LIGHTEST_OF_A_ROW];
    int kept = 0;
    double toEnter = Double.POSITIVE_INFINITY;
    double most = greatest;
    for (int j = 0; j < present; j++) {
      double value = values[j];
      if (value > most) {
        most = value;
      }
      if (value < toEnter) {
        kept = Math.min(kept + 1, lightestAt.length);
        int at = kept - 1;
        for (; at > 0 && value < values[lightestAt[at - 1]]; at--) {
          lightestAt[at] = lightestAt[at - 1];
        }
        lightestAt[at] = j;
        toEnter = kept == lightestAt.length ? values[lightestAt[kept - 1]] : toEnter;
      }
    }
    entries += present;
    greatest = most;
    least = kept > 0 ? Math.min(least, values[lightestAt[0]]) : least;
    return Arrays.copyOf(lightestAt, kept);
  }

  private void countPlaces(NpyFile.Cursor row, long[] scratch) {
    while (places != MANY_PLACES && losesDigits(row, places, scratch)) {
      places = places < 18 ? places + 1 : MANY_PLACES;
    }
  }

  static boolean losesDigits(NpyFile.Cursor row, int scale, long[] scratch) {
    Scaler scaler = new Scaler(new Scaling(scale, Rounding.DOWN), Weights.LIMIT);
    row.scale(scaler, scratch);
    return scaler.lostDigits();
  }

  private void add(Survey later) {
    entries += later.entries;
    loops += later.loops;
    aboveDiagonal |= later.aboveDiagonal;
    belowDiagonal |= later.belowDiagonal;
    compete(later.firstNegativeLoop);
    compete(later.lightestLoop);
    places = Math.max(places, later.places);
    lightest.addAll(later.lightest);
    least = Math.min(least, later.least);
    greatest = Math.max(greatest, later.greatest);
  }

  /** No link is lighter; it has the sign of the lightest. */
  BigDecimal atLeast() {
    return outward(least, -1);
  }

  /** No link is heavier. */
  BigDecimal atMost() {
    return outward(greatest, 1);
  }

  private BigDecimal outward(double extreme, int direction) {
    if (entries == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal value = BigDecimal.valueOf(extreme);
    boolean exact = extreme == Math.rint(extreme) && Math.abs(extreme) < 0x1p52;
    BigDecimal error =
        value.abs().scaleByPowerOfTen(Math.abs(extreme) < Double.MIN_NORMAL ? 0 : -12);
    return exact ? value : value.add(error.multiply(BigDecimal.valueOf(direction)));
  }
}
