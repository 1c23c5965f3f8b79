package org.mincycle.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.mincycle.MinCycle;

class GraphFactoryTest {
  @Test
  void arraysGiveWhatTheBuilderGives() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      int size = 1 + random.nextInt(6);
      int[] from = random.ints(1 + random.nextInt(15), 0, size).toArray();
      int[] to = random.ints(from.length, 0, size).toArray();
      double[] weights =
          random.doubles(from.length).map(w -> w < 0.1 ? Double.POSITIVE_INFINITY : w).toArray();
      boolean directed = round % 2 == 0;
      GraphFactory factory = directed ? Graph.directed() : Graph.undirected();
      GraphBuilder builder = Graph.builder();
      if (round % 3 == 0) {
        factory = factory.multigraph();
        builder.multigraph();
      }
      IntStream.range(0, size).forEach(vertex -> builder.vertex("" + vertex));
      for (int i = 0; i < from.length; i++) {
        if (directed) {
          builder.arc("" + from[i], "" + to[i], weights[i]);
        } else {
          builder.edge("" + from[i], "" + to[i], weights[i]);
        }
      }
      Graph graph = factory.fromArrays(size, from, to, weights);
      assertEquals(byId(builder.build()), byId(graph));
      for (Link link : byId(graph)) {
        assertEquals(weights[(int) link.id()], link.weight().doubleValue());
      }
    }
  }

  @Test
  void integersAreTakenWhole() {
    int[] from = {0, 1};
    int[] to = {1, 0};
    long[] extremes = {Long.MIN_VALUE, Long.MAX_VALUE};
    String both = "0>1:" + Long.MIN_VALUE + " 1>0:" + Long.MAX_VALUE;
    assertEquals(both, Listing.of(Graph.directed().fromArrays(2, from, to, extremes)));
    long[][] matrix = {{0, Long.MIN_VALUE}, {Long.MAX_VALUE, 0}};
    assertEquals(both, Listing.of(Graph.directed().fromMatrix(matrix, 0)));
    assertEquals("0-1", Listing.of(Graph.undirected().fromArrays(3, from, to)));
    assertEquals(
        "directed graph of 0 vertices and 0 links",
        Graph.directed().fromMatrix(new long[0][], 0).toString());
  }

  @Test
  void aMatrixHasLoopsRepeatsAndAbsentEntries() {
    long[][] matrix = {{7, 0, -1}, {0, -1, 5}, {3, 2, -1}};
    assertEquals(
        "[#1: 0 -- 1 of weight 0, #6: 2 -- 0 of weight 3, #7: 2 -- 1 of weight 2]",
        byId(Graph.undirected().fromMatrix(matrix, -1)).toString());
    Graph multigraph = Graph.undirected().multigraph().fromMatrix(matrix, -1);
    assertEquals(List.of(0L, 1L, 5L, 6L, 7L), byId(multigraph).stream().map(Link::id).toList());
    Cycle cycle = MinCycle.of(multigraph).witness().orElseThrow();
    assertEquals(List.of(1L, 6L, 7L), cycle.links().stream().map(Link::id).sorted().toList());
    double[][] doubles = {{Double.NaN, 0.1 + 0.2}, {0, Double.POSITIVE_INFINITY}};
    assertEquals(
        List.of(
            new Link(1, 0, 1, new BigDecimal("0.30000000000000004"), true),
            new Link(2, 1, 0, BigDecimal.ZERO, true)),
        byId(Graph.directed().multigraph().fromMatrix(doubles, Double.NaN)));
  }

  @Test
  void badInputIsRefusedByItsPlace() {
    GraphFactory arcs = Graph.directed();
    int[] ends = {0, 2};
    refused(
        "link 1 joins 2 and 2, but the 2 vertices are numbered from 0",
        () -> arcs.fromArrays(2, ends, ends));
    refused(
        "the arrays must have one length, not 2 and 1",
        () -> arcs.fromArrays(3, ends, ends, new long[1]));
    refused(
        "link 1 cannot weigh NaN",
        () -> arcs.fromArrays(3, ends, ends, new double[] {1, Double.NaN}));
    refused(
        "the matrix has 2 rows, but row 0 has length 3", () -> arcs.fromMatrix(new long[2][3], 0));
    refused(
        "the entry [0][1] cannot weigh NaN",
        () -> arcs.fromMatrix(new double[][] {{0, Double.NaN}, {1, 0}}, 0));
  }

  private static void refused(String message, Executable call) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
  }

  private static List<Link> byId(Graph graph) {
    return graph.links().sorted(Comparator.comparingLong(Link::id)).toList();
  }
}
