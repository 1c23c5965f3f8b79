package org.mincycle.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mincycle.io.Reading.DEFAULTS;
import static org.mincycle.io.Reading.fileOf;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mincycle.graph.Graph;
import org.mincycle.graph.Listing;
import org.mincycle.io.text.Lines;

/** Files of many chunks. */
class LargeFileTest {
  private static final int ROWS = 70_000;

  @ParameterizedTest
  @CsvSource({
    "300,1,'',false",
    "300,1,'',true",
    "40000,3,'',false",
    "900,1000003,'',true",
    "5000,1,v,false"
  })
  void agreesWithAMapOnAnyNumberOfThreads(int n, int spacing, String prefix, boolean directed) {
    Random random = new Random(n);
    StringBuilder text = new StringBuilder();
    Map<List<String>, BigDecimal> lightest = new HashMap<>();
    for (int row = 0; row < ROWS; row++) {
      String u = prefix + random.nextInt(n) * spacing;
      String v = prefix + random.nextInt(n) * spacing;
      BigDecimal weight = BigDecimal.valueOf(random.nextInt(2000) - (directed ? 500 : 0), row % 3);
      text.append(u).append(' ').append(v).append(' ').append(weight);
      text.append(List.of("\n", "\r\n", "\r", "e0 \n").get(random.nextInt(4)));
      if (!u.equals(v)) {
        lightest.merge(
            directed || u.compareTo(v) < 0 ? List.of(u, v) : List.of(v, u),
            weight,
            BigDecimal::min);
      }
    }
    ReadOptions options = DEFAULTS.withDirected(directed);
    Graph serial = fileOf(text.toString()).with(options.withThreads(1)).only().graph();
    Graph parallel = fileOf(text.toString()).with(options.withThreads(5)).only().graph();
    assertEquals(
        lightest.entrySet().stream()
            .map(e -> Listing.link(e.getKey().get(0), e.getKey().get(1), directed, e.getValue()))
            .sorted()
            .collect(Collectors.joining(" ")),
        Listing.of(serial));
    assertEquals(
        Listing.inOrder(serial, serial.scaled().links()),
        Listing.inOrder(parallel, parallel.scaled().links()));
    for (int vertex = 0; vertex < serial.vertexCount(); vertex++) {
      assertEquals(serial.name(vertex), parallel.name(vertex));
    }
    assertEquals(
        ROWS,
        fileOf(text.toString()).with(options.withMultigraph(true)).only().graph().linkCount());
  }

  @Test
  void theFirstFaultIsReportedWithItsLine() {
    String rows = "12 34 56\r\n".repeat(ROWS);
    fileOf(rows + "1 2 x\n" + rows + "1 2 y\n").refusedAt(ROWS + 1, "'x'");
    fileOf(rows + rows + "1 2\n" + rows).refusedAt(2 * ROWS + 1, "no weight");
    fileOf(rows + "1 2 -1\n" + rows + "1 2 -1\n").refusedAt(ROWS + 1, "negative");
  }

  @Test
  void quotedLineEndsSurviveChunks() {
    String text = "from,to,note\n" + "a,\"b\nc\",\"x\"\"\n,y\"\n".repeat(ROWS);
    fileOf(text).gives("a-b\nc");
    fileOf(text + "a\n").refusedAt(3 * ROWS + 2, "two vertices");
  }

  @Test
  void aLineMayBeLongerThanAChunk() {
    String name = "n".repeat(3 * Lines.CHUNK_BYTES);
    fileOf("a b\n" + name + " a\n").gives("a-b a-" + name);
  }

  @Test
  void anInterruptedReadStops() {
    Thread.currentThread().interrupt();
    try {
      fileOf("1 2\n").refusedAt(0, "interrupted");
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
