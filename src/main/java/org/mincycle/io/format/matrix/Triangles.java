package org.mincycle.io.format.matrix;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.Note;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.MatrixSink;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Cells;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/** Tells a table of distances with one triangle left empty from a matrix of arcs. */
final class Triangles {
  private long upper;
  private long lower;
  private int size;

  /** Whether the diagonal is written out, though one triangle may not be. */
  private boolean diagonal;

  /** The first NA off the diagonal, which is a fault unless its whole triangle is empty. */
  private @Nullable BadInput missing;

  private long missingUpper;
  private long missingLower;

  /** Whether a cell on the diagonal only says that there is nothing. */
  static boolean isFiller(String cell) {
    return Cells.isMissing(cell) || List.of("x", "X", "*", "\\").contains(cell);
  }

  /** Counts a cell that holds something. */
  void see(int row, int column) {
    size = Math.max(size, Math.max(row, column) + 1);
    upper += column > row ? 1 : 0;
    lower += column < row ? 1 : 0;
    diagonal |= column == row;
  }

  boolean hasUpper() {
    return upper > 0;
  }

  boolean hasOnlyUpper() {
    return upper > 0 && lower == 0;
  }

  /** Whether a cell that ends in no digit is to be read as a weight, and is not just empty. */
  boolean isEntry(String cell, int row, int column, long line, ReadContext input) {
    if (cell.isEmpty()) {
      return false;
    }
    boolean square = !input.options.bipartite();
    if (square && row == column && isFiller(cell)) {
      diagonal = true;
      return false;
    }
    if (Cells.isBlank(cell)) {
      return false;
    }
    if (!square || !Cells.isMissing(cell) || cell.equalsIgnoreCase(input.options.absent)) {
      return true;
    }
    missingUpper += column > row ? 1 : 0;
    missingLower += column < row ? 1 : 0;
    if (missing == null) {
      missing =
          new BadInput(
              line,
              ("the weight " + Text.quote(cell) + " is not a number; ")
                  + (Setting.ABSENT.to(Text.lower(cell))
                      + " or "
                      + Setting.SKIP_UNWEIGHTED
                      + " reads it as no link"));
    }
    return false;
  }

  /** Tells the sink what the empty cells meant. */
  void settle(boolean ragged, MatrixSink sink, ReadContext input) {
    boolean oneSided = (upper == 0) != (lower == 0) && !input.options.bipartite();
    long written = upper + lower + (upper > 0 ? missingUpper : missingLower);
    boolean triangle =
        ragged || (oneSided && (diagonal || (size > 2 && written == (long) size * (size - 1) / 2)));
    long dropped =
        !triangle ? missingUpper + missingLower : upper > 0 ? missingUpper : missingLower;
    if (dropped > 0 && missing != null && !input.options.skipUnweighted) {
      throw missing;
    }
    if (dropped > 0) {
      input.note(
          Note.Kind.DATA_UNUSED,
          "dropped " + Text.plural(dropped, "cell") + " without a weight",
          dropped);
    }
    if (triangle) {
      sink.readAsTriangle();
    }
    if (triangle && !ragged && input.options.directed == null) {
      input.noteAssumption(
          "one triangle is empty, so the other was read as edges; see " + Setting.DIRECTED);
    }
  }
}
