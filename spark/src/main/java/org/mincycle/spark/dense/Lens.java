package org.mincycle.spark.dense;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.store.LinkBlock;
import org.mincycle.graph.store.Links;
import org.mincycle.graph.weight.Rounding;
import org.mincycle.graph.weight.Scaler;
import org.mincycle.graph.weight.Scaling;
import org.mincycle.graph.weight.Weights;
import org.mincycle.io.format.array.NpyFile;
import org.mincycle.matrix.Rows;

/**
 * How every process turns the file's rows into the same integer weights: times ten to the scale,
 * under the potentials, in whole units, always rounded down. The diagonal is no link.
 *
 * @param lightest no weight is less
 * @param heaviest links that weigh more are left out
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Lens(
    boolean directed,
    int scale,
    long @Nullable [] potentials,
    long unit,
    long lightest,
    long heaviest)
    implements Serializable {

  /** Every link of the survey, at this scale. */
  static Lens of(Survey survey, boolean directed, int scale) {
    Scaler scaler = scaler(scale);
    return new Lens(
        directed, scale, null, 1, scaler.apply(survey.atLeast()), scaler.apply(survey.atMost()));
  }

  private static Scaler scaler(int scale) {
    return new Scaler(new Scaling(scale, Rounding.DOWN), Weights.LIMIT);
  }

  /** Potentials are never positive, and these leave no weight negative. */
  Lens reweighted(long[] values) {
    return new Lens(directed, scale, values, 1, 0, 2 * Weights.LIMIT);
  }

  /** Without the links that are on no cycle lighter than the bound. */
  Lens below(long bound) {
    long most = Math.min(heaviest, bound - 1 - (directed ? 1 : 2) * lightest);
    return new Lens(directed, scale, potentials, unit, lightest, most);
  }

  Lens inUnits(long size) {
    return new Lens(
        directed, scale, potentials, size, lightest / size, Math.floorDiv(heaviest, size));
  }

  /** What a cycle weighs less than here, if in truth it is lighter than this. */
  long bound(BigDecimal weight) {
    return weight
        .scaleByPowerOfTen(scale)
        .divide(BigDecimal.valueOf(unit), 0, RoundingMode.CEILING)
        .longValueExact();
  }

  Rows rows(NpyFile file) {
    return new Rows(file.size(), file.size(), () -> new Reader(file));
  }

  final class Reader implements Rows.Reader {
    /** Holds the exact weights of the row last read. */
    final NpyFile.Cursor cursor;

    private final Scaler scaler = scaler(scale);

    Reader(NpyFile file) {
      cursor = file.new Cursor(file.size());
    }

    @Override
    public void read(int row, long[] values) {
      cursor.read(row, 0).scale(scaler, values);
      values[row] = Weights.INFINITY;
      if (potentials != null) {
        // Infinity moves too, but stays far above any weight.
        for (int j = 0; j < potentials.length; j++) {
          values[j] += potentials[row] - potentials[j];
        }
      }
      Rows.keepBetween(values, -Weights.LIMIT, (heaviest + 1) * unit - 1, 0);
      if (unit > 1) {
        for (int j = 0; j < values.length; j++) {
          values[j] = values[j] == Weights.INFINITY ? Weights.INFINITY : values[j] / unit;
        }
      }
    }
  }

  /** The links, of which there are at most so many, a row at a time for one thread. */
  Links links(NpyFile file, long count) {
    return new ByRow(this, new Reader(file), new long[file.size()], count);
  }

  private record ByRow(Lens lens, Reader reader, long[] row, long count) implements Links {
    @Override
    public int vertexCount() {
      return row.length;
    }

    @Override
    public long edgeCount() {
      return lens.directed ? 0 : count;
    }

    @Override
    public long arcCount() {
      return lens.directed ? count : 0;
    }

    @Override
    public long lightest() {
      return lens.lightest;
    }

    @Override
    public long heaviest() {
      return Math.max(lens.lightest, lens.heaviest);
    }

    @Override
    public int blockCount() {
      return row.length;
    }

    @Override
    public LinkBlock block(int u, LinkBlock scratch) {
      reader.read(u, row);
      scratch.size = 0;
      scratch.directed = lens.directed;
      for (int v = lens.directed ? 0 : u; v < row.length; v++) {
        if (row[v] != Weights.INFINITY) {
          scratch.add(u, v, row[v]);
        }
      }
      return scratch;
    }
  }
}
