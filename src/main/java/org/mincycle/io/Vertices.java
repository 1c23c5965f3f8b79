package org.mincycle.io;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** How many vertices a graph has, and their names, which are made when asked for. */
record Vertices(int count, IntFunction<String> names) {
  /** Named by consecutive numbers. */
  static Vertices from(int first, int count) {
    return new Vertices(count, vertex -> Integer.toString(first + vertex));
  }

  /** A Tanner graph: the rows r1, r2, ... and then the columns c1, c2, ... */
  static Vertices rowsAndColumns(int rows, int columns) {
    return new Vertices(
        rows + columns, vertex -> vertex < rows ? "r" + (vertex + 1) : "c" + (vertex - rows + 1));
  }

  /** These vertices under their labels, unless two would then have one name. */
  Vertices labelled(Map<Integer, String> labels, ReadContext input) {
    Set<String> distinct = new HashSet<>(labels.values());
    boolean clash = distinct.size() < labels.size();
    for (int vertex = 0; vertex < count && !labels.isEmpty() && !clash; vertex++) {
      clash = !labels.containsKey(vertex) && distinct.contains(names.apply(vertex));
    }
    if (clash) {
      input.note("two vertices have the same label, so all are named by their ids");
      return this;
    }
    return new Vertices(count, vertex -> labels.getOrDefault(vertex, names.apply(vertex)));
  }

  static Vertices of(NameTable table, ReadContext input) {
    return new Vertices(table.size(), table.names(input));
  }
}
