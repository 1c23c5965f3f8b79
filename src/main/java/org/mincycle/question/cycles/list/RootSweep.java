package org.mincycle.question.cycles.list;

import java.math.BigInteger;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.mincycle.checkpoint.Run;
import org.mincycle.question.cycles.network.LoopProgress;
import org.mincycle.question.cycles.network.RootedGraph;
import org.mincycle.work.IntList;

/**
 * Searches all the roots of a network, on all threads. The work is cut into tasks, in the order of
 * the list: a root each, or where roots are few, one step out of a root. Thread-safe.
 */
public final class RootSweep {
  private static final int FEW_ROOTS_PER_THREAD = 16;
  private static final int[] FROM_THE_START = {};

  public final RootedGraph network;
  private final Run run;
  private final IntList roots = new IntList();
  private final IntList firstSteps = new IntList();
  private final boolean split;
  private final Queue<RootSearch> idle = new ConcurrentLinkedQueue<>();

  private record Lane<S>(RootSearch walker, S sink) {}

  public RootSweep(RootedGraph network, Run run) {
    this.network = network;
    this.run = run;
    this.split = network.roots.length <= FEW_ROOTS_PER_THREAD * run.parallel().threads();
    for (int root : network.roots) {
      for (int i = 0; i < (split ? network.out.degree(root) : 1); i++) {
        roots.add(root);
        firstSteps.add(network.out.start[root] + i);
      }
    }
  }

  /** Finds the cycles of at least this weight, and returns each thread's sink. */
  public <S extends CycleSink> List<S> all(String phase, BigInteger least, Supplier<S> sinks) {
    return after(0, FROM_THE_START, phase, least, sinks);
  }

  /** As {@link #all}, for the cycles that come after one that a task has found. */
  <S extends CycleSink> List<S> after(
      int firstTask, int[] steps, String phase, BigInteger least, Supplier<S> sinks) {
    if (roots.isEmpty()) {
      return List.of();
    }
    LoopProgress pulse = new LoopProgress(run, phase, roots.size());
    List<Lane<S>> lanes =
        run.parallel()
            .forEach(
                roots.size() - firstTask,
                () -> new Lane<>(walker(least), sinks.get()),
                (lane, index) -> {
                  int task = firstTask + index;
                  int root = roots.get(task);
                  int first = firstSteps.get(task);
                  int end = split ? first + 1 : network.out.start[root + 1];
                  int[] last = index == 0 ? steps : FROM_THE_START;
                  lane.walker.walk(task, root, first, end, last, lane.sink, () -> pulse.at(task));
                });
    lanes.forEach(lane -> idle.add(lane.walker));
    return lanes.stream().map(Lane::sink).toList();
  }

  private RootSearch walker(BigInteger least) {
    RootSearch used = idle.poll();
    RootSearch walker = used == null ? new RootSearch(network) : used;
    walker.reset(least);
    return walker;
  }
}
