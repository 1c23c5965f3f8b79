package org.mincycle.io.sink;

import java.math.BigDecimal;
import org.mincycle.Note;
import org.mincycle.graph.Graph;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Limits;
import org.mincycle.io.text.Text;

/**
 * The entries of a matrix as edges between its rows and its columns, lifted if the options say so.
 */
public final class TannerLinks {
  /** Keeps the columns apart from the rows until those are counted. */
  private static final int COLUMN_OFFSET = 1 << 30;

  private TannerLinks() {}

  /** Accepts a size, of which a part may be yet to come. */
  public static void checkSize(long rows, long columns, long line, ReadContext input) {
    long vertices = Limits.vertices(rows + columns, line);
    Limits.vertices(vertices * Math.max(1, input.options.lift), line);
  }

  /** Adds one edge, or those of a shifted identity block. Rows and columns count from 0. */
  public static void add(
      LinkSink sink, int row, int column, Decimal value, long line, ReadContext input) {
    int size = input.options.lift;
    if (size == 0) {
      sink.put(row, COLUMN_OFFSET + column, value, false, line);
      return;
    }
    BigDecimal exact = value.value().stripTrailingZeros();
    if (exact.signum() < 0 || exact.scale() > 0) {
      throw new BadInput(
          line,
          "a shift is a whole number, or -1 for an empty block, not "
              + Text.quote(exact.toPlainString()));
    }
    if (exact.compareTo(BigDecimal.valueOf(size)) >= 0) {
      sink.marks.tally(FirstOccurrences.Mark.WRAPPED_SHIFT, line);
    }
    int shift = exact.remainder(BigDecimal.valueOf(size)).intValue();
    sink.lifted += size;
    Limits.links(sink.lifted);
    Decimal one = new Decimal().set(1);
    for (int i = 0; i < size; i++) {
      sink.put(
          row * size + i, COLUMN_OFFSET + column * size + (i + shift) % size, one, false, line);
    }
  }

  public static Graph finish(LinkSink sink, int rows, int columns, ReadContext input) {
    int size = Math.max(1, input.options.lift);
    long wrapped = sink.marks.count(FirstOccurrences.Mark.WRAPPED_SHIFT);
    if (wrapped > 0) {
      input.note(
          Note.Kind.ASSUMPTION,
          "took " + Text.plural(wrapped, "shift") + " modulo " + size,
          wrapped);
    }
    Numbering.shift(sink.batches(), 0, rows * size - COLUMN_OFFSET, input);
    return sink.finish(VertexNames.rowsAndColumns(rows * size, columns * size), false);
  }
}
