package org.mincycle.question.constrained;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mincycle.work.Parallel;
import org.mincycle.work.Refusal;

/**
 * Searches from each source in turn for cycles of three or more links, among the vertices that
 * earlier sources left. A batch of sources shares the bound that it started with, so the cycle does
 * not depend on threads.
 */
final class Sweep {
  private static final int LARGEST_BATCH = 1 << 14;

  /** Batches of slow searches stop growing at this size, so that progress shows. */
  private static final int LARGEST_SLOW_BATCH = 128;

  private static final long SLOW_BATCH_STEPS = 1 << 25;

  /** A search with no bound may roam the whole graph, so a few are first tried briefly. */
  private static final int PROBES = 16;

  private static final long PROBE_STEPS = 1 << 16;

  /** Splitting the graph again costs about this many steps a link. */
  private static final long SPLIT_STEPS_PER_LINK = 64;

  /** What one source may take where nothing else bounds the branching. */
  private static final long MOST_STEPS = 1L << 30;

  private record Worker(SourceSearch search, Effort effort) {}

  private final Errand errand;
  private final Parallel parallel;
  private final Best best;
  private final @Nullable Walk floor;
  private final Deque<Worker> idle = new ArrayDeque<>();
  private double[] floors = {};
  private long patience = SPLIT_STEPS_PER_LINK;
  private int allSources;

  Sweep(Errand errand, Best best, @Nullable Walk floor) {
    this.errand = errand;
    this.parallel = errand.run().parallel();
    this.best = best;
    this.floor = floor;
  }

  void search(Network given) {
    Groups blocks = split(given, link -> true);
    if (blocks.net.size() == 0) {
      return;
    }
    Levelling levelled = Levelling.of(blocks.net, errand.run());
    Network net = levelled.net();
    Rules rules = Rules.of(errand.wanted(), blocks.largest(), levelled.negativeCycle() != null);
    rules.requireTractable();
    if (rules.limited() && net.isWhole() && !rules.negativeCycles()) {
      long heaviest = (long) Arrays.stream(net.weight).max().orElse(0);
      BigDecimal most = BigDecimal.valueOf(heaviest).multiply(BigDecimal.valueOf(rules.max()));
      Walk beyond = Walk.costing(new Sum(most.add(BigDecimal.ONE)));
      best.bound = beyond.isBelow(best.bound, net) ? beyond : best.bound;
    }
    allSources = net.vertexCount();
    while (net != null && net.size() > 0) {
      net = searchUntilSplit(new Terrain(net, rules, floors, parallel));
    }
  }

  private Groups split(Network net, IntPredicate left) {
    boolean prunes = best.bound != null && net.lightest() >= 0;
    IntPredicate kept =
        link ->
            left.test(link)
                && !(prunes && best.rulesOut(net.weight[link], net.error(net.weight[link])));
    return Splitting.blocks(net, kept, errand.wanted());
  }

  /** Returns what is left, once it is worth finding out whether that has fallen apart. */
  private @Nullable Network searchUntilSplit(Terrain terrain) {
    Network net = terrain.net;
    idle.clear();
    boolean anchored = terrain.rules.anchored();
    List<Walk> anchors = anchored ? new Anchor(errand.wanted()).starts(net) : List.of();
    IntFunction<Walk> start = anchored ? anchors::get : i -> Walk.at(terrain.order[i]);
    int count = anchored ? anchors.size() : terrain.order.length;
    if (best.lap == null && net.size() > PROBES * PROBES) {
      searchFrom(
          IntStream.range(0, Math.min(count, PROBES)).mapToObj(start).toList(), terrain, true);
    }
    long steps = 0;
    for (int done = 0, batch = 1; done < count && !isSettled(terrain); ) {
      errand.run().reached("search", 1 - (double) (count - done) / (anchored ? count : allSources));
      int end = Math.min(count, done + batch);
      long spent = searchFrom(IntStream.range(done, end).mapToObj(start).toList(), terrain, false);
      steps += spent;
      done = end;
      boolean slow = spent > SLOW_BATCH_STEPS && batch >= LARGEST_SLOW_BATCH;
      batch = slow ? batch : Math.min(LARGEST_BATCH, 1 + done / 2);
      double worth = (double) patience * net.size();
      if (!anchored
          && floors.length == 0
          && steps > worth / 4
          && (double) steps / done * (count - done) > 4 * worth) {
        Network left =
            split(
                    net,
                    link ->
                        terrain.rank(net.from[link]) >= end && terrain.rank(net.to[link]) >= end)
                .net;
        patience *= 2 * left.size() > net.size() ? 8 : 1;
        return left;
      }
    }
    return null;
  }

  private boolean isSettled(Terrain terrain) {
    return best.rulesOut(terrain.rest(0), 0)
        || (floor != null && !floor.isBelow(best.bound, terrain.net));
  }

  /** Returns the steps that it took. */
  private long searchFrom(List<Walk> starts, Terrain terrain, boolean probing) {
    boolean openEnded = terrain.rules.isOpenEnded();
    long allowed = probing ? PROBE_STEPS : openEnded ? MOST_STEPS : Long.MAX_VALUE;
    @Nullable Lap[] found = new Lap[starts.size()];
    long[] steps = new long[starts.size()];
    List<Worker> workers =
        parallel.forEach(
            found.length,
            () -> borrow(terrain),
            (worker, i) -> {
              Walk start = starts.get(i);
              if (floors.length > 0 && best.rulesOut(floors[start.end], 0)) {
                return;
              }
              Best own = new Best(best.bound);
              worker.effort.restart(allowed);
              try {
                worker.search.improve(start, own);
              } catch (Effort.Spent spent) {
                if (!probing) {
                  throw outOfReach();
                }
              }
              found[i] = own.lap;
              steps[i] = worker.effort.steps();
            });
    idle.addAll(workers);
    long total = 0;
    for (int i = 0; i < found.length; i++) {
      best.offer(found[i], terrain.net);
      total += steps[i];
    }
    return total;
  }

  private Refusal outOfReach() {
    return new Refusal(
        ("the search for the best " + errand.wanted().describe() + " can take exponential time,")
            + " and on this graph it was given up after a billion steps; limit the cycle to"
            + (" at most " + Rules.MOST_LINKS + " links"));
  }

  private synchronized Worker borrow(Terrain terrain) {
    if (!idle.isEmpty()) {
      return idle.pop();
    }
    Effort effort = new Effort(errand.asker());
    return new Worker(
        errand.plain() ? new PathByPath(terrain, effort) : new Branching(terrain, effort), effort);
  }
}
