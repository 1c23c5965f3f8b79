package org.mincycle.search;

import org.mincycle.checkpoint.Run;
import org.mincycle.graph.cycle.Candidate;
import org.mincycle.graph.cycle.Incumbent;
import org.mincycle.graph.store.Part;
import org.mincycle.work.Cancelled;
import org.mincycle.work.Parallel;

/**
 * The search method: the lightest cycle through each source in turn, cut off at the best so far, in
 * what earlier sources left of the graph. O(n m log n) at worst, and linear memory.
 *
 * <p>Of equal cycles the one from the earliest source wins, and it is traced again on its own, so
 * the answer does not depend on how threads interleave.
 */
public final class Search {
  private record Lead(long weight, int index) {}

  private final SourceOrder order;
  private final Sweep sweep;
  private final Incumbent best;
  private final long limit;
  private volatile Lead lead;
  private int done;

  /**
   * Prepares to improve on {@code best}. No weight may be negative.
   *
   * @param linkByLink use the slower, plainer search that serves as a second opinion
   */
  public Search(Part part, Incumbent best, boolean linkByLink, Parallel parallel) {
    SearchGraph graph = new SearchGraph(part, linkByLink, parallel);
    this.order = new SourceOrder(graph.out, graph.in);
    this.sweep = new Sweep(graph, order.rank);
    this.best = best;
    this.limit = best.weight();
    this.lead = new Lead(best.weight(), -1);
  }

  /** The memory that a search of this part takes on one thread. */
  public static double bytes(Part part) {
    return SearchGraph.bytes(part);
  }

  /**
   * Searches on one thread until about this many steps are spent.
   *
   * @return the steps that the remaining sources are likely to take
   */
  public double sample(long budget) {
    SourceSearch search = sweep.borrow();
    long started = search.steps;
    // The first searches have no good bound yet, so only those of the second half are typical.
    long halfwaySteps = started;
    int halfwayDone = done;
    while (done < order.sources.size() && search.steps - started < budget) {
      Cancelled.check();
      if (search.steps - started <= budget / 2) {
        halfwaySteps = search.steps;
        halfwayDone = done;
      }
      searchFrom(search, done++);
    }
    double perSource = (double) (search.steps - halfwaySteps) / Math.max(1, done - halfwayDone);
    sweep.giveBack(search);
    publish();
    return perSource * (order.sources.size() - done) / 2; // The graph shrinks as sources leave.
  }

  /** Searches from all remaining sources. */
  public void finish(Run run) {
    long[] saved = run.journal().numbers("sources", done, lead.weight, lead.index);
    consider(saved[1], (int) saved[2]);
    publish();
    int count = order.sources.size();
    sweep.run(
        Math.max(done, (int) saved[0]),
        count,
        this::searchFrom,
        reached -> {
          publish();
          run.journal().record("sources", reached, lead.weight, lead.index);
          run.reached("search", (double) reached / count);
        });
  }

  private void searchFrom(SourceSearch search, int index) {
    Lead current = lead;
    long toWin = current.weight + (index < current.index ? 1 : 0);
    long bound =
        current.index < 0
            ? toWin
            : Math.max(toWin, Math.min(limit, best.weightAfter(current.weight)));
    long weight = search.lightest(order.sources.get(index), bound);
    if (weight < bound) {
      best.suspect(order.sources.get(index), weight);
      consider(weight, index);
    }
  }

  private synchronized void consider(long weight, int index) {
    if (weight < lead.weight || (weight == lead.weight && index < lead.index)) {
      lead = new Lead(weight, index);
    }
  }

  private void publish() {
    Lead found = lead;
    best.offer(
        found.weight,
        () -> {
          SourceSearch search = sweep.borrow();
          long weight = search.lightest(order.sources.get(found.index), found.weight + 1);
          return new Candidate(weight, search.cycle());
        });
  }
}
