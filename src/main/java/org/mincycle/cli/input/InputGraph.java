package org.mincycle.cli.input;

import java.util.List;
import org.mincycle.graph.Graph;

/**
 * A graph and where it came from.
 *
 * @param file the file's name as it was typed
 * @param index the graph's place in its file, from 0
 * @param readingWords the options it was read with
 */
public record InputGraph(
    String file,
    long index,
    Graph graph,
    String format,
    List<String> readingWords,
    long readNanos) {

  /** For people: "roads.csv", or "cages.g6, graph 2". */
  public String source() {
    return source(file, index);
  }

  public static String source(String file, long index) {
    return (file.equals("-") ? "standard input" : file)
        + (index > 0 ? ", graph " + (index + 1) : "");
  }
}
