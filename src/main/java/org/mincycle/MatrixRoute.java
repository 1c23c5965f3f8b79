package org.mincycle;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mincycle.checkpoint.Run;
import org.mincycle.elimination.Elimination;
import org.mincycle.engine.backend.Costs;
import org.mincycle.graph.GraphKind;
import org.mincycle.graph.cycle.Incumbent;
import org.mincycle.graph.store.Links;
import org.mincycle.graph.store.Part;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Products;
import org.mincycle.reduction.ReductionMethod;
import org.mincycle.reduction.Reweighting;
import org.mincycle.settings.Settings;
import org.mincycle.work.Memory;
import org.slf4j.LoggerFactory;

/** The matrix method that suits a part: which it is, what it costs, and running it. */
final class MatrixRoute {
  private final Session session;
  private final Part part;
  private final int n;
  private final long @Nullable [] potentials;
  private final Method method;
  private final long bound;

  /** For the part, or for a component of it with n vertices. */
  MatrixRoute(Session session, Part part, int n, long @Nullable [] potentials) {
    this.session = session;
    this.part = part;
    this.n = n;
    this.potentials = part.links().size() == 0 ? null : potentials;
    this.method = choose(session, part);
    this.bound = Math.min(session.best.weight() + 1, part.beyondAnyCycle());
  }

  private static Method choose(Session session, Part part) {
    Settings options = session.options;
    if (options.method != Method.AUTO) {
      return options.method;
    }
    boolean paper = options.product == Product.POLYNOMIAL || options.filter == Filter.COLORS;
    boolean eliminates =
        part.kind() == GraphKind.DIRECTED && !session.excluded.contains(Method.ELIMINATION);
    return eliminates && !paper ? Method.ELIMINATION : Method.REDUCTION;
  }

  boolean allowed() {
    return method != Method.SEARCH && !session.excluded.contains(method);
  }

  String describe() {
    return method.name().toLowerCase(Locale.ROOT) + " on " + n + " vertices";
  }

  double seconds() {
    return Costs.matrixSeconds(steps(), n, lane(), session.options.backend == BackendChoice.CPU);
  }

  private double steps() {
    Links links = part.links();
    return Costs.steps(method, part.kind(), n, links.lightest() == links.heaviest());
  }

  private Lane lane() {
    boolean windowed = part.kind() == GraphKind.UNDIRECTED; // Then only the range M counts.
    return Lane.holding(windowed ? Math.min(bound, part.links().heaviest()) : bound - 1);
  }

  double bytes() {
    long heaviest = part.links().heaviest();
    return session.products().workspaceBytes(n)
        - session.restoredBytes()
        + (method == Method.ELIMINATION
            ? Elimination.bytes(n, heaviest, bound)
            : ReductionMethod.bytes(part, new Reweighting(part, potentials), bound));
  }

  void requireMemory() {
    Memory.require(bytes(), describe());
  }

  /** Improves the session's best cycle, and returns a weight that no cycle of the part is below. */
  long solve(Run run) {
    LoggerFactory.getLogger(Planner.class)
        .debug("{} and {} links", describe(), part.links().size());
    session.ran(method);
    Products products = session.products();
    boolean minPlus = part.kind() != GraphKind.UNDIRECTED && !products.polynomial();
    session.backend.expect(steps(), lane(), minPlus);
    // A forced method is given the bound, but has to find the answer for itself.
    Incumbent best =
        session.options.forcesMatrices()
            ? session.best.rematchWithin(part)
            : session.best.within(part);
    Run own = run.scope(method.name().toLowerCase(Locale.ROOT) + " below " + best.weight());
    if (method == Method.ELIMINATION) {
      new Elimination(part, products, best, own).solve();
      return best.weight();
    }
    return new ReductionMethod(part, new Reweighting(part, potentials), products, best, own)
        .solve(session.options.filter == Filter.COLORS, session.options.epsilon);
  }
}
