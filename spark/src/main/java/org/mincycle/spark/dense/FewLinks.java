package org.mincycle.spark.dense;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.mincycle.Solver;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphBuilder;
import org.mincycle.io.format.array.NpyFile;

/** Some entries of the matrix with their exact weights, on their way to an ordinary solver. */
final class FewLinks implements Serializable {
  /** What a link costs the driver, from its arrival to the end of an exact search. */
  static final int BYTES_EACH = 500;

  private static final long serialVersionUID = 1;

  private record Entry(int row, int column, BigDecimal weight) implements Serializable {}

  private final List<Entry> entries = new ArrayList<>();

  /** The cursor holds the whole row. */
  void add(int row, int column, NpyFile.Cursor cursor) {
    entries.add(new Entry(row, column, Objects.requireNonNull(cursor.exact(column)).value()));
  }

  void addAll(FewLinks others) {
    entries.addAll(others.entries);
  }

  int size() {
    return entries.size();
  }

  /** The vertices of their lightest or a negative cycle; none if they have no cycle. */
  int[] solve(boolean directed, Solver solver) {
    GraphBuilder builder = Graph.builder();
    for (Entry entry : entries) {
      String from = Integer.toString(entry.row);
      String to = Integer.toString(entry.column);
      if (directed) {
        builder.arc(from, to, entry.weight);
      } else {
        builder.edge(from, to, entry.weight);
      }
    }
    return solver.solve(builder.build()).witness().stream()
        .flatMap(cycle -> cycle.vertices().stream())
        .mapToInt(Integer::parseInt)
        .toArray();
  }
}
