package org.mincycle.question.mean;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.mincycle.checkpoint.Run;
import org.mincycle.work.IntList;

/**
 * Howard's policy iteration, in integers. Each vertex chooses an arc, and the best cycle of chosen
 * arcs so far sets the level. A vertex's potential is the least excess over that level of a walk
 * along chosen arcs that may stop anywhere, so the graph need not be strongly connected.
 */
final class Howard {
  private static final int ARCS_PER_TASK = 1 << 14;
  private static final int NONE = -1;

  private final Digraph graph;
  private final Run run;

  /** Each vertex's chosen arc, with its head and weight. */
  private final int[] choice;

  private final int[] next;
  private final long[] step;
  private final long[] potential;

  /** The vertices on no chosen cycle, each before the one that it leads to. */
  private final int[] order;

  private final int[] entering;
  private final IntList cycleStarts = new IntList();
  private int ordered;
  private int[] best = {};
  private Level bestMean = new Level(Long.MAX_VALUE, 1);
  private Level level = new Level(0, 1);

  Howard(Digraph graph, Run run) {
    int n = graph.vertexCount();
    this.graph = graph;
    this.run = run;
    this.choice = new int[n];
    this.next = new int[n];
    this.step = new long[n];
    this.potential = new long[n];
    this.order = new int[n];
    this.entering = new int[n];
    Arrays.fill(next, NONE);
  }

  /** Empty if the rounds do not suffice, or if the lightest arcs of the vertices form no cycle. */
  Optional<Proof> solve(int rounds) {
    choose();
    for (int round = 0; round < rounds; round++) {
      run.reached("improving the mean", round / (round + 8.0));
      findCycles();
      if (best.length == 0) {
        break;
      }
      level = bestMean.fitting(graph);
      evaluate();
      if (choose() == 0) {
        return Optional.of(new Proof(graph, graph.labels(best), level, potential));
      }
    }
    return Optional.empty();
  }

  /** The arcs of the best cycle so far. */
  int[] best() {
    return best;
  }

  /** Gives each vertex its best arc, and counts those whose potential is too high for it. */
  private long choose() {
    int n = graph.vertexCount();
    int tasks = 1 + graph.arcCount() / ARCS_PER_TASK;
    LongAdder violations = new LongAdder();
    run.parallel()
        .forSteps(graph.arcCount())
        .forEach(
            tasks,
            task -> {
              int count = 0;
              int end = (int) ((task + 1L) * n / tasks);
              for (int u = (int) ((long) task * n / tasks); u < end; u++) {
                count += choose(u) ? 1 : 0;
              }
              violations.add(count);
            });
    return violations.sum();
  }

  private boolean choose(int u) {
    long least = next[u] == NONE ? Long.MAX_VALUE : level.excess(step[u]) + potential[next[u]];
    int better = NONE;
    for (int arc = graph.start[u], end = graph.start[u + 1]; arc < end; arc++) {
      long value = level.excess(graph.weight[arc]) + potential[graph.head[arc]];
      if (value < least) {
        least = value;
        better = arc;
      }
    }
    if (better != NONE) {
      choice[u] = better;
      next[u] = graph.head[better];
      step[u] = graph.weight[better];
    }
    return least < potential[u];
  }

  /** Peels off the vertices that no chosen arc enters, which leaves the cycles. */
  private void findCycles() {
    for (int v : next) {
      if (v != NONE) {
        entering[v]++;
      }
    }
    int count = 0;
    for (int v = 0; v < next.length; v++) {
      order[count] = v;
      count += entering[v] == 0 ? 1 : 0;
    }
    for (int i = 0; i < count; i++) {
      int v = next[order[i]];
      if (v != NONE && --entering[v] == 0) {
        order[count++] = v;
      }
    }
    ordered = count;
    cycleStarts.clear();
    for (int v = 0; v < next.length; v++) {
      if (entering[v] > 0) {
        measureCycle(v);
      }
    }
  }

  private void measureCycle(int first) {
    cycleStarts.add(first);
    long sum = 0;
    int length = 0;
    for (int v = first; entering[v] > 0; v = next[v]) {
      entering[v] = 0;
      sum += step[v];
      length++;
    }
    Level mean = new Level(sum, length);
    if (mean.isBelow(bestMean)) {
      bestMean = mean;
      best = new int[length];
      for (int i = 0, v = first; i < length; i++, v = next[v]) {
        best[i] = choice[v];
      }
    }
  }

  private void evaluate() {
    IntList members = new IntList();
    for (int i = 0; i < cycleStarts.size(); i++) {
      members.clear();
      int first = cycleStarts.get(i);
      for (int v = first; members.isEmpty() || v != first; v = next[v]) {
        members.add(v);
      }
      // No chosen cycle is below the level, so no walk gains by going all the way round.
      potential[first] = 0;
      for (int lap = 0; lap < 2; lap++) {
        for (int at = members.size() - 1; at >= 0; at--) {
          evaluate(members.get(at));
        }
      }
    }
    for (int i = ordered - 1; i >= 0; i--) {
      evaluate(order[i]);
    }
  }

  private void evaluate(int v) {
    if (next[v] != NONE) {
      potential[v] = Math.min(0, level.excess(step[v]) + potential[next[v]]);
    }
  }
}
