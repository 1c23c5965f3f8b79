package org.mincycle.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mincycle.cli.console.Flags;
import org.mincycle.graph.Listing;

/** A file in memory, and assertions on how it is read. */
final class Reading {
  static final ReadOptions DEFAULTS = ReadOptions.defaults();
  static final ReadOptions DIRECTED = DEFAULTS.withDirected(true);
  static final ReadOptions MULTIGRAPH = DEFAULTS.withMultigraph(true);

  private final byte[] bytes;
  private final String name;
  private final ReadOptions options;

  private Reading(byte[] bytes, String name, ReadOptions options) {
    this.bytes = bytes;
    this.name = name;
    this.options = options;
  }

  static Reading fileOf(String text) {
    return fileOf(text.getBytes(UTF_8));
  }

  /** A file that another program wrote; its folder's README says which. */
  static Reading fixture(String name) {
    try (InputStream bytes = Reading.class.getResourceAsStream(name)) {
      return fileOf(bytes.readAllBytes()).named(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  byte[] bytes() {
    return bytes.clone();
  }

  static Reading fileOf(byte[] bytes) {
    return new Reading(bytes, "f", DEFAULTS);
  }

  Reading named(String other) {
    return new Reading(bytes, other, options);
  }

  Reading with(ReadOptions other) {
    return new Reading(bytes, name, other);
  }

  GraphStream open() {
    return GraphFiles.open(new ByteArrayInputStream(bytes), name, options);
  }

  List<LoadedGraph> all() throws GraphFileException {
    List<LoadedGraph> graphs = new ArrayList<>();
    try (GraphStream stream = open()) {
      for (Optional<LoadedGraph> next = stream.next(); next.isPresent(); next = stream.next()) {
        graphs.add(next.get());
      }
    }
    return graphs;
  }

  LoadedGraph only() {
    try {
      List<LoadedGraph> graphs = all();
      assertEquals(1, graphs.size());
      return graphs.get(0);
    } catch (GraphFileException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts the links, written as by {@link Listing}. */
  Reading gives(String links) {
    assertEquals(links, Listing.of(only().graph()), this::excerpt);
    return this;
  }

  Reading as(String format) {
    assertEquals(format, only().format());
    return this;
  }

  Reading hasVertices(int count) {
    assertEquals(count, only().graph().vertexCount());
    return this;
  }

  Reading notes(String part) {
    String notes =
        only().noteDetails().stream().map(note -> Flags.in(note.marked())).toList().toString();
    assertTrue(notes.contains(part), notes);
    return this;
  }

  Reading hasNoNotes() {
    assertEquals(List.of(), only().notes(), this::excerpt);
    return this;
  }

  GraphFileException refusedAt(long line, String cause) {
    GraphFileException fault = assertThrows(GraphFileException.class, this::all, this::excerpt);
    String message = Flags.in(fault.marked());
    assertTrue(message.startsWith(name + (line > 0 ? ":" + line : "") + ": "), message);
    assertTrue(message.contains(cause), message);
    return fault;
  }

  private String excerpt() {
    return new String(bytes, 0, Math.min(bytes.length, 300), UTF_8);
  }
}
