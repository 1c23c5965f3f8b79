package org.mincycle;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphKind;
import org.mincycle.graph.cycle.Candidate;
import org.mincycle.graph.store.LinkView;
import org.mincycle.graph.store.Links;
import org.mincycle.graph.store.Part;
import org.mincycle.message.Setting;
import org.mincycle.prepare.Components;
import org.mincycle.prepare.Potentials;
import org.mincycle.prepare.ShortCycles;
import org.mincycle.work.Refusal;

/** A graph as the methods want it: simple, and without negative weights. */
final class Prepared {
  /** Meaningless if there is a negative cycle. */
  final Links links;

  /** What removed the negative weights, if there were any. */
  final long @Nullable [] potentials;

  /** Whether there is a negative cycle; the session's best cycle is then one. */
  final boolean negative;

  /** Passes the loops and other short cycles that are set aside to {@code shortCycles}. */
  Prepared(Session session, Consumer<Candidate> shortCycles) {
    Graph graph = session.graph;
    if (graph.kind() != GraphKind.DIRECTED
        && Math.min(graph.scaled().links().lightest(), graph.scaled().loopsAndRepeats().lightest())
            < 0) {
      throw new Refusal(
          "only a directed graph may have a negative weight, since an edge could be walked back and"
              + " forth; use "
              + Setting.DIRECTED
              + " if the links are arcs");
    }
    Consumer<Candidate> witness = session.best::offer;
    Links simple =
        ShortCycles.setAside(
            graph, cycle -> (cycle.weight() < 0 ? witness : shortCycles).accept(cycle));
    long[] found = null;
    if (simple.lightest() < 0 && session.best.weight() >= 0) {
      session.run().reached("looking for a negative cycle", 0);
      Potentials search = new Potentials(simple);
      search.negativeCycle().ifPresent(session.best::offer);
      found = search.values();
    }
    negative = session.best.hasCycle() && session.best.weight() < 0;
    potentials = found;
    links =
        negative || found == null ? simple : LinkView.reweighted(simple, found, session.parallel);
  }

  /** Everything that can lie on a cycle, as one part. */
  Part cyclicPart() {
    return new Components(Part.whole(links).core()).merged();
  }
}
