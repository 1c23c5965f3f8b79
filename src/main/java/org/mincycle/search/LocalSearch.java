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
  private final int[] leader;

  public LocalSearch(Part part, boolean linkByLink, Parallel parallel) {
    graph = new SearchGraph(part, linkByLink, parallel);
    sweep = new Sweep(graph, new int[part.size()]); // Equal ranks: no vertex ever leaves.
    leader = chainLeaders();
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

  /** The sources depend only on the part's links in their order, so ranges can be shared out. */
  public int sourceCount() {
    return graph.size();
  }

  /** What the sources {@code from..to-1} find, for {@link #byVertex}. Threads may call at once. */
  public long[] weights(int from, int to) {
    long[] weights = new long[to - from];
    sweep.forEach(
        from,
        to,
        (search, v) ->
            weights[v - from] =
                leader[v] == v ? search.lightest(v, Weights.INFINITY) : Weights.INFINITY);
    return weights;
  }

  /** For each vertex the least weight of a cycle through it, or infinity, from all the ranges. */
  public long[] byVertex(long[] bySource) {
    long[] result = new long[leader.length];
    Arrays.setAll(result, v -> bySource[leader[v]]);
    return result;
  }

  /** As {@link #byVertex}, after searching from every source. */
  public long[] throughEach(Run run) {
    int count = sourceCount();
    long[] weights = run.journal().distances("weights", count);
    Batches batches = new Batches(sweep.threads());
    for (int done = (int) run.journal().numbers("vertices", 0)[0]; done < count; ) {
      int end = batches.end(done, count);
      System.arraycopy(weights(done, end), 0, weights, done, end - done);
      done = end;
      run.journal().record("vertices", done);
      run.reached("search from each vertex", (double) done / count);
    }
    return byVertex(weights);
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
