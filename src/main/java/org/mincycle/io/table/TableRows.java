package org.mincycle.io.table;

import java.util.List;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.context.ReadSettings;
import org.mincycle.io.sink.LinkSink;
import org.mincycle.io.sink.ParallelRows;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Fields;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.NumberSyntax;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/** Reads any row of an edge list or CSV table. */
public final class TableRows implements ParallelRows.Rule {
  private static final List<String> ARC_WORDS = List.of("directed", "->", "true", "yes", "1");
  private static final List<String> EDGE_WORDS =
      List.of("undirected", "--", "mutual", "false", "no", "0");

  private final ColumnRoles columns;
  private final LeadingComments preamble;
  private final List<String> header;
  private final ReadSettings options;
  private final Fields fields;

  /** Whether a row may start with # or %, as a hashtag does. */
  private final boolean markedNames;

  private byte[] sided = new byte[16];

  public TableRows(
      ReadContext input,
      byte delimiter,
      ColumnRoles columns,
      LeadingComments preamble,
      List<String> header) {
    this.columns = columns;
    this.preamble = preamble;
    this.header = header;
    this.options = input.options;
    this.fields = new Fields(delimiter);
    this.markedNames =
        delimiter != Fields.BLANKS && !header.isEmpty() && preamble.lastComment.isEmpty();
  }

  @Override
  public void read(Lines line, LinkSink sink) {
    long number = line.number;
    boolean comment = line.startsComment();
    if (comment && (!markedNames || line.wordEnd - line.wordStart == 1)) {
      return;
    }
    fields.split(line);
    if (fields.count == 0 || (comment && fields.count < 2) || repeatsHeader()) {
      return;
    }
    if (fields.isEmpty(columns.from) || fields.isEmpty(columns.to)) {
      String found = Text.quote(String.join(" ", fields.strings()).strip());
      throw new BadInput(number, "a link needs two vertices, but the line has only " + found);
    }
    if (fields.count > columns.width) {
      throw new BadInput(
          number,
          ("unexpected "
                  + Text.quote(fields.string(fields.count - 1))
                  + " in column "
                  + fields.count)
              + "; if this is no list of links, name its format with "
              + Setting.FORMAT);
    }
    int u = name(columns.from, 'L', sink);
    int v = name(columns.to, 'R', sink);
    boolean directed = isArc(number);
    int weight = columns.weight;
    if (weight < 0 || fields.isEmpty(weight)) {
      sink.add(u, v, directed, number);
    } else if (fields.text[fields.start(weight)] == '{') {
      addFromDictionary(u, v, directed, number, sink);
    } else {
      sink.addWeighted(u, v, directed, readWeight(number, sink), number);
    }
  }

  /** As where files were joined end to end. */
  private boolean repeatsHeader() {
    return fields.count == header.size()
        && Text.has(fields.text, fields.start(0), header.get(0))
        && Text.has(fields.text, fields.start(fields.count - 1), header.get(fields.count - 1))
        && fields.strings().equals(header);
  }

  private boolean readWeight(long line, LinkSink sink) {
    int column = columns.weight;
    try {
      return sink.weight.read(fields.text, fields.start(column), fields.end(column), line);
    } catch (BadInput e) {
      throw columns.guessed && !NumberSyntax.isNumber(fields.string(column))
          ? new BadInput(
              line, e.getMessage() + "; see " + Setting.COLUMNS + " and " + Setting.UNWEIGHTED)
          : e;
    }
  }

  private int name(int column, char side, LinkSink sink) {
    int start = fields.start(column);
    int length = fields.end(column) - start;
    if (!preamble.bipartite) {
      return sink.name(fields.text, start, start + length);
    }
    sided = sided.length > length ? sided : new byte[length + 1];
    sided[0] = (byte) side;
    System.arraycopy(fields.text, start, sided, 1, length);
    return sink.name(sided, 0, length + 1);
  }

  private boolean isArc(long line) {
    int column = columns.direction;
    if (column < 0 || fields.isEmpty(column) || options.directed != null) {
      return preamble.directed;
    }
    boolean arc = isOneOf(column, ARC_WORDS);
    if (!arc && !isOneOf(column, EDGE_WORDS)) {
      String found = Text.quote(fields.string(column));
      throw new BadInput(line, "expected Directed or Undirected, found " + found);
    }
    return arc;
  }

  private boolean isOneOf(int column, List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      if (Text.spells(fields.text, fields.start(column), fields.end(column), words.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** NetworkX writes {'weight': 2.5}, or with NumPy {'weight': np.float64(2.5)}. */
  private void addFromDictionary(int u, int v, boolean directed, long line, LinkSink sink) {
    String dictionary = fields.string(columns.weight).replace('"', '\'');
    if (!dictionary.endsWith("}")) {
      throw new BadInput(line, "the attributes " + Text.quote(dictionary) + " are not closed");
    }
    String key = "'" + (options.weight == null ? "weight" : options.weight) + "':";
    int start = dictionary.indexOf(key) + key.length();
    if (start < key.length()) {
      if (options.weight != null && !options.unweighted) {
        throw new BadInput(line, "this link has no attribute " + Text.quote(options.weight));
      }
      sink.add(u, v, directed, line);
      return;
    }
    int end = start;
    for (; ",})".indexOf(dictionary.charAt(end)) < 0; end++) {
      start = dictionary.charAt(end) == '(' ? end + 1 : start;
    }
    String value = dictionary.substring(start, end).replace("'", "");
    sink.add(u, v, directed, value, line);
  }
}
