package org.mincycle.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mincycle.io.Reading.fileOf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.junit.jupiter.api.Test;
import org.mincycle.graph.Listing;

class Graph6Test {
  @Test
  void theExamplesOfTheSpecification() {
    fileOf("DQc\n").gives("0-2 0-4 1-3 3-4").as("graph6");
    fileOf(">>sparse6<<:Fa@x^\n").gives("0-1 0-2 1-2 5-6").hasVertices(7).as("sparse6");
    fileOf("&DI?AO?").gives("0>2 0>4 3>1 3>4").as("digraph6");
  }

  @Test
  void longPaddingAndTheOldDigraph6() {
    fileOf(":Fa@x^~~\n").gives("0-1 0-2 1-2 5-6");
    fileOf("+DI?AO?").gives("1>3 2>0 4>0 4>3").as("digraph6");
  }

  @Test
  void sizesOfNoneAndOfSeveralCharacters() {
    fileOf("?\n").gives("").hasVertices(0);
    fileOf("~??~_" + "?".repeat(325) + "\n").gives("0-1").hasVertices(63);
  }

  @Test
  void anIncrementalLineTogglesEdges() throws GraphFileException {
    assertEquals("0-2 1-2", Listing.of(fileOf("Bw\n;f\n").all().get(1).graph()));
  }

  @Test
  void goesOnAfterABadLine() throws GraphFileException {
    try (GraphStream graphs = fileOf("Bw\nDQ\nB!\nA_\nA_\n").open()) {
      assertEquals(3, graphs.next().orElseThrow().graph().linkCount());
      assertEquals(2, assertThrows(GraphFileException.class, graphs::next).line());
      assertEquals(3, assertThrows(GraphFileException.class, graphs::next).line());
      assertEquals(1, graphs.next().orElseThrow().graph().linkCount());
    }
  }

  @Test
  void answersBeforeTheNextLineArrives() throws GraphFileException {
    InputStream notYet =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("read ahead");
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return read();
          }
        };
    InputStream pipe =
        new SequenceInputStream(new ByteArrayInputStream("Bw\n".getBytes(UTF_8)), notYet);
    try (GraphStream graphs = GraphFiles.open(pipe, "-", Reading.DEFAULTS)) {
      assertEquals(3, graphs.next().orElseThrow().graph().linkCount());
      assertThrows(GraphFileException.class, graphs::next);
      assertTrue(graphs.next().isEmpty());
    }
  }

  @Test
  void aTitleIsNoGraph() {
    fileOf("Graphs\n1 2\n").gives("1-2");
  }
}
