package org.mincycle.io.format.ldpc;

import java.util.List;
import org.mincycle.graph.Graph;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.LinkSink;
import org.mincycle.io.sink.VertexNames;
import org.mincycle.io.text.Limits;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;

/** David MacKay's format for the sparse parity-check matrices of codes, read as a Tanner graph. */
public final class AlistReader implements GraphReader {
  private static final String COMMENTS = "#%/";

  private final ReadContext input;
  private final Lines lines;

  /** Over a larger field than GF(2), each index is followed by its entry. */
  private boolean valued;

  public AlistReader(ReadContext input) {
    this.input = input;
    this.lines = input.lines;
  }

  /** Sizes, the greatest degrees, and then a line of as many degrees as there are columns. */
  public static boolean recognises(Sample sample) {
    List<List<String>> rows = sample.rows();
    if (rows.size() < 4
        || rows.get(0).size() < 2
        || rows.get(0).size() > 3
        || rows.get(1).size() != 2) {
      return false;
    }
    long[] sums = new long[2];
    for (int side = 0; side < 2; side++) {
      List<String> degrees = rows.get(2 + side);
      if (degrees.size() != Text.count(rows.get(0).get(side))) {
        return false;
      }
      for (String word : degrees) {
        long degree = Text.count(word);
        if (degree < 0 || degree > Text.count(rows.get(1).get(side))) {
          return false;
        }
        sums[side] += degree;
      }
    }
    return sums[0] == sums[1] && rows.get(2).size() + rows.get(3).size() > 4;
  }

  @Override
  public Graph next() {
    long width = count("the number of columns");
    long height = count("the number of rows");
    Limits.vertices(width + height, lines.number);
    int columns = (int) width;
    int rows = (int) height;
    valued = lines.nextWord() && Text.isDigit(lines.text[lines.wordStart]);
    lines.wordEnd = lines.end;
    count("the greatest degree of a column");
    count("the greatest degree of a row");
    int[] columnDegrees = degrees(columns, rows);
    int[] rowDegrees = degrees(rows, columns);
    LinkSink sink = new LinkSink(input);
    Decimal one = new Decimal().set(1);
    long[] balance = new long[rows];
    for (int column = 0; column < columns; column++) {
      for (int i = 0; i < columnDegrees[column]; i++) {
        int row = entry("row", rows);
        sink.addSymmetric(row, rows + column, one, lines.number);
        balance[row] += LinkSink.fingerprint(column, 0);
      }
    }
    if (nextEntry()) {
      lines.wordEnd = lines.wordStart;
      checkRows(rowDegrees, columns, balance);
    } else {
      input.noteAssumption("the file has no lists of rows to check those of the columns against");
    }
    return sink.finish(VertexNames.rowsAndColumns(rows, columns), false);
  }

  /** The rows list the same entries again, and so cancel each balance. */
  private void checkRows(int[] rowDegrees, int columns, long[] balance) {
    for (int row = 0; row < rowDegrees.length; row++) {
      for (int i = 0; i < rowDegrees[row]; i++) {
        balance[row] -= LinkSink.fingerprint(entry("column", columns), 0);
      }
      if (balance[row] != 0) {
        throw lines.fault("the list of row " + (row + 1) + " disagrees with the lists of columns");
      }
    }
    if (nextEntry()) {
      throw lines.fault("unexpected " + lines.quotedWord() + " after the last list");
    }
  }

  private int[] degrees(int count, int most) {
    int[] degrees = new int[count];
    for (int i = 0; i < count; i++) {
      count("a degree");
      degrees[i] = lines.index("degree", 0, most);
    }
    return degrees;
  }

  private int entry(String what, int last) {
    if (!nextEntry()) {
      throw lines.fault("the file ends where a " + what + " should be; it may be truncated");
    }
    int index = lines.index(what, 1, last) - 1;
    if (valued) {
      count("an element of the field");
    }
    return index;
  }

  /** Skips the padding of short lists. */
  private boolean nextEntry() {
    while (lines.nextWordAnywhere(COMMENTS)) {
      if (!lines.wordIs("0") && !lines.wordIs("-1")) {
        return true;
      }
    }
    return false;
  }

  private long count(String what) {
    if (!lines.nextWordAnywhere(COMMENTS)) {
      throw lines.fault("the file ends where " + what + " should be; it may be truncated");
    }
    return lines.count(what);
  }
}
