package org.mincycle.question.cycles.plain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mincycle.checkpoint.Run;
import org.mincycle.graph.GraphKind;
import org.mincycle.question.Constraints;
import org.mincycle.question.cycles.network.CycleBatches;
import org.mincycle.question.cycles.network.LinkSource;
import org.mincycle.question.cycles.network.LinkSubset;
import org.mincycle.question.cycles.network.ListEnd;
import org.mincycle.question.cycles.network.UncheckedCycle;
import org.mincycle.question.cycles.plain.PlainPaths.Hop;

/**
 * Lists cycles lightest first, link by link, by the method of Yen and Lawler. A cycle is its last
 * link in some order, its anchor, and a path of earlier links. When the lightest cycle of a family
 * is listed, the rest are split into families by where they first deviate from it.
 */
public final class Deviations implements CycleBatches {
  private static final int BATCH = 256;

  /**
   * The cycles that share so many hops with this one, the lightest, and then take no banned link.
   */
  private record Family(
      BigInteger weight, long age, List<Hop> hops, int shared, Set<Integer> banned) {}

  private final LinkSubset table;
  private final PlainPaths paths;
  private final int[] byRank;
  private final boolean mixed;
  private final ListEnd wanted;
  private final Run run;

  /** Ties go to the youngest, which keeps the queue short. */
  private final PriorityQueue<Family> queue =
      new PriorityQueue<>(
          Comparator.comparing(Family::weight).thenComparingLong(family -> -family.age));

  /** The least weights seen, heaviest first, if the list ends after so many. */
  private final PriorityQueue<BigInteger> seen = new PriorityQueue<>(Comparator.reverseOrder());

  private BigInteger below;
  private int nextAnchor;
  private long families;
  private long listed;

  public Deviations(LinkSource source, ListEnd wanted, Run run) {
    this.wanted = wanted;
    this.run = run;
    table = source.upTo(wanted.heaviest().max(BigInteger.ZERO));
    mixed = source.graph.kind() == GraphKind.MIXED;
    int[] anchors = IntStream.range(0, table.size).filter(this::isAnchor).toArray();
    byRank =
        IntStream.concat(
                IntStream.range(0, table.size).filter(link -> !isAnchor(link)),
                IntStream.of(table.byWeight(anchors)))
            .toArray();
    paths = new PlainPaths(table, byRank);
    below = wanted.heaviest().add(BigInteger.ONE);
    boolean none = wanted.constraints().odd() && paths.isBipartite();
    nextAnchor = table.size - (none ? 0 : anchors.length);
  }

  private Deviations(Deviations other) {
    table = other.table;
    paths = other.paths;
    byRank = other.byRank;
    mixed = other.mixed;
    wanted = other.wanted;
    run = other.run;
    queue.addAll(other.queue);
    seen.addAll(other.seen);
    below = other.below;
    nextAnchor = other.nextAnchor;
    families = other.families;
    listed = other.listed;
  }

  @Override
  public CycleBatches fork() {
    return new Deviations(this);
  }

  private boolean isAnchor(int link) {
    Constraints constraints = wanted.constraints();
    List<Constraints.Vertex> along = constraints.throughLink();
    return along.isEmpty()
        ? constraints
            .through()
            .map(vertex -> table.from[link] == vertex.number() || table.to[link] == vertex.number())
            .orElse(true)
        : table.leads(link, along.get(0).number(), along.get(1).number());
  }

  @Override
  public List<UncheckedCycle> next() {
    List<UncheckedCycle> batch = new ArrayList<>();
    while (batch.size() < BATCH && listed < wanted.count()) {
      addAnchors();
      Family family = queue.poll();
      if (family == null || (wanted.onlyShortest() && family.weight.compareTo(below) >= 0)) {
        break;
      }
      run.reached("listing cycles link by link", (double) listed / wanted.count());
      if (isSought(family.hops)) {
        int[] links = family.hops.stream().mapToInt(Hop::link).toArray();
        batch.add(new UncheckedCycle(family.weight, table, family.hops.get(0).from(), links));
        listed++;
      }
      split(family);
    }
    return batch;
  }

  /** An anchor can wait while it weighs more than a cycle that is yet to be listed. */
  private void addAnchors() {
    for (; nextAnchor < byRank.length; nextAnchor++) {
      List<Hop> ways = PlainPaths.hops(table, byRank[nextAnchor], nextAnchor);
      if (ways.get(0).weight().compareTo(queue.isEmpty() ? below : queue.element().weight) >= 0) {
        return;
      }
      run.reached("searching link by link", (double) nextAnchor / byRank.length);
      for (Hop anchor : mixed ? ways : ways.subList(0, 1)) {
        offer(List.of(anchor), anchor.weight(), Set.of(), Set.of());
      }
    }
  }

  private void split(Family family) {
    Set<Integer> passed = new HashSet<>();
    BigInteger weight = family.hops.get(0).weight();
    for (int i = 1; i < family.hops.size(); i++) {
      Hop hop = family.hops.get(i);
      if (i >= family.shared) {
        Set<Integer> banned = new HashSet<>(i == family.shared ? family.banned : Set.of());
        banned.add(hop.link());
        offer(family.hops.subList(0, i), weight, passed, banned);
      }
      passed.add(hop.from());
      weight = weight.add(hop.weight());
    }
  }

  /** Queues the family that starts with these hops, if it has a cycle that could be listed. */
  private void offer(List<Hop> start, BigInteger weight, Set<Integer> passed, Set<Integer> banned) {
    Hop anchor = start.get(0);
    int from = start.get(start.size() - 1).to();
    Predicate<Hop> usable =
        hop ->
            !banned.contains(hop.link())
                && !passed.contains(hop.from())
                && !passed.contains(hop.to());
    if (wanted.constraints().limitsLinks()) {
      BigInteger links = BigInteger.valueOf(wanted.constraints().maxLinks() + 1L - start.size());
      if (paths
          .shortest(from, anchor.from(), anchor.rank(), usable, hop -> BigInteger.ONE, links)
          .isEmpty()) {
        return;
      }
    }
    paths
        .shortest(from, anchor.from(), anchor.rank(), usable, Hop::weight, below.subtract(weight))
        .ifPresent(
            rest -> {
              List<Hop> hops = new ArrayList<>(start);
              hops.addAll(rest);
              BigInteger total = rest.stream().map(Hop::weight).reduce(weight, BigInteger::add);
              queue.add(new Family(total, families++, hops, start.size(), banned));
              if (isSought(hops)) {
                tighten(total);
              }
            });
  }

  private void tighten(BigInteger weight) {
    if (wanted.onlyShortest()) {
      below = weight.add(BigInteger.ONE);
    } else if (wanted.count() < Integer.MAX_VALUE) {
      seen.add(weight);
      if (seen.size() > wanted.count()) {
        seen.remove();
      }
      below = seen.size() == wanted.count() ? seen.element() : below;
    }
  }

  /** A cycle of edges comes both ways round in a mixed graph, and counts in its anchor's. */
  private boolean isSought(List<Hop> hops) {
    Hop anchor = hops.get(0);
    return wanted.constraints().allowsLength(hops.size())
        && (anchor.from() == table.from[anchor.link()]
            || hops.stream().anyMatch(hop -> table.directed[hop.link()]));
  }
}
