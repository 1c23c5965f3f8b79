package org.mincycle.io.format.matrix;

import java.util.List;
import org.mincycle.graph.Graph;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.LinkSink;
import org.mincycle.io.sink.MatrixSink;
import org.mincycle.io.sink.VertexNames;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Limits;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.NumberSyntax;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;

/** Gerhard Reinelt's TSPLIB, where a file lists its weights or its edges. */
public final class TsplibReader implements GraphReader {
  /** The triangles stored row by row from the diagonal rightwards, and those stored up to it. */
  private static final List<String> FROM_DIAGONAL = List.of("upper_row", "lower_col");

  private static final List<String> UP_TO_DIAGONAL = List.of("lower_row", "upper_col");

  private final ReadContext input;
  private final Lines lines;
  private String type = "";

  /** The line on which EDGE_WEIGHT_TYPE names a formula, or 0. */
  private long formulaLine;

  private String layout = "";
  private int size = -1;

  public TsplibReader(ReadContext input) {
    this.input = input;
    this.lines = input.lines;
  }

  public static boolean recognises(Sample sample) {
    int keys = 0;
    for (String text : sample.texts()) {
      boolean key = List.of("dimension", "type", "edge_weight_type").contains(key(text));
      keys += key && text.indexOf(':') > 0 ? 1 : 0;
    }
    return keys >= 2;
  }

  private static String key(String line) {
    List<String> words = words(line);
    return words.isEmpty() ? "" : words.get(0);
  }

  private static List<String> words(String line) {
    return Text.words(Text.lower(line).replace(':', ' '));
  }

  @Override
  public Graph next() {
    while (lines.nextContent("")) {
      List<String> words = words(lines.line());
      String value = words.size() > 1 ? words.get(1) : "";
      switch (key(lines.line())) {
        case "type" -> type = value;
        case "edge_weight_type" -> formulaLine = value.equals("explicit") ? 0 : lines.number;
        case "edge_weight_format", "edge_data_format" -> layout = value;
        case "dimension" -> {
          if (Text.count(value) < 0) {
            throw lines.fault("expected the number of vertices, found " + Text.quote(value));
          }
          size = Limits.vertices(Text.count(value), lines.number);
        }
        case "edge_weight_section" -> {
          return readMatrix();
        }
        case "edge_data_section" -> {
          return readEdges();
        }
        default -> {
          // Names, comments, coordinates and demands have no bearing on the links.
        }
      }
    }
    if (formulaLine > 0) {
      throw new BadInput(
          formulaLine,
          "the weights are to be computed from coordinates; only EDGE_WEIGHT_TYPE: EXPLICIT is"
              + " read");
    }
    throw lines.fault("the file ends without an EDGE_WEIGHT_SECTION");
  }

  private void beginSection() {
    if (size < 0) {
      throw lines.fault("DIMENSION must come before the data");
    }
    int afterKeyword = lines.wordEnd;
    if (!lines.nextWord() || !lines.wordIs(":")) {
      lines.wordEnd = afterKeyword;
    }
  }

  private Graph readMatrix() {
    beginSection();
    if (type.equals("sop")) {
      throw lines.fault("the matrix of a sequential ordering problem mixes costs and precedences");
    }
    boolean full = layout.equals("full_matrix");
    int diagonal = layout.contains("_diag") ? 1 : 0;
    String triangle = layout.replace("_diag", "");
    boolean upper = FROM_DIAGONAL.contains(triangle);
    if (!full && !upper && !UP_TO_DIAGONAL.contains(triangle)) {
      throw lines.fault("EDGE_WEIGHT_FORMAT " + Text.quote(layout) + " is no layout of a matrix");
    }
    MatrixSink.Layout whole =
        type.startsWith("a") ? MatrixSink.Layout.ARCS : MatrixSink.Layout.UNSTATED;
    MatrixSink sink =
        new MatrixSink(input, size, full ? whole : MatrixSink.Layout.TRIANGLE, false, null);
    for (int row = 0; row < size; row++) {
      // The diagonal is a filler, never a loop.
      sink.readRow(
          row, upper ? row + 1 - diagonal : 0, full || upper ? size : row + diagonal, false);
    }
    if (lines.nextWordAnywhere("") && NumberSyntax.isNumber(lines.word())) {
      throw lines.fault("there are more weights than DIMENSION: " + size + " calls for");
    }
    return sink.finish(VertexNames.from(1, size), size, size);
  }

  private Graph readEdges() {
    beginSection();
    if (!type.equals("hcp")) {
      throw lines.fault("an EDGE_DATA_SECTION is read only in a file of TYPE: HCP");
    }
    boolean lists = layout.equals("adj_list");
    LinkSink sink = new LinkSink(input);
    for (int u = vertex(); u >= 0; u = vertex()) {
      int v = vertex();
      if (v < 0 && !lists) {
        throw lines.fault("an edge needs two vertices");
      }
      for (; v >= 0; v = lists ? vertex() : -1) {
        sink.add(u, v, false, lines.number);
      }
    }
    return sink.finish(VertexNames.from(1, size), false);
  }

  /** The next vertex, or -1 at the end of a list. */
  private int vertex() {
    if (!lines.nextWordAnywhere("")) {
      throw lines.fault("the file ends before the closing -1; it may be truncated");
    }
    return lines.wordIs("-1") || lines.wordIs("eof") ? -1 : lines.index("vertex", 1, size) - 1;
  }
}
