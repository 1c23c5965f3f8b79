package org.mincycle.search;

import java.util.Arrays;
import org.mincycle.checkpoint.Run;
import org.mincycle.graph.cycle.Candidate;
import org.mincycle.graph.cycle.Incumbent;
import org.mincycle.graph.store.Adjacency;
import org.mincycle.graph.store.Part;
import org.mincycle.graph.weight.Weights;
import org.mincycle.work.IntList;
import org.mincycle.work.Parallel;

/** The lightest cycle through one vertex, or through each. No weight may be negative. */
public final class LocalSearch {
  private final SearchGraph graph;
  private final Sweep sweep;

  public LocalSearch(Part part, boolean linkByLink, Parallel parallel) {
    graph = new SearchGraph(part, linkByLink, parallel);
    sweep = new Sweep(graph, new int[part.size()]); // Equal ranks: no vertex ever leaves.
  }

  public void through(int vertex, Incumbent best) {
    SourceSearch search = sweep.borrow();
    long weight = search.lightest(vertex, best.weight());
    if (weight < best.weight()) {
      best.suspect(vertex, weight);
      best.offer(new Candidate(weight, search.cycle()));
    }
    sweep.giveBack(search);
  }

  /** For each vertex the least weight of a cycle through it, or infinity. */
  public long[] throughEach(Run run) {
    int n = graph.size();
    int[] leader = chainLeaders();
    long[] weights = run.journal().distances("weights", n);
    sweep.run(
        (int) run.journal().numbers("vertices", 0)[0],
        n,
        (search, v) -> {
          if (leader[v] == v) {
            weights[v] = search.lightest(v, Weights.INFINITY);
          }
        },
        reached -> {
          run.journal().record("vertices", reached);
          run.reached("search from each vertex", (double) reached / n);
        });
    long[] result = new long[n];
    Arrays.setAll(result, v -> weights[leader[v]]);
    return result;
  }

  /** Adjacent vertices of two links each lie on the same cycles, so one search serves a chain. */
  private int[] chainLeaders() {
    int[] leader = new int[graph.size()];
    Arrays.fill(leader, -1);
    IntList open = new IntList();
    for (int first = 0; first < leader.length; first++) {
      if (leader[first] < 0) {
        leader[first] = first;
        if (hasTwoLinks(first)) {
          open.add(first);
        }
      }
      while (!open.isEmpty()) {
        int u = open.removeLast();
        extendChain(graph.out, u, leader, open);
        extendChain(graph.in, u, leader, open);
      }
    }
    return leader;
  }

  private void extendChain(Adjacency lists, int u, int[] leader, IntList open) {
    for (int i = lists.start[u]; i < lists.start[u + 1]; i++) {
      int v = lists.target[i];
      if (leader[v] < 0 && hasTwoLinks(v)) {
        leader[v] = leader[u];
        open.add(v);
      }
    }
  }

  private boolean hasTwoLinks(int v) {
    int links = graph.out.degree(v) + graph.in.degree(v);
    for (int i = graph.out.start[v]; links <= 4 && i < graph.out.start[v + 1]; i++) {
      links -= graph.out.edge[i] ? 1 : 0; // An edge is in both lists.
    }
    return links == 2;
  }
}
