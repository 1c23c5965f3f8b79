package org.mincycle;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mincycle.checkpoint.Journal;
import org.mincycle.graph.GraphKind;
import org.mincycle.graph.cycle.Candidate;
import org.mincycle.graph.cycle.Incumbent;
import org.mincycle.graph.store.Fingerprint;
import org.mincycle.graph.store.LinkView;
import org.mincycle.graph.store.Links;
import org.mincycle.graph.store.Part;
import org.mincycle.graph.weight.Weights;
import org.mincycle.message.Setting;
import org.mincycle.prepare.LightLinks;
import org.mincycle.search.Search;
import org.mincycle.work.Memory;
import org.mincycle.work.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The main question, step by step: remove negative weights, get a cheap bound, drop the links too
 * heavy to beat it, split what is left into parts, and solve each.
 */
final class Girth {
  private static final Logger LOG = LoggerFactory.getLogger(Girth.class);

  /** A search spends about this many steps a link on getting the cheap bound. */
  private static final int BOUND_STEPS_PER_LINK = 32;

  private static final int FEW_LINKS = 64;

  private final Session session;
  private final Incumbent best;
  private final Journal journal;
  private long lowerBound = Weights.INFINITY;

  Girth(Session session) {
    this.session = session;
    this.best = session.best;
    this.journal = session.run().journal();
  }

  Answer answer() {
    if (session.options.method == Method.ELIMINATION
        && session.graph.kind() != GraphKind.DIRECTED
        && session.graph.linkCount() > 0) {
      throw new Refusal(
          Setting.METHOD.to("elimination")
              + " is for directed graphs, and this one has undirected edges;"
              + " use "
              + Setting.METHOD.to("reduction")
              + ", or "
              + Setting.DIRECTED
              + " if the links are arcs");
    }
    Prepared prepared = new Prepared(session, best::offer);
    if (prepared.negative) {
      noteEarlyEnd();
    } else {
      if (session.excluded.isEmpty()) {
        findCheapBound(prepared.links);
      }
      solve(new Planner(session, prepared), prune(prepared.links));
    }
    return Answer.minimumOrWitness(session, lowerBound);
  }

  /** Every method begins with the test for a negative cycle. */
  private void noteEarlyEnd() {
    if (session.options.method != Method.AUTO) {
      session.ran(session.options.method);
    }
    if (session.options.forcesMatrices()) {
      session.note("the negative cycle turned up on the CPU before any matrix was multiplied");
    }
  }

  /** Searches briefly among the lightest links, taking more of them until they hold a cycle. */
  private void findCheapBound(Links links) {
    session.run().reached("finding a first cycle", 0);
    long wanted = Math.max(FEW_LINKS, Math.min(links.size() / 8, 4L * links.vertexCount()));
    // A search finds a bound of its own at once, so only a forced matrix method needs one dearly.
    boolean forced = session.options.forcesMatrices();
    long most = (forced ? 32L : 8L) * links.vertexCount();
    for (; wanted <= Math.min(links.size() / 2, most); wanted *= 4) {
      Memory.require(40.0 * wanted, "searching this graph");
      Links light = LightLinks.of(links, (int) Math.min(wanted, 1 << 28), session.parallel);
      if (searchBriefly(Part.whole(light).core())) {
        return;
      }
    }
    if (forced && links.size() <= most) {
      searchBriefly(Part.whole(links).core());
    }
  }

  private boolean searchBriefly(Part part) {
    int links = (int) Math.min(part.links().size(), 1 << 28);
    if (links > 8 * FEW_LINKS) {
      // The budget may run out before the search comes to a cycle of the very lightest links.
      searchBriefly(part.with(LightLinks.of(part.links(), links / 8, session.parallel)).core());
    }
    if (links > 0) {
      long budget = (long) BOUND_STEPS_PER_LINK * (links + FEW_LINKS);
      new Search(part, best.within(part), false, session.parallel).sample(budget);
    }
    return best.cycle().isPresent();
  }

  private Links prune(Links links) {
    long otherLinks = (links.arcCount() == 0 ? 2 : 1) * links.lightest();
    // A forced method keeps the cycle already found, so that it has something to work on.
    long limit = best.weight() - otherLinks - (session.options.forcesMatrices() ? 0 : 1);
    Links pruned = LinkView.atMost(links, limit, session.parallel);
    if (best.hasCycle() && LOG.isDebugEnabled()) {
      LOG.debug(
          "a first cycle weighs {}; {} of {} links are light enough to matter",
          session.graph.scaled().decimal(best.weight()).toPlainString(),
          pruned.size(),
          links.size());
    }
    return pruned;
  }

  private void solve(Planner planner, Links links) {
    List<Planner.Job> jobs = planner.plan(links);
    // Another backend or amount of memory may split the graph in another way.
    String plan = "plan " + Long.toHexString(fingerprint(jobs));
    for (int i = restore(plan); i < jobs.size(); i++) {
      long bound = planner.solve(jobs.get(i), session.run().scope("part").scope(plan + "/" + i));
      lowerBound = Math.min(lowerBound, bound);
      record(plan, i + 1);
      journal.scope("part").clear();
    }
  }

  private static long fingerprint(List<Planner.Job> jobs) {
    long hash = 0;
    for (Planner.Job job : jobs) {
      hash = Fingerprint.mix(hash, job.part().links().size());
      for (int v = 0; v < job.part().size(); v++) {
        hash = Fingerprint.mix(hash, job.part().original(v));
      }
    }
    return hash;
  }

  private void record(String plan, int partsDone) {
    best.cycle()
        .ifPresent(
            cycle -> {
              journal.record("best weight", cycle.weight());
              journal.record("best cycle", IntStream.of(cycle.vertices()).asLongStream().toArray());
            });
    journal.record(plan, partsDone, lowerBound);
    for (Method method : session.ran()) {
      journal.record("ran " + method, 1);
    }
  }

  /** Returns the number of parts that are done. */
  private int restore(String plan) {
    for (long weight : journal.numbers("best weight")) {
      int[] vertices =
          LongStream.of(journal.numbers("best cycle")).mapToInt(v -> (int) v).toArray();
      best.offer(new Candidate(weight, vertices));
    }
    for (Method method : Method.values()) {
      if (journal.numbers("ran " + method).length > 0) {
        session.ran(method);
      }
    }
    long[] saved = journal.numbers(plan, 0, lowerBound);
    lowerBound = saved[1];
    return (int) saved[0];
  }
}
