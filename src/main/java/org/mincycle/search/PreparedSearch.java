package org.mincycle.search;

import java.util.function.LongUnaryOperator;
import org.mincycle.graph.GraphKind;
import org.mincycle.graph.cycle.Candidate;
import org.mincycle.graph.cycle.Incumbent;
import org.mincycle.graph.store.Part;
import org.mincycle.work.Parallel;

/**
 * The search of a part as a list of sources, any range of which can be searched on its own. Every
 * cycle belongs to one source. No weight may be negative.
 *
 * <p>All results depend only on the arguments and on the part's links in their order, so another
 * process can build the same search and take a share of it. Several threads may call at once.
 */
public final class PreparedSearch {
  private final SourceOrder order;
  private final Sweep sweep;
  private final long lowerBound;

  /**
   * Lists the links and orders the sources.
   *
   * @param linkByLink use the slower, plainer search that serves as a second opinion
   */
  public PreparedSearch(Part part, boolean linkByLink, Parallel parallel) {
    SearchGraph graph = new SearchGraph(part, linkByLink, parallel);
    this.order = new SourceOrder(graph.out, graph.in);
    this.sweep = new Sweep(graph, order.rank);
    int fewestLinks = part.kind() == GraphKind.UNDIRECTED ? 3 : 2;
    this.lowerBound = linkByLink ? 0 : fewestLinks * graph.lightest;
  }

  public int sourceCount() {
    return order.sources.size();
  }

  /** No cycle is lighter, so a run ends once its bound is no more than this. */
  public long lowerBound() {
    return lowerBound;
  }

  /**
   * The lightest cycle below the bound among the sources {@code from..to-1}.
   *
   * @param weightAfter given the lightest weight, what a near miss is below: {@link
   *     Incumbent#weightAfter}, or the identity if none is wanted
   */
  public Lead lightest(int from, int to, long bound, LongUnaryOperator weightAfter) {
    Contest contest = new Contest(bound, weightAfter);
    sweep.forEach(from, to, (search, source) -> enter(search, source, contest));
    return contest.outcome(order.sources::get);
  }

  private void enter(SourceSearch search, int source, Contest contest) {
    long bound = contest.bound(source);
    long weight = search.lightest(order.sources.get(source), bound);
    if (weight < bound) {
      contest.enter(source, weight);
    }
  }

  /** The cycle of a {@link Lead}, in the part's numbers. */
  public Candidate trace(int source, long weight) {
    SourceSearch search = sweep.borrow();
    Candidate cycle =
        new Candidate(search.lightest(order.sources.get(source), weight + 1), search.cycle());
    sweep.giveBack(search);
    return cycle;
  }

  /** Tells the part's incumbent of a lead. Leads must come in the order of their ranges. */
  public void offer(Lead lead, Incumbent best) {
    for (int i = 0; i < lead.suspects().length; i++) {
      best.suspect(lead.suspects()[i], lead.bounds()[i]);
    }
    if (lead.found()) {
      best.offer(lead.weight(), () -> trace(lead.source(), lead.weight()));
    }
  }

  /** The work of all searches so far. It stands in for time, so that choices made on it repeat. */
  long steps() {
    return sweep.steps();
  }

  int threads() {
    return sweep.threads();
  }
}
