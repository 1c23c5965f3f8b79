package org.mincycle.io.format.list;

import java.util.ArrayList;
import java.util.List;
import org.mincycle.Note;
import org.mincycle.graph.Graph;
import org.mincycle.io.context.Format;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.LinkSink;
import org.mincycle.io.sink.Numbering;
import org.mincycle.io.sink.ParallelRows;
import org.mincycle.io.sink.PlainRows;
import org.mincycle.io.sink.VertexNames;
import org.mincycle.io.table.ColumnRoles;
import org.mincycle.io.table.CountLine;
import org.mincycle.io.table.Delimiters;
import org.mincycle.io.table.LeadingComments;
import org.mincycle.io.table.TableHead;
import org.mincycle.io.table.TableHead.Row;
import org.mincycle.io.table.TableRows;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Fields;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/** Tables of one link a row: edge lists, CSV and TSV. */
public final class EdgeListReader implements GraphReader {
  private final ReadContext input;

  public EdgeListReader(ReadContext input) {
    this.input = input;
  }

  @Override
  public Graph next() {
    LeadingComments preamble = new LeadingComments(input.lines);
    Sample sample = Sample.of(input.lines);
    byte delimiter = Delimiters.choose(input.options, preamble.delimiter, sample);
    if (delimiter != Fields.BLANKS) {
      input.reportAs(delimiter == '\t' ? Format.TSV : Format.CSV);
    }
    List<Row> rows = TableHead.rows(sample, delimiter, input.lines.number);
    TableHead head =
        new TableHead(rows, TableHead.fields(preamble.lastComment, delimiter), input.options);
    boolean counted = preamble.declaredOn > 0 && input.options.countLine == null;
    boolean headed = head.hasHeaderRow && input.options.countLine == null;
    CountLine counts =
        counted || headed || preamble.konect ? null : CountLine.find(head.data, input);
    List<Row> data = head.data.subList(counts == null ? 0 : counts.rows(), head.data.size());
    ColumnRoles columns = new ColumnRoles(input, head, data, preamble, delimiter);
    Fields skipped = new Fields(delimiter);
    for (int row = data.size(); row < rows.size(); row++) {
      skipped.nextRow(input.lines);
    }

    LinkSink sink = new LinkSink(input);
    sink.commaIsDecimal = delimiter == ';';
    ParallelRows.read(
        input,
        sink,
        shape(delimiter, columns, data, preamble),
        () -> new TableRows(input, delimiter, columns, preamble, head.header));
    if (input.checksCounts()) {
      String advice = " (" + Setting.NO_COUNT_LINE + " reads it anyway)";
      sink.checkNotFewer(preamble.declaredLinks, preamble.declaredOn, advice);
    }
    if (preamble.bipartite) {
      input.noteAssumption(
          "the graph is bipartite: names start with L on the left and R on the right");
    } else if (sink.listed == 0 && counts == null) {
      input.noteAssumption("the file lists no link");
    }
    VertexNames vertices =
        counts == null
            ? Numbering.survey(sink.batches()).apply(input)
            : counts.settle(sink, preamble.directed, input);
    Graph graph = sink.finish(vertices, preamble.directed);
    explainSkipped(head, graph);
    return graph;
  }

  private static PlainRows.Shape shape(
      byte delimiter, ColumnRoles columns, List<Row> data, LeadingComments preamble) {
    boolean weighted = columns.weight == 2 && !data.isEmpty() && data.get(0).width() > 2;
    boolean plain =
        columns.from == 0
            && columns.to == 1
            && (columns.weight < 0 || columns.weight == 2)
            && columns.direction < 0
            && !preamble.bipartite;
    int last = plain ? Integer.MAX_VALUE : -1;
    return new PlainRows.Shape('\0', delimiter, weighted, preamble.directed, 0, last);
  }

  /** A row that was skipped for its shape alone must not join two vertices of the graph. */
  private void explainSkipped(TableHead head, Graph graph) {
    List<Row> skipped = new ArrayList<>(head.titles);
    if (head.guessedHeader != null) {
      skipped.add(head.guessedHeader);
    }
    for (Row row : skipped) {
      String text = Text.quote(String.join(" ", row.fields()));
      if (row.width() > 1
          && (head.header.size() <= row.width() || head.guessedHeader != null || !row.hasNumber(0))
          && graph.vertex(row.field(0)).isPresent()
          && graph.vertex(row.field(1)).isPresent()) {
        throw new BadInput(
            row.line(),
            text
                + " may be a heading or a link; start it with #, or write it like the other links");
      }
      input.note(Note.Kind.DATA_UNUSED, "skipped line " + row.line() + " as a heading: " + text, 1);
    }
  }
}
