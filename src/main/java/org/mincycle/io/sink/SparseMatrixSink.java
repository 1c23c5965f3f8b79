package org.mincycle.io.sink;

import java.math.BigDecimal;
import java.util.Arrays;
import org.mincycle.Note;
import org.mincycle.graph.Graph;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Decimals;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Limits;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/**
 * Where a reader puts the stored entries of a sparse matrix that does not say whether it is
 * symmetric. Entries in one place add up, as in SciPy and MATLAB.
 */
public final class SparseMatrixSink {
  /** A place, a value, and a key to sort by. */
  private static final int BYTES_AN_ENTRY = 24;

  private final ReadContext input;
  private final int rows;
  private final int columns;
  private final int[] rowOf;
  private final int[] columnOf;
  private final Decimals values;
  private final LinkSink sink;
  private int count;

  public SparseMatrixSink(ReadContext input, long rows, long columns, long entries) {
    MatrixSink.checkSize(rows, columns, 0, input);
    Limits.links(entries);
    Limits.heap(BYTES_AN_ENTRY * entries, entries + " entries", 0);
    this.input = input;
    this.rows = (int) rows;
    this.columns = (int) columns;
    this.rowOf = new int[(int) entries];
    this.columnOf = new int[(int) entries];
    this.values = new Decimals((int) entries);
    this.sink = new LinkSink(input);
  }

  public FirstOccurrences marks() {
    return sink.marks;
  }

  /** Rows and columns count from 0. */
  public void add(long row, long column, Decimal value) {
    if (row < 0 || row >= rows || column < 0 || column >= columns || count == rowOf.length) {
      throw new BadInput(0, "the entry [" + row + ", " + column + "] lies outside the matrix");
    }
    rowOf[count] = (int) row;
    columnOf[count] = (int) column;
    values.set(count++, value);
  }

  /**
   * The graph, with its vertices numbered from the first: undirected if the matrix is symmetric.
   */
  public Graph finish(int firstName) {
    int[] starts = new int[rows + 1];
    long[] sorted = sortedByPlace(starts);
    addUpRepeats(sorted, starts);
    boolean bipartite = input.options.bipartite();
    boolean edges = !bipartite && !input.directed(false) && isSymmetric(sorted, starts);
    Decimal value = new Decimal();
    long zeros = 0;
    int sides = 0;
    for (int at = 0; at < count; at++) {
      int entry = (int) sorted[at];
      int row = rowOf[entry];
      int column = columnOf[entry];
      if (values.isPresent(entry) && (!edges || row <= column)) {
        zeros += values.get(entry, value).signum() == 0 && (row != column || bipartite) ? 1 : 0;
        sides |= row < column ? 1 : row > column ? 2 : 0;
        if (bipartite) {
          TannerLinks.add(sink, row, column, value, 0, input);
        } else {
          sink.put(row, column, value, !edges, 0);
        }
      }
    }
    if (zeros > 0 && input.options.lift == 0) {
      input.note(
          Note.Kind.ASSUMPTION,
          ("read " + Text.plural(zeros, "stored zero") + " as links of weight 0; ")
              + (Setting.ABSENT.to("0") + " drops them"),
          zeros);
    }
    if (bipartite) {
      return TannerLinks.finish(sink, rows, columns, input);
    }
    if (!edges && sides != 3) {
      MatrixSink.noteOneSided(input);
    }
    return sink.finish(VertexNames.from(firstName, rows), !edges);
  }

  /** Each entry's column and number, row by row and ascending in each. */
  private long[] sortedByPlace(int[] starts) {
    for (int entry = 0; entry < count; entry++) {
      starts[rowOf[entry]]++;
    }
    for (int row = 0; row < rows; row++) {
      starts[row + 1] += starts[row];
    }
    long[] sorted = new long[count];
    for (int entry = count - 1; entry >= 0; entry--) {
      sorted[--starts[rowOf[entry]]] = (long) columnOf[entry] << 32 | entry;
    }
    for (int row = 0; row < rows; row++) {
      Arrays.sort(sorted, starts[row], starts[row + 1]);
    }
    return sorted;
  }

  /** Leaves each sum with the first entry in its place. */
  private void addUpRepeats(long[] sorted, int[] starts) {
    Decimal sum = new Decimal();
    for (int row = 0; row < rows; row++) {
      for (int at = starts[row + 1] - 1; at > starts[row]; at--) {
        int earlier = (int) sorted[at - 1];
        int later = (int) sorted[at];
        if (columnOf[earlier] == columnOf[later]) {
          if (input.options.lift > 0) {
            throw new BadInput(
                0, "the block [" + row + ", " + columnOf[later] + "] has two shifts");
          }
          if (!input.options.unweighted) {
            BigDecimal first = values.get(earlier, sum).value();
            values.set(earlier, sum.set(first.add(values.get(later, sum).value())));
          }
          values.mantissas[later] = Decimals.ABSENT;
        }
      }
    }
  }

  private boolean isSymmetric(long[] sorted, int[] starts) {
    Decimal value = new Decimal();
    Decimal opposite = new Decimal();
    for (int entry = 0; entry < count; entry++) {
      int column = columnOf[entry];
      int found =
          Arrays.binarySearch(
              sorted, starts[column], starts[column + 1], (long) rowOf[entry] << 32);
      int at = found < 0 ? ~found : found;
      if (at == starts[column + 1]
          || columnOf[(int) sorted[at]] != rowOf[entry]
          || (values.isPresent(entry)
              && !values.get(entry, value).sameAs(values.get((int) sorted[at], opposite)))) {
        return false;
      }
    }
    return true;
  }
}
