package org.mincycle.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mincycle.MinCycle;
import org.mincycle.io.GraphFiles;
import org.mincycle.io.GraphStream;
import org.mincycle.io.ReadOptions;

class GraphTest {
  private record Town(String name, int number) {
    @Override
    public String toString() {
      return name;
    }
  }

  @Test
  void verticesThatPrintAlikeStayDistinct() {
    Town first = new Town("Salem", 1);
    Town second = new Town("Salem", 2);
    Town third = new Town("Salem (2)", 3);
    Town fourth = new Town("Salem", 4);
    TypedGraph<Town> towns =
        TypedGraph.<Town>builder()
            .edge(first, second)
            .arc(second, third, 0.5)
            .edge(third, first, 2)
            .vertex(fourth)
            .build();
    Graph graph = towns.graph();
    assertEquals(
        List.of("Salem", "Salem (3)", "Salem (2)", "Salem (4)"),
        IntStream.range(0, 4).mapToObj(graph::name).toList());
    Cycle cycle = MinCycle.of(graph).witness().orElseThrow();
    assertEquals(Set.of(first, second, third), Set.copyOf(towns.vertices(cycle)));
    assertEquals(OptionalInt.of(1), towns.number(new Town("Salem", 2)));
    assertEquals(OptionalInt.empty(), towns.number(new Town("Salem", 5)));
    assertEquals("mixed graph of 4 vertices and 3 links", towns.toString());
  }

  @Test
  void aNameIsFoundAsTypedAndOtherwiseInAnotherNormalForm() {
    String composed = "Z\u00fcrich";
    String decomposed = "Zu\u0308rich";
    Graph both = Graph.builder().edge(composed, decomposed).build();
    assertEquals(OptionalInt.of(0), both.vertex(composed));
    assertEquals(OptionalInt.of(1), both.vertex(decomposed));
    assertEquals(OptionalInt.of(0), Graph.builder().vertex(composed).build().vertex(decomposed));
    assertEquals(OptionalInt.of(0), Graph.builder().vertex(decomposed).build().vertex(composed));
    assertEquals(OptionalInt.empty(), both.vertex("Zurich"));
    assertEquals(OptionalInt.empty(), Graph.builder().build().vertex(""));
    Graph many = Graph.directed().fromArrays(50_000, new int[0], new int[0]);
    IntStream.range(0, 50_000)
        .parallel()
        .forEach(vertex -> assertEquals(OptionalInt.of(vertex), many.vertex("" + vertex)));
  }

  @Test
  void idsCountEveryCallAcrossBlocksAndBuilds() {
    Random random = new Random(4);
    GraphBuilder builder = Graph.builder();
    List<String> given = new ArrayList<>();
    for (int id = 0; id < 80_000; id++) {
      String from = "" + random.nextInt(400);
      String to = "" + random.nextInt(400);
      boolean directed = random.nextInt(id < 40_000 ? 5 : 500) == 0;
      given.add(from + " " + to + " " + directed);
      if (directed) {
        builder.arc(from, to, id % 9);
      } else {
        builder.edge(from, to, id % 9);
      }
      if (id == 1000) {
        checkIds(builder.build(), given);
      }
    }
    checkIds(builder.build(), given);
    Graph all = builder.multigraph().build();
    assertEquals(given.size(), all.linkCount());
    checkIds(all, given);
  }

  /** The long file is read in chunks, and the short one's first line might have been counts. */
  @ParameterizedTest
  @ValueSource(ints = {5, 300_000})
  void idsAreTheRowsOfAFile(int rows) throws IOException {
    Random random = new Random(6);
    StringBuilder text = new StringBuilder();
    List<String> given = new ArrayList<>();
    for (int id = 0; id < rows; id++) {
      String ends = (100 + random.nextInt(900)) + " " + (100 + random.nextInt(900));
      given.add(ends + " false");
      text.append(ends).append(rows == 5 ? "" : id % 1000 == 999 ? " inf" : " 2.5").append('\n');
    }
    ByteArrayInputStream bytes = new ByteArrayInputStream(text.toString().getBytes(UTF_8));
    try (GraphStream graphs = GraphFiles.open(bytes, "links.txt", ReadOptions.defaults())) {
      checkIds(graphs.next().orElseThrow().graph(), given);
    }
  }

  private static void checkIds(Graph graph, List<String> given) {
    assertEquals(graph.linkCount(), graph.links().mapToLong(Link::id).distinct().count());
    for (Link link : graph.links().toList()) {
      assertEquals(
          given.get((int) link.id()),
          graph.name(link.from()) + " " + graph.name(link.to()) + " " + link.directed());
    }
  }
}
