package org.mincycle.io.format.numbered;

import org.mincycle.graph.Graph;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.LinkSink;
import org.mincycle.io.sink.VertexNames;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Limits;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.NumberSyntax;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/** The METIS and Chaco format: a header, then one line of neighbours for each vertex. */
public final class MetisReader implements GraphReader {
  private final ReadContext input;
  private final Lines lines;
  private final LinkSink sink;
  private long entries;
  private long loops;

  public MetisReader(ReadContext input) {
    this.input = input;
    this.lines = input.lines;
    this.sink = new LinkSink(input);
  }

  @Override
  public Graph next() {
    MetisHeader header =
        lines.nextContent("%#") ? MetisHeader.parse(Text.words(lines.line())) : null;
    if (header == null) {
      throw lines.fault("expected a METIS header: vertices, edges, and perhaps a code such as 011");
    }
    long headerLine = lines.number;
    int n = Limits.vertices(header.vertices(), headerLine);
    // Each vertex's mentions by earlier vertices, less its own mentions of them.
    long[] balance = new long[n];
    for (int vertex = 0; vertex < n; vertex++) {
      if (nextList()) {
        readList(vertex, header, balance);
      } else if (balance[vertex] != 0 || !isComplete(header)) {
        throw lines.fault(
            "the file ends after " + vertex + " of " + n + " vertices; it may be truncated");
      }
      if (balance[vertex] != 0 && !input.directed(false)) {
        throw lines.fault(
            ("vertex " + (vertex + 1) + " and those before it do not list each other alike")
                + "; "
                + Setting.DIRECTED
                + " reads each entry as an arc");
      }
    }
    if (lines.nextContent("%#")) {
      throw lines.fault("there are more lines than the " + n + " vertices of the header");
    }
    if (!isComplete(header) && input.checksCounts()) {
      throw new BadInput(
          headerLine,
          ("declares " + header.edges() + " edges, but the lists have " + entries + " entries")
              + " ("
              + Setting.NO_COUNT_LINE
              + " reads it anyway)");
    }
    return sink.finish(VertexNames.from(1, n), false);
  }

  private boolean isComplete(MetisHeader header) {
    return entries == 2 * header.edges()
        || entries + loops == 2 * header.edges()
        || (entries == header.edges() && input.directed(false));
  }

  /** An empty line is a vertex without neighbours. */
  private boolean nextList() {
    while (lines.nextLine()) {
      if (!lines.nextWord() || lines.text[lines.wordStart] != '%') {
        lines.wordEnd = lines.start;
        return true;
      }
    }
    return false;
  }

  private void readList(int vertex, MetisHeader header, long[] balance) {
    for (long i = 0; i < header.vertexFields(); i++) {
      if (!NumberSyntax.isNumber(lines.expect("a vertex weight").word())) {
        throw lines.fault("expected a vertex weight, found " + lines.quotedWord());
      }
    }
    Decimal weight = sink.weight.value;
    while (lines.nextWord()) {
      int other = lines.index("vertex", 1, balance.length) - 1;
      weight.set(1);
      boolean present = !header.weighted() || sink.readWeight(lines.expect("an edge weight"));
      entries++;
      loops += other == vertex ? 1 : 0;
      if (present && other != vertex && !input.directed(false)) {
        int hash = header.weighted() ? weight.value().hashCode() : 0;
        long print = LinkSink.fingerprint(Math.min(vertex, other), hash);
        balance[Math.max(vertex, other)] += vertex < other ? print : -print;
      }
      if (present && (vertex <= other || input.directed(false))) {
        sink.put(vertex, other, weight, false, lines.number);
      }
    }
  }
}
