package org.mincycle.io.pasted;

import java.util.ArrayList;
import java.util.List;
import org.mincycle.io.context.CharacterCursor;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.RewrittenText;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;

/**
 * Rows in brackets, as NumPy, PyTorch and Python print them, or between the semicolons or line ends
 * of a matrix written for MATLAB.
 */
final class PrintedArray extends RewrittenText {
  private static final List<String> CALLS =
      Text.words(
          "array np.array numpy.array matrix np.matrix tensor edgeview outedgeview edgedataview outedgedataview");

  private final CharacterCursor text;
  private final List<String> row = new ArrayList<>();
  private long rowLine;

  /** The depth at which the cells lie: 2, or 1 in MATLAB's form; 0 before it is known. */
  private int cellDepth;

  private int depth;

  PrintedArray(ReadContext input) {

    this.text = new CharacterCursor(input);
  }

  /** A bracket that opens rows, perhaps after "name =" or "array(". */
  static boolean isIn(Sample sample) {
    String first = sample.texts().get(0).strip();
    int bracket = first.indexOf('[');
    if (bracket < 0) {
      return false;
    }
    String before = first.substring(0, bracket).strip();
    int equals = before.indexOf('=');
    String call = Text.lower(before.substring(equals + 1).strip());
    boolean assigned =
        equals > 0 && Text.words(before.substring(0, equals)).size() == 1 && !before.contains(",");
    if ((equals >= 0 && !assigned)
        || !(call.isEmpty()
            || (call.endsWith("(") && CALLS.contains(call.substring(0, call.length() - 1))))) {
      return false;
    }
    String rest = first.substring(bracket + 1).strip();
    return rest.isEmpty()
        || rest.startsWith("[")
        || rest.startsWith("(")
        || assigned
        || !rest.contains("]")
        || (rest.contains(";") && rest.indexOf(';') < rest.indexOf(']'));
  }

  @Override
  protected boolean writeMore() {
    if (cellDepth == 0) {
      open();
    }
    int c = text.peek();
    if (c == CharacterCursor.END) {
      throw text.fault("the array is never closed; the file may be truncated");
    }
    if (c == ']' || c == ')') {
      endRow();
      text.skip();
      return --depth > 0 || readEnd();
    }
    if ((c == '[' || c == '(') && depth < cellDepth) {
      depth++;
      text.skip();
    } else if (c == '#' || (c == '%' && cellDepth == 1)) {
      endLine();
      text.skipLine();
    } else if (c == '\n' || c == ';') {
      endLine();
      text.skip();
    } else if (c == ',' || Text.isBlank(c)) {
      text.skip();
    } else {
      readCell();
    }
    return true;
  }

  private void open() {
    for (text.skipSpace();
        text.peek() != '[' && text.peek() != CharacterCursor.END;
        text.skipSpace()) {
      if (text.peek() == '%') {
        text.skipLine();
      } else {
        text.skip();
      }
    }
    text.skip();
    text.skipSpace();
    depth = 1;
    cellDepth = text.peek() == '[' || text.peek() == '(' ? 2 : 1;
  }

  /** What follows on the line, such as a dtype, says nothing of the graph. */
  private boolean readEnd() {
    while (text.peek() != '\n' && text.peek() != '[' && text.peek() != CharacterCursor.END) {
      text.skip();
    }
    for (text.skipSpace();
        text.sees("dtype") || text.sees(")") || text.sees("%");
        text.skipSpace()) {
      text.skipLine();
    }
    if (text.peek() != CharacterCursor.END) {
      throw text.fault("more text follows the array; keep one graph in a file");
    }
    return false;
  }

  private void endLine() {
    if (cellDepth == 1) {
      endRow();
    }
  }

  private void endRow() {
    if (!row.isEmpty()) {
      writeRow(row, rowLine);
      row.clear();
    }
  }

  private void readCell() {
    long line = text.line();
    int nested = 0;
    int quote = 0;
    for (int c = text.peek();
        nested > 0 || quote != 0 || ",;]) \t\n".indexOf(c) < 0;
        c = text.peek()) {
      if (c == CharacterCursor.END) {
        throw new BadInput(line, "a quote or bracket is opened and never closed");
      }
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else {
        quote = c == '\'' || c == '"' ? c : 0;
        nested += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
      text.keep();
    }
    String cell = text.take();
    PrintedColumns.refuseIfElided(List.of(cell), line);
    if (depth < cellDepth || cell.startsWith("[")) {
      throw new BadInput(
          line, "expected an array of rows of single values, found " + Text.quote(cell));
    }
    rowLine = row.isEmpty() ? line : rowLine;
    row.add(value(cell));
  }

  /** Without Python's quotes and NumPy's np.float64(...). */
  private static String value(String cell) {
    String bare =
        cell.startsWith("np.") && cell.endsWith(")") && cell.contains("(")
            ? cell.substring(cell.indexOf('(') + 1, cell.length() - 1)
            : cell;
    return bare.equals("True") ? "1" : bare.equals("False") ? "0" : Text.unwrapped(bare, "", "");
  }
}
