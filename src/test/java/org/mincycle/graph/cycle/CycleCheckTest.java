package org.mincycle.graph.cycle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphBuilder;
import org.mincycle.graph.Link;
import org.mincycle.graph.cycle.CycleCheck.NotACycle;
import org.mincycle.work.Parallel;

class CycleCheckTest {
  @Test
  void agreesWithTryingEveryChoiceOfLinks() {
    Random random = new Random(5);
    for (int round = 0; round < 300; round++) {
      GraphBuilder builder = Graph.builder().multigraph().vertex("0").vertex("1").vertex("2");
      List<Link> given = new ArrayList<>();
      for (int id = 0; id < 7; id++) {
        // Near ties, which no 64-bit scale tells apart.
        BigDecimal weight = new BigDecimal("1000000.0000000000000000000" + (1 + random.nextInt(9)));
        Link link =
            new Link(id, random.nextInt(3), random.nextInt(3), weight, random.nextBoolean());
        given.add(link);
        if (link.directed()) {
          builder.arc("" + link.from(), "" + link.to(), weight);
        } else {
          builder.edge("" + link.from(), "" + link.to(), weight);
        }
      }
      Graph graph = builder.build();
      for (int[] vertices : new int[][] {{1}, {0, 1}, {2, 0}, {0, 2, 1}}) {
        compare(graph, given, vertices);
      }
    }
  }

  private static void compare(Graph graph, List<Link> given, int[] vertices) {
    CycleCheck check = CycleCheck.forMany(graph, Parallel.SERIAL);
    List<BigDecimal> weights = new ArrayList<>();
    for (int choice = 0; choice < Math.pow(given.size(), vertices.length); choice++) {
      List<Link> links = new ArrayList<>();
      boolean valid = true;
      for (int i = 0, rest = choice; i < vertices.length; i++, rest /= given.size()) {
        Link link = given.get(rest % given.size());
        int from = vertices[i];
        int to = vertices[(i + 1) % vertices.length];
        valid &=
            !links.contains(link)
                && ((link.from() == from && link.to() == to)
                    || (link.from() == to && link.to() == from && !link.directed()));
        links.add(link);
      }
      long[] ids = links.stream().mapToLong(Link::id).toArray();
      if (valid) {
        Cycle cycle = check.check(vertices, ids);
        assertEquals(links, cycle.links());
        weights.add(cycle.weight());
      } else if (choice < 60) {
        assertThrows(NotACycle.class, () -> check.check(vertices, ids));
      }
    }
    if (weights.isEmpty()) {
      assertThrows(NotACycle.class, () -> check.check(vertices));
    } else {
      Cycle lightest = CycleCheck.of(graph, vertices, Parallel.SERIAL);
      assertEquals(Collections.min(weights), lightest.weight());
      assertEquals(lightest.links(), check.check(vertices).links());
    }
  }

  @Test
  void refusesAVertexThatComesTwiceOrDoesNotExist() {
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, 50).forEach(v -> builder.edge("v" + v, "v" + (v + 1) % 50));
    CycleCheck check = CycleCheck.forMany(builder.build(), Parallel.SERIAL);
    assertEquals(BigDecimal.valueOf(50), check.check(IntStream.range(0, 50).toArray()).weight());
    int[] twiceRound = IntStream.range(0, 100).map(v -> v % 50).toArray();
    for (int[] vertices : List.of(twiceRound, new int[] {0, 1, 0, 49})) {
      assertEquals(
          "it visits v0 twice",
          assertThrows(NotACycle.class, () -> check.check(vertices)).getMessage());
    }
    assertThrows(NotACycle.class, () -> check.check(new int[] {49, 50}));
  }
}
