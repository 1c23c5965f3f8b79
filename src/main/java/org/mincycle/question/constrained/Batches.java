package org.mincycle.question.constrained;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.work.Memory;
import org.mincycle.work.Refusal;

/**
 * Searches from several starts on all threads. A batch shares the bound that it began with, so the
 * cycle does not depend on threads.
 */
final class Batches {
  /** What one source may take where nothing else bounds the branching. */
  private static final long MOST_STEPS = 1L << 28;

  private static final long MOST_STEPS_PER_LINK = 256;
  private static final long PROBE_STEPS = 1 << 16;

  private static final double BYTES_PER_VERTEX = 18;

  private record Worker(SourceSearch search, Effort effort) {}

  private final Terrain terrain;
  private final Errand errand;
  private final Best best;
  private final Deque<Worker> idle = new ArrayDeque<>();

  Batches(Terrain terrain, Errand errand, Best best) {
    this.terrain = terrain;
    this.errand = errand;
    this.best = best;
  }

  /** Searches briefly for a first cycle. A loose bound would only send it far afield. */
  void probe(List<Walk> starts) {
    run(starts, true);
  }

  /** Searches to the end, and returns the steps that it took. */
  long search(List<Walk> starts) {
    return run(starts, false);
  }

  private long run(List<Walk> starts, boolean probing) {
    long most = MOST_STEPS + MOST_STEPS_PER_LINK * terrain.net.size();
    long allowed = probing ? PROBE_STEPS : terrain.rules.isOpenEnded() ? most : Long.MAX_VALUE;
    @Nullable Lap[] found = new Lap[starts.size()];
    long[] steps = new long[starts.size()];
    List<Worker> workers =
        errand
            .run()
            .parallel()
            .forEach(
                found.length,
                this::borrow,
                (worker, i) -> {
                  Best own = new Best(probing ? null : best.bound);
                  worker.effort.restart(allowed);
                  try {
                    worker.search.improve(starts.get(i), own);
                  } catch (Effort.Spent spent) {
                    if (!probing) {
                      throw outOfReach();
                    }
                  }
                  found[i] = own.lap;
                  steps[i] = worker.effort.steps();
                });
    idle.addAll(workers);
    for (Lap lap : found) {
      best.offer(lap, terrain.net);
    }
    return Arrays.stream(steps).sum();
  }

  private Refusal outOfReach() {
    return new Refusal(
        ("the search for the best " + errand.wanted().describe() + " can take exponential time,")
            + " and on this graph it was given up; limit the cycle to at most "
            + (Rules.MOST_LINKS + " links"));
  }

  private synchronized Worker borrow() {
    if (!idle.isEmpty()) {
      return idle.pop();
    }
    Memory.require(BYTES_PER_VERTEX * terrain.net.vertexCount(), "searching on another thread");
    Effort effort = new Effort(errand.asker());
    return new Worker(
        errand.plain() ? new PathByPath(terrain, effort) : new Branching(terrain, effort), effort);
  }
}
