package org.mincycle.io;

import java.util.List;
import org.mincycle.Note;
import org.mincycle.graph.Graph;

/** A graph, and how it was read. */
public final class LoadedGraph {
  private final Graph graph;
  private final String format;
  private final List<Note> notes;

  LoadedGraph(Graph graph, String format, List<Note> notes) {
    this.graph = graph;
    this.format = format;
    this.notes = List.copyOf(notes);
  }

  /** The graph. */
  public Graph graph() {
    return graph;
  }

  /** The file's format: one of {@link GraphFiles#formats}. */
  public String format() {
    return format;
  }

  /** What was dropped, rounded or assumed, one sentence each. */
  public List<String> notes() {
    return notes.stream().map(Note::message).toList();
  }

  /** The same notes as data, for a program to act on. */
  public List<Note> noteDetails() {
    return notes;
  }

  /** The format, the graph's size and the notes. */
  @Override
  public String toString() {
    String size = graph.vertexCount() + " vertices";
    return "LoadedGraph{format=" + format + ", " + size + ", notes=" + notes + "}";
  }
}
