package org.mincycle.question.constrained;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mincycle.engine.Session;
import org.mincycle.work.Memory;

/**
 * Searches from each source in turn for cycles of three or more links, among the vertices that
 * earlier sources left. When that goes slowly it splits what is left again, or turns to matrices.
 */
final class Sweep {
  private static final int LARGEST_BATCH = 1 << 14;

  /** Batches of slow searches stop growing at this size, so that progress shows. */
  private static final int LARGEST_SLOW_BATCH = 128;

  private static final long SLOW_BATCH_STEPS = 1 << 25;

  /** A search with no bound may roam the whole graph, so a few are first tried briefly. */
  private static final int PROBES = 16;

  /** Splitting the graph again costs about this many steps a link. */
  private static final long SPLIT_STEPS_PER_LINK = 16;

  private static final double SECONDS_PER_STEP = 5e-9;

  /** Another way is taken once this share of its cost is spent, if far more is still to come. */
  private static final int TRIAL = 4;

  private final Errand errand;
  private final Best best;
  private final @Nullable Walk floor;
  private long patience = SPLIT_STEPS_PER_LINK;
  private int allSources;

  /** The floor is what every cycle is known to cost at least. */
  Sweep(Errand errand, @Nullable Walk bound, @Nullable Walk floor) {
    this.errand = errand;
    this.best = new Best(bound);
    this.floor = floor;
  }

  /** The best cycle below the bound, or null. */
  @Nullable Lap search(Network net) {
    Groups blocks = split(net, link -> true);
    if (blocks.net.size() > 0) {
      search(blocks);
    }
    return best.lap;
  }

  private void search(Groups blocks) {
    Levelling levelled = Levelling.of(blocks.net, errand.run());
    Network net = levelled.net();
    Rules rules = Rules.of(errand.wanted(), blocks.largest(), levelled.negativeCycle() != null);
    rules.requireTractable();
    if (rules.limited() && net.isWhole() && !rules.negativeCycles()) {
      BigDecimal most =
          BigDecimal.valueOf((long) net.heaviest()).multiply(BigDecimal.valueOf(rules.max()));
      Walk beyond = Walk.costing(new Sum(most.add(BigDecimal.ONE)));
      best.bound = beyond.isBelow(best.bound, net) ? beyond : best.bound;
    }
    allSources = net.vertexCount();
    Powers powers = errand.forcesMatrices() ? powers(net, rules) : null;
    Terrain terrain = terrain(net, rules, powers);
    if (rules.anchored()) {
      searchAnchored(terrain);
      return;
    }
    while (terrain != null && terrain.net.size() > 0) {
      terrain = searchWhileQuick(terrain);
    }
  }

  private Terrain terrain(Network net, Rules rules, @Nullable Powers powers) {
    double[] floors = powers == null ? new double[0] : powers.floors();
    return new Terrain(net, rules, floors, errand.run().parallel());
  }

  private @Nullable Powers powers(Network net, Rules rules) {
    Session session = errand.matrices();
    return session != null && Powers.canBound(net)
        ? new Powers(net, rules, best.bound, session)
        : null;
  }

  private Groups split(Network net, IntPredicate left) {
    boolean prunes = best.bound != null && net.lightest() >= 0;
    IntPredicate kept =
        link -> left.test(link) && !(prunes && best.rulesOut(net.atLeast(net.weight[link]), 0));
    return Splitting.blocks(net, kept, errand.wanted());
  }

  private void searchAnchored(Terrain terrain) {
    Batches batches = new Batches(terrain, errand, best);
    List<Walk> starts = new Anchor(errand.wanted()).starts(terrain.net);
    if (terrain.rules.odd() && !terrain.net.hasArcs() && !errand.plain()) {
      starts = starts.stream().filter(start -> !settledByMatching(terrain, start)).toList();
    }
    errand.run().reached("search", 0);
    batches.probe(starts);
    batches.search(starts);
  }

  /** Whether the lightest odd cycle with this start, of whatever length, leaves no doubt. */
  private boolean settledByMatching(Terrain terrain, Walk start) {
    errand.run().reached("odd paths", 0);
    Walk cycle = new OddPaths(terrain, start, new Effort(errand.asker())).lightest();
    if (cycle != null && terrain.rules.allows(cycle.links)) {
      best.offer(cycle, terrain.net);
    }
    return cycle == null || !cycle.isBelow(best.bound, terrain.net);
  }

  /** Returns what is left to search in another way, if anything. */
  private @Nullable Terrain searchWhileQuick(Terrain terrain) {
    Batches batches = new Batches(terrain, errand, best);
    int count = terrain.order.length;
    if (count > 4 * PROBES) {
      batches.probe(terrain.starts(0, PROBES, best));
    }
    Powers powers = terrain.hasFloors() ? null : powers(terrain.net, terrain.rules);
    double multiplying = powers == null ? Double.MAX_VALUE : powers.seconds() / SECONDS_PER_STEP;
    double splitting =
        terrain.hasFloors() ? Double.MAX_VALUE : (double) patience * terrain.net.size();
    long steps = 0;
    for (int done = 0, batch = 1; done < count && !isSettled(terrain); ) {
      double toCome = (double) steps / Math.max(1, done) * (count - done);
      if (powers != null && repays(multiplying, steps, toCome) && Memory.fits(powers.bytes())) {
        Network left = after(done, terrain);
        return left.size() == 0 ? null : terrain(left, terrain.rules, powers(left, terrain.rules));
      }
      if (repays(splitting, steps, toCome)) {
        Network left = after(done, terrain);
        patience *= 2L * left.size() > terrain.net.size() ? 16 : 1;
        return terrain(left, terrain.rules, null);
      }
      errand.run().reached("search", 1 - (double) (count - done) / allSources);
      int end = Math.min(count, done + batch);
      long spent = batches.search(terrain.starts(done, end, best));
      steps += spent;
      done = end;
      boolean slow = spent > SLOW_BATCH_STEPS && batch >= LARGEST_SLOW_BATCH;
      batch = slow ? batch : Math.min(LARGEST_BATCH, 2 + done / 2);
    }
    return null;
  }

  private static boolean repays(double cost, long spent, double toCome) {
    return spent > cost / TRIAL && toCome / TRIAL > cost;
  }

  private Network after(int sources, Terrain terrain) {
    Network net = terrain.net;
    return split(
            net,
            link -> Math.min(terrain.rank(net.from[link]), terrain.rank(net.to[link])) >= sources)
        .net;
  }

  private boolean isSettled(Terrain terrain) {
    return best.rulesOut(terrain.rest(0), 0)
        || (floor != null && !floor.isBelow(best.bound, terrain.net));
  }
}
