package org.mincycle.io.format.matrix;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mincycle.graph.Graph;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.MatrixSink;
import org.mincycle.io.sink.VertexNames;
import org.mincycle.io.table.ColumnNames;
import org.mincycle.io.table.ColumnRoles;
import org.mincycle.io.table.Delimiters;
import org.mincycle.io.table.LeadingComments;
import org.mincycle.io.table.TableHead;
import org.mincycle.io.table.TableHead.Row;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Fields;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.NumberSyntax;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/** An adjacency matrix as a table, perhaps with names above its columns and before its rows. */
public final class TextMatrixReader implements GraphReader {
  /** An edge list has no more columns than this, unless it has a header. */
  private static final int WIDEST_EDGE_LIST = 4;

  /** Rows of more numbers than this are a matrix, square or not. */
  private static final int WIDE = 16;

  /**
   * How the table begins.
   *
   * @param skipped the rows above the entries
   * @param names the vertices' names, or none
   * @param indent 1 if each row starts with its name, otherwise 0
   */
  private record Top(int skipped, List<String> names, int indent, int size) {
    static Top of(List<Row> rows) {
      Row first = rows.get(0);
      Row second = rows.get(Math.min(1, rows.size() - 1));
      if (first.width() == 1 && second.width() > 1) {
        Top below = of(rows.subList(1, rows.size()));
        return new Top(below.skipped + 1, below.names, below.indent, below.size);
      }
      List<String> all = first.fields();
      boolean corner = first.field(0).isEmpty() || !first.hasNumber();
      if (rows.size() > 1
          && corner
          && ColumnRoles.find(all.subList(1, all.size()), second.field(0)) >= 0) {
        return new Top(1, all.subList(1, all.size()), 1, all.size() - 1);
      }
      if (second.width() == first.width() + 1 && second.field(0).equals(first.field(0))) {
        return new Top(1, all, 1, all.size());
      }
      if (!first.hasNumber()) {
        return new Top(1, all, 0, all.size());
      }
      int widest = 0;
      for (Row row : rows) {
        widest = Math.max(widest, row.width());
      }
      return new Top(0, List.of(), 0, widest);
    }
  }

  private final ReadContext input;

  public TextMatrixReader(ReadContext input) {
    this.input = input;
  }

  public static boolean recognises(Sample sample, ReadContext input) {
    List<String> texts = sample.texts();
    if (!sample.isWholeFile()
        && (texts.isEmpty() || texts.get(texts.size() - 1).length() < texts.size())) {
      // Too many rows for rows this short.
      return false;
    }
    byte delimiter = Delimiters.choose(input.options, (byte) 0, sample);
    List<Row> rows = TableHead.rows(sample, delimiter, 0);
    if (rows.size() < 2 || !input.options.columns.isEmpty() || input.options.weight != null) {
      return false;
    }
    Top top = Top.of(rows);
    List<Row> body = rows.subList(top.skipped(), rows.size());
    boolean square = sample.isWholeFile() ? body.size() == top.size() : body.size() < top.size();
    if (top.size() < 3 || body.isEmpty()) {
      return false;
    }
    if (top.skipped() > 0 && namesItsRows(rows.get(top.skipped() - 1), body, square)) {
      return true;
    }
    if (top.indent() == 1
        || (!square && top.size() < WIDEST_EDGE_LIST)
        || !ColumnNames.ends(top.names(), false).isEmpty()) {
      return false;
    }
    boolean binary = true;
    boolean evenDiagonal = square;
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      for (int j = 0; j < top.size(); j++) {
        if (!row.hasNumber(j) && !row.field(j).equals(input.options.absent)) {
          return false;
        }
        binary &= row.field(j).equals("0") || row.field(j).equals("1");
      }
      evenDiagonal &= row.field(i).equals(body.get(0).field(0));
    }
    if (top.size() == 3) {
      return evenDiagonal && isSmallMatrix(top, body, binary, input);
    }
    return binary
        || evenDiagonal
        || (square && top.size() > WIDEST_EDGE_LIST)
        || (top.names().isEmpty() && top.size() > WIDE);
  }

  /** Whether some column holds nothing but names from the header, each once, beside numbers. */
  private static boolean namesItsRows(Row header, List<Row> body, boolean square) {
    Row first = body.get(0);
    for (int column = 0; column < Math.min(first.width(), WIDE); column++) {
      Set<Integer> named = new HashSet<>();
      boolean numbers = true;
      for (Row row : body) {
        named.add(ColumnRoles.find(header.fields(), row.field(column)));
        int other = column == 0 ? 1 : 0;
        numbers &= row.hasNumber(other) || row.field(other).length() <= 1;
      }
      if (named.size() == body.size()
          && !named.contains(-1)
          && numbers
          && (square || body.size() > 2)) {
        return true;
      }
    }
    return false;
  }

  /** Three rows of three numbers with an even diagonal may as well be three links. */
  private static boolean isSmallMatrix(Top top, List<Row> body, boolean binary, ReadContext input) {
    Decimal corner = new Decimal();
    NumberSyntax form = NumberSyntax.parse(body.get(0).field(0), corner);
    if (input.options.absent != null
        || form != NumberSyntax.PLAIN
        || (top.skipped() > 0 && top.names().isEmpty() && corner.signum() == 0 && binary)) {
      return true;
    }
    boolean symmetric = true;
    for (int i = 0; i < 3; i++) {
      symmetric &= body.get(i).field((i + 1) % 3).equals(body.get((i + 1) % 3).field(i));
    }
    String advice = Setting.FORMAT.to("matrix") + " or " + Setting.FORMAT.to("edgelist");
    if (corner.signum() == 0 && (binary || symmetric)) {
      throw new BadInput(body.get(0).line(), "this may be a matrix or three links; say " + advice);
    }
    if (corner.signum() == 0) {
      input.noteAssumption(
          "read three links; if they are a 3 by 3 matrix, say " + Setting.FORMAT.to("matrix"));
    }
    return false;
  }

  @Override
  public Graph next() {
    Lines lines = input.lines;
    LeadingComments preamble = new LeadingComments(lines);
    Sample sample = Sample.of(input.lines);
    byte delimiter = Delimiters.choose(input.options, preamble.delimiter, sample);
    List<Row> rows = TableHead.rows(sample, delimiter, lines.number);
    if (rows.isEmpty()) {
      throw lines.fault("the file has no rows");
    }
    Top top = Top.of(rows);
    int size = top.size();
    if (new HashSet<>(top.names()).size() < top.names().size()) {
      throw new BadInput(rows.get(top.skipped() - 1).line(), "two columns have the same name");
    }
    if (sample.isWholeFile()) {
      MatrixSink.checkSize(
          rows.size() - top.skipped(), size, rows.get(rows.size() - 1).line(), input);
    }
    MatrixSink sink = new MatrixSink(input, size, MatrixSink.Layout.UNSTATED, false, "0");
    sink.commaIsDecimal = delimiter == ';';
    Fields fields = new Fields(delimiter);
    int row = -top.skipped();
    for (; fields.nextRow(lines); row++) {
      if (row >= size) {
        MatrixSink.checkSize(row + 1L, size, lines.number, input);
      }
      if (row >= 0) {
        readRow(row, fields, top, sink);
      }
    }
    MatrixSink.checkSize(row, size, lines.number, input);
    List<String> names = top.names();
    return sink.finish(
        names.isEmpty() ? VertexNames.from(0, size) : new VertexNames(size, names::get), row, size);
  }

  private void readRow(int row, Fields fields, Top top, MatrixSink sink) {
    Lines lines = input.lines;
    int entries = fields.count - top.indent();
    if (entries > top.size() || fields.found - top.indent() < top.size()) {
      throw lines.fault("the row has " + entries + " entries, not " + top.size());
    }
    if (top.indent() == 1
        && !input.options.tanner
        && !fields.string(0).equalsIgnoreCase(top.names().get(row))) {
      String name = Text.quote(top.names().get(row));
      throw lines.fault(
          "the row is named " + Text.quote(fields.string(0)) + ", its column " + name);
    }
    for (int column = 0; column < entries; column++) {
      int field = column + top.indent();
      if (!fields.isEmpty(field)) {
        sink.readEntry(
            row, column, fields.text, fields.start(field), fields.end(field), lines.number);
      }
    }
    sink.endRow(row);
  }
}
