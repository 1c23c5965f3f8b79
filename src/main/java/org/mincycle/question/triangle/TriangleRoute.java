package org.mincycle.question.triangle;

import org.mincycle.BackendChoice;
import org.mincycle.Method;
import org.mincycle.engine.Session;
import org.mincycle.engine.backend.Costs;
import org.mincycle.graph.store.Part;
import org.mincycle.lane.Lane;
import org.mincycle.triangle.GraphTriangles;
import org.mincycle.triangle.TriangleJoin;
import org.mincycle.triangle.TriangleScan;
import org.mincycle.work.Memory;

/** Chooses between matrix products and listing, for a graph's own triangles. */
final class TriangleRoute {
  private final Part part;
  private final Session session;

  TriangleRoute(Part part, Session session) {
    this.part = part;
    this.session = session;
  }

  double matrixSeconds(long products, Lane lane) {
    boolean cpuOnly = session.settings.backend == BackendChoice.CPU;
    double steps = Math.pow(part.size(), 3);
    return Costs.matrixSeconds(products * steps, part.size(), lane, cpuOnly)
        + (products - 1) * Costs.matrixSeconds(0, part.size(), lane, true);
  }

  /** Chooses, and records the choice. */
  boolean byMatrices(double seconds, boolean possible) {
    boolean matrices;
    if (session.settings.forcesMatrices()) {
      matrices = true;
    } else if (session.settings.method == Method.SEARCH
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

  GraphTriangles.Census list(boolean counting) {
    return session.linkByLink()
        ? TriangleJoin.census(part, counting)
        : new TriangleScan(part, session.run()).scan(counting);
  }
}
