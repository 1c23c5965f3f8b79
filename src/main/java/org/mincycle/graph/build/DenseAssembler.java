package org.mincycle.graph.build;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphKind;
import org.mincycle.graph.store.DenseLinks;
import org.mincycle.graph.store.DenseLinks.Reading;
import org.mincycle.graph.store.DenseRow;
import org.mincycle.graph.store.LinkList;
import org.mincycle.graph.store.RawLinks;
import org.mincycle.graph.store.ScaledGraph;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Decimals;
import org.mincycle.graph.weight.Magnitudes;
import org.mincycle.graph.weight.Scaling;
import org.mincycle.work.Parallel;

/**
 * Makes a graph of a square matrix that arrives row by row, with no list of its links. One of the
 * three methods that return an {@link Assembly} is called once all rows are set.
 */
public final class DenseAssembler {
  /** Rows walked together where columns are needed, so that each fetched cache line is used. */
  private static final int BAND = 64;

  private final int size;
  private final DenseRow[] rows;
  private final Decimals diagonal;
  private final LoopsAndRepeats surplus;
  private final Parallel parallel;

  public DenseAssembler(int size, boolean multigraph, Parallel parallel) {
    this.size = size;
    this.rows = new DenseRow[size];
    this.diagonal = new Decimals(size);
    this.surplus = new LoopsAndRepeats(multigraph);
    this.parallel = parallel.forSteps((long) size * size);
  }

  /** Takes a row's values, which are left undefined. Threads may set different rows at once. */
  public void setRow(int row, Decimals values) {
    synchronized (diagonal) {
      diagonal.set(row, values.get(row, new Decimal()));
    }
    values.mantissas[row] = Decimals.ABSENT;
    rows[row] = DenseRow.pack(values);
  }

  public boolean isSymmetric() {
    AtomicBoolean symmetric = new AtomicBoolean(true);
    parallel.forEach(
        (size + BAND - 1) / BAND,
        band -> {
          if (symmetric.get() && !mirrorsItsColumns(band * BAND)) {
            symmetric.set(false);
          }
        });
    return symmetric.get();
  }

  private boolean mirrorsItsColumns(int firstRow) {
    Decimal upper = new Decimal();
    Decimal lower = new Decimal();
    for (int j = firstRow + 1; j < size; j++) {
      for (int i = firstRow; i < Math.min(j, firstRow + BAND); i++) {
        boolean present = rows[i].get(j, upper);
        if (present != rows[j].get(i, lower) || (present && !upper.sameAs(lower))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Every entry as an arc: from its row to its column, or the reverse if transposed. */
  public Assembly arcs(IntFunction<String> names, boolean transposed) {
    return assemble(names, transposed ? Reading.ARCS_BY_COLUMN : Reading.ARCS_BY_ROW);
  }

  /** One edge for each pair of entries of a matrix that {@link #isSymmetric}. */
  public Assembly symmetricEdges(IntFunction<String> names) {
    return assemble(names, Reading.UPPER_EDGES);
  }

  /**
   * Every entry as an edge.
   *
   * @param triangular whether all entries lie on one side of the diagonal; otherwise unequal
   *     opposite entries are repeats
   */
  public Assembly edges(IntFunction<String> names, boolean triangular) {
    for (int firstRow = 0; firstRow < size && !triangular; firstRow += BAND) {
      foldBand(firstRow);
    }
    return assemble(names, Reading.EDGES);
  }

  /** Replaces some rows by the lighter of each entry right of the diagonal and its opposite. */
  private void foldBand(int firstRow) {
    Decimals[] folded = new Decimals[Math.min(BAND, size - firstRow)];
    for (int i = 0; i < folded.length; i++) {
      folded[i] = new Decimals(size);
      folded[i].clear();
    }
    Decimal upper = new Decimal();
    Decimal lower = new Decimal();
    for (int j = firstRow + 1; j < size; j++) {
      for (int i = firstRow; i < Math.min(j, firstRow + BAND); i++) {
        boolean above = rows[i].get(j, upper);
        boolean below = rows[j].get(i, lower);
        boolean keepLower = below && (!above || lower.isBelow(upper));
        if (above || below) {
          folded[i - firstRow].set(j, keepLower ? lower : upper);
        }
        if (above && below && !upper.sameAs(lower)) {
          surplus.add(i, j, keepLower ? upper : lower, false);
        }
      }
    }
    parallel.forEach(folded.length, i -> rows[firstRow + i] = DenseRow.pack(folded[i]));
  }

  private Assembly assemble(IntFunction<String> names, Reading reading) {
    Decimal loop = new Decimal();
    for (int i = 0; i < size; i++) {
      if (diagonal.isPresent(i)) {
        surplus.add(i, i, diagonal.get(i, loop), reading.directed());
      }
    }
    List<RawLinks> extra = surplus.blocks();
    Magnitudes weights =
        magnitudes(reading, extra.stream().allMatch(block -> block.needsNoScaling(size)));
    Magnitudes all = new Magnitudes();
    all.add(weights);
    extra.forEach(block -> all.add(block.weights, block.size));
    Scaling scaling = Scaling.choose(size, all);
    long lightest = scaling.apply(weights.least());
    long heaviest = scaling.apply(weights.greatest());
    return surplus.beside(
        new Graph(
            reading.directed() ? GraphKind.DIRECTED : GraphKind.UNDIRECTED,
            names,
            new ScaledGraph(
                new DenseLinks(rows, reading, scaling, lightest, heaviest),
                LinkList.scaled(size, extra, scaling, parallel),
                scaling.scale(),
                scaling.rounding())));
  }

  /** Where no scaling can be needed, the rows' extremes stand in for all their entries. */
  private Magnitudes magnitudes(Reading reading, boolean surplusNeedsNoScaling) {
    boolean asGiven = surplusNeedsNoScaling;
    Decimals extremes = new Decimals(2 * size);
    int count = 0;
    for (DenseRow row : rows) {
      asGiven &= row.isIntegral() && Scaling.needsNone(size, row.least, row.greatest);
      if (row.count > 0) {
        extremes.mantissas[count++] = row.least;
        extremes.mantissas[count++] = row.greatest;
      }
    }
    Magnitudes all = new Magnitudes();
    if (asGiven) {
      all.add(extremes, count);
    } else {
      parallel
          .forEach(
              size,
              Magnitudes::new,
              (some, i) -> some.add(rows[i].unpack(reading.firstColumn(i)), size))
          .forEach(all::add);
    }
    return all;
  }
}
