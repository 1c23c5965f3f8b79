package org.mincycle;

import java.util.Arrays;
import java.util.Set;
import org.mincycle.MinCycleException.Reason;
import org.mincycle.graph.store.Part;
import org.mincycle.graph.weight.Weights;
import org.mincycle.message.Setting;
import org.mincycle.search.LocalSearch;
import org.mincycle.work.Refusal;

/** The questions about cycles through given vertices. Only the search answers them. */
final class LocalCycles {
  private LocalCycles() {}

  static Answer through(Session session, int vertex) {
    refuseMatrices(session);
    Prepared prepared =
        new Prepared(
            session,
            cycle -> {
              if (Arrays.stream(cycle.vertices()).anyMatch(v -> v == vertex)) {
                session.best.offer(cycle);
              }
            });
    if (!prepared.negative) {
      Part part = prepared.cyclicPart();
      for (int v = 0; v < part.size(); v++) {
        if (part.original(v) == vertex) {
          search(session, part).through(v, session.best.within(part));
        }
      }
    }
    return Answer.minimumOrWitness(session, Weights.INFINITY);
  }

  static LocalGirths throughEach(Session session) {
    refuseMatrices(session);
    long[] weights = weights(session);
    if (session.options.verify) {
      Session second = session.secondOpinion(Set.of(Method.SEARCH), Weights.INFINITY);
      int differs = Arrays.mismatch(weights, weights(second));
      if (differs >= 0) {
        throw new MinCycleException(
            Reason.VERIFICATION,
            "verification failed: a second search disagrees at " + session.graph.name(differs));
      }
      session.verifiedBy(second.methodName());
    }
    Answer witness = Answer.minimumOrWitness(session, Weights.INFINITY);
    return new LocalGirths(session.graph, weights, witness.cycle(), session.report());
  }

  /** All infinite if there is a negative cycle, which is then the session's best. */
  private static long[] weights(Session session) {
    long[] weights = new long[session.graph.vertexCount()];
    Arrays.fill(weights, Weights.INFINITY);
    Prepared prepared =
        new Prepared(
            session,
            cycle -> {
              for (int v : cycle.vertices()) {
                weights[v] = Math.min(weights[v], cycle.weight());
              }
            });
    if (prepared.negative) {
      Arrays.fill(weights, Weights.INFINITY);
      return weights;
    }
    Part part = prepared.cyclicPart();
    long[] local = search(session, part).throughEach(session.run().scope("each vertex"));
    for (int v = 0; v < local.length; v++) {
      weights[part.original(v)] = Math.min(weights[part.original(v)], local[v]);
    }
    return weights;
  }

  private static LocalSearch search(Session session, Part part) {
    return new LocalSearch(part, session.linkByLink(), session.parallel);
  }

  private static void refuseMatrices(Session session) {
    if (session.options.forcesMatrices()) {
      throw new Refusal(
          "cycles through given vertices are found by "
              + Setting.METHOD.to("search")
              + " on the CPU; leave "
              + Setting.METHOD
              + ","
              + " "
              + Setting.PRODUCT
              + ", "
              + Setting.FILTER
              + " and "
              + Setting.BACKEND
              + " to auto");
    }
    session.ran(Method.SEARCH);
  }
}
