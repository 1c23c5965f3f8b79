package org.mincycle.io.format.numbered;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Graph;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.LinkSink;
import org.mincycle.io.sink.VertexNames;
import org.mincycle.io.sink.WeightReader;
import org.mincycle.io.text.Fields;
import org.mincycle.io.text.Limits;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;

/** The networks of a Pajek file or project. A link without a value weighs 1. */
public final class PajekReader implements GraphReader {
  /** Parts of a project that are no network, though they have a *Vertices line too. */
  private static final List<String> OTHER_OBJECTS =
      List.of("*partition", "*vector", "*cluster", "*permutation", "*hierarchy");

  private static final List<String> DRAWING_KEYS =
      Text.words(
          "w c p s a ap l lp lr lphi lc la fos font h1 h2 a1 a2 k1 k2 key id label weight color");

  private final ReadContext input;
  private final Lines lines;
  private final Fields fields = new Fields(Fields.BLANKS);
  private boolean any;
  private int size;

  /** In a two-mode network, the number of vertices of the first mode; otherwise 0. */
  private int firstMode;

  public PajekReader(ReadContext input) {
    this.input = input;
    this.lines = input.lines;
  }

  public static boolean recognises(Sample sample) {
    for (List<String> row : sample.rows()) {
      String word = Text.lower(row.get(0));
      if (word.equals("*vertices") || word.equals("*network")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable Graph next() {
    if (!findVertices()) {
      if (!any) {
        throw lines.fault("the file has no network: that starts with *Vertices and their number");
      }
      return null;
    }
    any = true;
    size =
        Limits.vertices(lines.expect("their number").count("the number of vertices"), lines.number);
    boolean twoMode = lines.nextWord() && Text.isDigit(lines.text[lines.wordStart]);
    firstMode = twoMode ? lines.index("first mode's size", 0, size) : 0;
    VertexNames vertices = readLabels();
    LinkSink sink = new LinkSink(input);
    boolean arcs = false;
    while (lines.nextContent("%#")) {
      String section = keyword();
      if (section.equals("*network")
          || section.equals("*vertices")
          || OTHER_OBJECTS.contains(section)) {
        lines.stepBack();
        break;
      }
      arcs |= section.startsWith("*arcs");
      switch (section) {
        case "*arcs", "*edges" -> readPairs(section.equals("*arcs"), sink);
        case "*arcslist", "*edgeslist" -> readLists(section.equals("*arcslist"), sink);
        case "*matrix" -> readMatrix(sink);
        case "*description" -> skipRows();
        default ->
            throw lines.fault("expected *Arcs, *Edges or the like, found " + lines.quotedWord());
      }
    }
    return sink.finish(vertices, arcs);
  }

  private String keyword() {
    String word = Text.lower(lines.word());
    return word.indexOf(':') > 0 ? word.substring(0, word.indexOf(':')) : word;
  }

  private boolean findVertices() {
    boolean inNetwork = true;
    while (lines.nextContent("%#")) {
      String word = lines.text[lines.wordStart] == '*' ? keyword() : "";
      if (word.equals("*vertices") && inNetwork) {
        return true;
      }
      if (inNetwork && (word.startsWith("*arcs") || word.startsWith("*edges"))) {
        throw lines.fault("*Vertices and their number must come before the links");
      }
      inNetwork = word.equals("*network") || (inNetwork && !OTHER_OBJECTS.contains(word));
    }
    return false;
  }

  /** Moves to the first word of the section's next row. */
  private boolean nextRow() {
    if (!lines.nextContent("%#")) {
      return false;
    }
    if (lines.text[lines.wordStart] == '*') {
      lines.stepBack();
      return false;
    }
    return true;
  }

  private void skipRows() {
    while (nextRow()) {
      lines.wordEnd = lines.end;
    }
  }

  private VertexNames readLabels() {
    Map<Integer, String> labels = new HashMap<>();
    int rows = 0;
    for (; nextRow(); rows++) {
      int vertex = lines.index("vertex", 1, size) - 1;
      fields.split(lines);
      if (!fields.isEmpty(1)) {
        labels.put(vertex, input.decode(fields.text, fields.start(1), fields.end(1)));
      }
    }
    if (rows > 0 && rows < size && lines.start == lines.end) {
      throw lines.fault(
          "the file ends after " + rows + " of " + size + " vertices; it may be truncated");
    }
    return VertexNames.from(1, size).labelled(labels, input);
  }

  private void readPairs(boolean directed, LinkSink sink) {
    while (nextRow()) {
      skipRelation();
      int u = vertex();
      lines.expect("a second vertex");
      int v = vertex();
      if (lines.nextWord() && !isAttribute()) {
        sink.addWeighted(u, v, directed, lines);
      } else {
        sink.put(u, v, sink.weight.value.set(1), directed, lines.number);
      }
    }
  }

  /** A time span, or a key of how to draw the link. */
  private boolean isAttribute() {
    byte first = lines.text[lines.wordStart];
    return !Text.isDigit(first)
        && (first == '[' || first == '%' || DRAWING_KEYS.contains(Text.lower(lines.word())));
  }

  private void readLists(boolean directed, LinkSink sink) {
    while (nextRow()) {
      skipRelation();
      int u = vertex();
      while (lines.nextWord()) {
        sink.put(u, vertex(), sink.weight.value.set(1), directed, lines.number);
      }
    }
  }

  /** As in "2: 5 7", a link of relation 2. */
  private void skipRelation() {
    for (int at = lines.wordStart; at < lines.wordEnd; at++) {
      if (lines.text[at] == ':') {
        lines.wordEnd = at + 1;
        lines.expect("a vertex");
        return;
      }
    }
  }

  /** A minus sign on a vertex only asks for a dotted line. */
  private int vertex() {
    lines.wordStart += lines.text[lines.wordStart] == '-' ? 1 : 0;
    return lines.index("vertex", 1, size) - 1;
  }

  /** Arcs; in a two-mode network, edges from the first mode to the second. */
  private void readMatrix(LinkSink sink) {
    String absent = input.options.absent == null ? "0" : input.options.absent;
    WeightReader weight = new WeightReader(sink.marks, input, absent);
    lines.wordEnd = lines.end;
    for (int row = 0; row < (firstMode > 0 ? firstMode : size); row++) {
      for (int column = firstMode; column < size; column++) {
        if (!lines.nextWordAnywhere("%") || lines.text[lines.wordStart] == '*') {
          throw lines.fault("the matrix ends in row " + (row + 1) + "; it may be truncated");
        }
        if (weight.read(lines.text, lines.wordStart, lines.wordEnd, lines.number)) {
          sink.put(row, column, weight.value, firstMode == 0, lines.number);
        }
      }
    }
    lines.expectEnd();
  }
}
