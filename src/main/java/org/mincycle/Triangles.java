package org.mincycle;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mincycle.MinCycleException.Reason;
import org.mincycle.engine.backend.Costs;
import org.mincycle.graph.cycle.Candidate;
import org.mincycle.graph.store.Links;
import org.mincycle.graph.store.Part;
import org.mincycle.graph.weight.Weights;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.EvaluationPoints;
import org.mincycle.message.Setting;
import org.mincycle.prepare.ShortCycles;
import org.mincycle.triangle.GraphTriangles;
import org.mincycle.triangle.GraphTriangles.Census;
import org.mincycle.triangle.MinimumTriangle;
import org.mincycle.triangle.Triangle;
import org.mincycle.triangle.TriangleJoin;
import org.mincycle.triangle.TriangleScan;
import org.mincycle.work.Memory;
import org.mincycle.work.Refusal;

/** The questions about a graph's own triangles: by matrix products, or by listing them. */
final class Triangles {
  /** Counting by the trace is preferred while it takes no longer than this. */
  private static final double NEGLIGIBLE_SECONDS = 0.05;

  private final Session session;
  private final Part part;

  private Triangles(Session session) {
    if (session.options.method == Method.ELIMINATION || session.options.filter == Filter.COLORS) {
      throw new Refusal(
          Setting.METHOD.to("elimination")
              + " and "
              + Setting.FILTER.to("colors")
              + " do not apply to triangles");
    }
    this.session = session;
    this.part = triangleCore(session);
  }

  /** The graph without what can be on no triangle. A dense one is not worth a copy. */
  static Part triangleCore(Session session) {
    Links links = ShortCycles.setAside(session.graph, shorterThanATriangle -> {});
    long n = links.vertexCount();
    Part part = links.size() * 32 > n * n ? Part.whole(links) : Part.whole(links).core();
    return part.size() > 0 ? part : Part.empty();
  }

  static Answer minimum(Session session) {
    return new Triangles(session).minimum();
  }

  static TriangleHistogram histogram(Session session) {
    if (session.options.product == Product.DIRECT) {
      throw new Refusal(
          "the direct product cannot count; use "
              + Setting.PRODUCT.to("polynomial")
              + ", or "
              + Setting.METHOD.to("search")
              + " to list"
              + " the triangles");
    }
    Triangles triangles = new Triangles(session);
    Census census = triangles.census();
    if (session.options.verify) {
      Session second = session.secondOpinion(session.ran(), Weights.INFINITY);
      if (!new Triangles(second).census().counts().equals(census.counts())) {
        throw new MinCycleException(
            Reason.VERIFICATION,
            "verification failed: " + second.methodName() + " counts otherwise");
      }
      session.verifiedBy(second.methodName());
    }
    SortedMap<BigDecimal, Long> counts = new TreeMap<>();
    census
        .counts()
        .forEach((weight, count) -> counts.put(session.graph.scaled().decimal(weight), count));
    Answer minimum = triangles.answer(census.lightest());
    return new TriangleHistogram(counts, minimum.result(session.report()));
  }

  private Answer minimum() {
    if (!byMatrices(matrixSeconds(1, Lane.holding(span())), true)) {
      return answer(list(false).lightest());
    }
    return answer(
        MinimumTriangle.below(
            session.best.weight(),
            new GraphTriangles(part, session.parallel).instance(),
            session.products(),
            session.run().scope("triangle")));
  }

  private Census census() {
    long degree = 3 * span();
    double seconds = matrixSeconds(degree + 1, Lane.BITS_64) - NEGLIGIBLE_SECONDS;
    if (!byMatrices(seconds, degree < EvaluationPoints.MOST_COEFFICIENTS)) {
      return list(true);
    }
    return new GraphTriangles(part, session.parallel)
        .census(session.products(true), session.run().scope("histogram"));
  }

  private Census list(boolean counting) {
    return session.linkByLink()
        ? TriangleJoin.census(part, counting)
        : new TriangleScan(part, session.run()).scan(counting);
  }

  private long span() {
    return part.links().heaviest() - part.links().lightest();
  }

  private double matrixSeconds(long products, Lane lane) {
    boolean cpuOnly = session.options.backend == BackendChoice.CPU;
    double steps = Math.pow(part.size(), 3);
    return Costs.matrixSeconds(products * steps, part.size(), lane, cpuOnly)
        + (products - 1) * Costs.matrixSeconds(0, part.size(), lane, true);
  }

  /** Chooses, and records the choice. */
  private boolean byMatrices(double seconds, boolean possible) {
    boolean matrices;
    if (session.options.forcesMatrices()) {
      matrices = true;
    } else if (session.options.method == Method.SEARCH
        || session.excluded.contains(Method.REDUCTION)
        || !possible) {
      matrices = false;
    } else {
      double listing =
          Costs.searchSetUpSeconds(part.links().size())
              + TriangleScan.steps(part) * Costs.SECONDS_PER_SEARCH_STEP;
      matrices = seconds < listing && Memory.fits(GraphTriangles.bytes(part));
    }
    session.ran(matrices ? Method.REDUCTION : Method.SEARCH);
    return matrices;
  }

  private Answer answer(Optional<Triangle> lightest) {
    lightest.ifPresent(
        found ->
            session
                .best
                .within(part)
                .offer(new Candidate(found.weight(), new int[] {found.a(), found.b(), found.c()})));
    return Answer.minimum(session, Weights.INFINITY);
  }
}
