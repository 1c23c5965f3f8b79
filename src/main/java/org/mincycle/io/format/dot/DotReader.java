package org.mincycle.io.format.dot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Graph;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;

/** The graphs of a file in Graphviz's DOT language. */
public final class DotReader implements GraphReader {
  private final ReadContext input;
  private final DotTokens tokens;
  private final boolean byJdeps;
  private boolean any;

  public DotReader(ReadContext input) {
    this.input = input;
    this.byJdeps = Jdeps.wrote(Sample.of(input.lines));
    this.tokens = new DotTokens(input);
  }

  /** A keyword and a brace, with nothing but comments before and a name between. */
  public static boolean recognises(Sample sample) {
    StringBuilder code = new StringBuilder();
    for (String text : sample.texts()) {
      code.append(text.strip().startsWith("//") ? "" : text).append(' ');
    }
    int start = 0;
    while (start < code.length()
        && (Text.isBlank(code.charAt(start)) || code.charAt(start) == '/')) {
      if (code.charAt(start) == '/' && (start = code.indexOf("*/", start)) < 0) {
        return code.toString().strip().startsWith("/*");
      }
      start += code.charAt(start) == '*' ? 2 : 1;
    }
    int brace = code.indexOf("{", start);
    String head = brace < 0 ? "" : Text.lower(code.substring(start, brace));
    List<String> words = Text.words(head.replace("\"", " \""));
    int keyword = !words.isEmpty() && words.get(0).equals("strict") ? 1 : 0;
    return words.size() > keyword
        && List.of("graph", "digraph").contains(words.get(keyword))
        && (words.size() <= keyword + 2 || "\"/<".indexOf(words.get(keyword + 1).charAt(0)) >= 0);
  }

  @Override
  public @Nullable Graph next() {
    if (any && tokens.atEnd()) {
      return null;
    }
    any = true;
    boolean strict = tokens.accept("strict");
    boolean directed = tokens.accept("digraph");
    if (!directed && !tokens.accept("graph")) {
      throw tokens.unexpected("graph or digraph");
    }
    if (tokens.atName()) {
      tokens.name();
    }
    Graph graph = new DotGraph(input, tokens, strict, directed, byJdeps).read();
    tokens.accept(";");
    return graph;
  }
}
