package org.mincycle.graph.build;

import static org.mincycle.graph.build.OppositeEntries.BAND;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphKind;
import org.mincycle.graph.store.DenseMatrix.Mirrored;
import org.mincycle.graph.store.DenseMatrix.Reading;
import org.mincycle.graph.store.DenseRow;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Decimals;
import org.mincycle.graph.weight.ShortestDecimal;
import org.mincycle.work.Parallel;

/**
 * Makes a graph of a square matrix that arrives row by row, with no list of its links. One of the
 * three methods that return an {@link Assembly} is called once all rows are set.
 */
public final class DenseAssembler {
  private final int size;
  private final DenseRow[] rows;
  private final Decimals diagonal;
  private final boolean multigraph;
  private final LoopsAndRepeats surplus;
  private final Parallel parallel;
  private volatile boolean givenDecimals;

  public DenseAssembler(int size, boolean multigraph, Parallel parallel) {
    this.size = size;
    this.rows = new DenseRow[size];
    this.diagonal = Decimals.absent(size);
    this.multigraph = multigraph;
    this.surplus = new LoopsAndRepeats(multigraph);
    this.parallel = parallel.forSteps((long) size * size);
  }

  /** Takes a row's values, which are left undefined. Threads may set different rows at once. */
  public void setRow(int row, Decimals values) {
    givenDecimals = true;
    setLoop(row, values.get(row, new Decimal()));
    values.mantissas[row] = Decimals.ABSENT;
    rows[row] = DenseRow.pack(values);
  }

  /**
   * As {@link #setRow(int, Decimals)}, for finite doubles, each of which stands for its shortest
   * decimal, and NaN for no link.
   */
  public void setRow(int row, double[] values) {
    if (!Double.isNaN(values[row])) {
      setLoop(row, ShortestDecimal.DOUBLE.of(values[row], new Decimal()));
    }
    values[row] = Double.NaN;
    rows[row] = DenseRow.pack(values);
  }

  private synchronized void setLoop(int row, Decimal weight) {
    diagonal.set(row, weight);
  }

  private boolean comparesDoubles() {
    return !givenDecimals && Arrays.stream(rows).anyMatch(DenseRow::holdsDoubles);
  }

  public boolean isSymmetric() {
    AtomicBoolean symmetric = new AtomicBoolean(true);
    boolean asDoubles = comparesDoubles();
    parallel.forEach(
        (size + BAND - 1) / BAND,
        band -> {
          if (symmetric.get() && !mirrorsItsColumns(band * BAND, asDoubles)) {
            symmetric.set(false);
          }
        });
    return symmetric.get();
  }

  private boolean mirrorsItsColumns(int firstRow, boolean asDoubles) {
    OppositeEntries entries = OppositeEntries.of(rows, asDoubles);
    for (int j = firstRow + 1; j < size; j++) {
      for (int i = firstRow; i < Math.min(j, firstRow + BAND); i++) {
        if (!entries.read(i, j)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Every entry as an arc: from its row to its column, or the reverse if transposed. */
  public Assembly arcs(IntFunction<String> names, boolean transposed) {
    Reading reading = transposed ? Reading.ARCS_BY_COLUMN : Reading.ARCS_BY_ROW;
    return assemble(names, reading, (row, column) -> transposed);
  }

  /** One edge for each pair of entries of a matrix that {@link #isSymmetric}. */
  public Assembly symmetricEdges(IntFunction<String> names) {
    return assemble(names, Reading.UPPER_EDGES, (row, column) -> false);
  }

  /**
   * Every entry as an edge.
   *
   * @param triangular whether all entries lie on one side of the diagonal; otherwise unequal
   *     opposite entries are repeats
   * @param transposed whether the rows that were set are the input's columns
   */
  public Assembly edges(IntFunction<String> names, boolean triangular, boolean transposed) {
    if (triangular) {
      return assemble(names, Reading.EDGES, (row, column) -> transposed);
    }
    BitSet[] mirrored = new BitSet[size];
    Arrays.setAll(mirrored, row -> new BitSet());
    OppositeEntries entries = OppositeEntries.of(rows, comparesDoubles());
    for (int firstRow = 0; firstRow < size; firstRow += BAND) {
      foldBand(firstRow, entries, transposed, mirrored);
    }
    return assemble(names, Reading.EDGES, (row, column) -> mirrored[row].get(column - row));
  }

  /** Replaces some rows by the lighter of each entry right of the diagonal and its opposite. */
  private void foldBand(
      int firstRow, OppositeEntries entries, boolean transposed, BitSet[] mirrored) {
    int count = Math.min(BAND, size - firstRow);
    entries.startBand(count);
    for (int j = firstRow + 1; j < size; j++) {
      for (int i = firstRow; i < Math.min(j, firstRow + BAND); i++) {
        boolean equal = entries.read(i, j);
        if (!entries.hasUpper && !entries.hasLower) {
          continue;
        }
        boolean both = entries.hasUpper && entries.hasLower;
        boolean keepLower = both ? entries.lowerIsLighter() : entries.hasLower;
        entries.keep(keepLower, i - firstRow, j);
        boolean givenBelow = !equal && keepLower != transposed;
        if (givenBelow) {
          mirrored[i].set(j - i);
        }
        if (both && !equal && multigraph) {
          surplus.add(givenBelow ? i : j, givenBelow ? j : i, entries.value(!keepLower), false);
        } else if (both && !equal) {
          surplus.dropRepeat();
        }
      }
    }
    parallel.forEach(count, i -> rows[firstRow + i] = entries.pack(i));
  }

  private Assembly assemble(IntFunction<String> names, Reading reading, Mirrored mirrored) {
    Decimal loop = new Decimal();
    for (int i = 0; i < size; i++) {
      if (diagonal.isPresent(i)) {
        surplus.add(i, i, diagonal.get(i, loop), reading.directed());
      }
    }
    return surplus.beside(
        new Graph(
            reading.directed() ? GraphKind.DIRECTED : GraphKind.UNDIRECTED,
            names,
            DenseScaling.scale(rows, reading, mirrored, surplus.blocks(), parallel)));
  }
}
