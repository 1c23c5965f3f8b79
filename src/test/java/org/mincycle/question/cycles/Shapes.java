package org.mincycle.question.cycles;

import java.math.BigDecimal;
import java.util.Random;
import java.util.function.IntFunction;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphBuilder;

/** Graphs with very many cycles. */
final class Shapes {
  private Shapes() {}

  private static void link(GraphBuilder graph, String u, String v, BigDecimal weight, boolean arc) {
    if (arc) {
      graph.arc(u, v, weight);
    } else {
      graph.edge(u, v, weight);
    }
  }

  /** Diamond i has the links 4i and 4i + 1 on one side, and 4i + 2 and 4i + 3 on the other. */
  static Graph diamonds(int count, boolean directed, IntFunction<BigDecimal> weights) {
    GraphBuilder graph = Graph.builder();
    for (int side = 0; side < 2 * count; side++) {
      link(graph, "j" + side / 2, "m" + side, weights.apply(2 * side), directed);
      link(graph, "m" + side, "j" + (side / 2 + 1) % count, weights.apply(2 * side + 1), directed);
    }
    return graph.build();
  }

  /** Each pair of vertices, or of a bipartite graph's two sides, is linked with some chance. */
  static Graph random(
      int n, double chance, boolean directed, boolean bipartite, int heaviest, Random random) {
    GraphBuilder graph = Graph.builder();
    for (int u = 0; u < n; u++) {
      for (int v = directed ? 0 : u; v < n; v++) {
        if (u != v && (!bipartite || (u + v) % 2 == 1) && random.nextDouble() < chance) {
          link(graph, "" + u, "" + v, BigDecimal.valueOf(1 + random.nextInt(heaviest)), directed);
        }
      }
    }
    return graph.build();
  }

  static Graph complete(int n, boolean directed) {
    return random(n, 1, directed, false, 1, new Random(0));
  }
}
