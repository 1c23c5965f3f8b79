package org.mincycle.question.constrained;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mincycle.Filter;
import org.mincycle.Method;
import org.mincycle.Note;
import org.mincycle.answer.Witness;
import org.mincycle.checkpoint.Run;
import org.mincycle.engine.Session;
import org.mincycle.graph.Graph;
import org.mincycle.graph.cycle.CycleCheck;
import org.mincycle.message.Setting;
import org.mincycle.question.Constraints;
import org.mincycle.question.constrained.cost.CostedLinks;
import org.mincycle.question.constrained.cost.FoundCycle;
import org.mincycle.question.constrained.cost.Walk;
import org.mincycle.question.constrained.walks.BestSoFar;
import org.mincycle.question.constrained.walks.LengthRules;
import org.mincycle.settings.Settings;
import org.mincycle.work.Parallel;
import org.mincycle.work.Refusal;

/**
 * What a search is asked, and what it may use.
 *
 * @param plain whether it is a second opinion
 * @param asker the thread whose interruption stops it
 * @param matrices the session whose products it may use, if any
 */
public record ConstrainedSearch(
    Constraints wanted, boolean plain, Run run, Thread asker, @Nullable Session matrices) {
  public static ConstrainedSearch of(Constraints wanted, Session session) {
    boolean plain = !session.excluded.isEmpty();
    return new ConstrainedSearch(
        wanted, plain, session.run(), Thread.currentThread(), plain ? null : session);
  }

  /** Refuses the constraints that cannot be met, and the options that cannot be honoured. */
  public static void admit(Constraints wanted, Graph graph, boolean loops, Session session) {
    Anchor.require(wanted, graph, loops, session.parallel);
    Settings settings = session.settings;
    if (settings.method == Method.REDUCTION
        || settings.method == Method.ELIMINATION
        || settings.filter == Filter.COLORS) {
      throw new Refusal(
          ("such a cycle is found by " + Setting.METHOD.to("search") + "; leave " + Setting.METHOD)
              + (" and " + Setting.FILTER + " to auto"));
    }
    if (settings.forcesMatrices() && LengthRules.isAnchored(wanted)) {
      throw new Refusal(
          "a cycle through a given vertex or link is found by a search on the CPU; leave "
              + (Setting.PRODUCT + " and " + Setting.BACKEND + " to auto"));
    }
  }

  /** Returns the answer, which must meet the constraints unless it is a negative cycle. */
  public static Witness requireMet(Constraints wanted, Witness found) {
    Optional<String> objection = Optional.ofNullable(found.cycle()).flatMap(wanted::objection);
    if (objection.isPresent() && !found.negative()) {
      throw new CycleCheck.NotACycle(objection.get());
    }
    return found;
  }

  /** Tells the user if a product or a device that was asked for had nothing to do. */
  public static void noteUnusedMatrices(Session session) {
    if (session.products().owed()) {
      String note = "the answer turned up on the CPU before any matrix was multiplied";
      session.note(new Note(Note.Kind.OPTION_UNUSED, note));
    }
  }

  boolean forcesMatrices() {
    return matrices != null && matrices.settings.forcesMatrices();
  }

  /** The same, as one of many that run side by side. */
  public ConstrainedSearch serial() {
    return new ConstrainedSearch(wanted, plain, Run.unobserved(Parallel.SERIAL), asker, null);
  }

  /** The best cycle of a network, or a negative one if links are not limited; null for none. */
  public @Nullable FoundCycle solve(CostedLinks net) {
    BestSoFar best = new BestSoFar(null);
    improve(net, best, null);
    return best.lap;
  }

  /**
   * As {@link #solve}, below a bound.
   *
   * @param floor what every cycle is known to cost at least
   */
  void improve(CostedLinks given, BestSoFar best, @Nullable Walk floor) {
    CostedLinks net = given;
    if (!wanted.limitsLinks()) {
      NonNegativeCosts levelled = NonNegativeCosts.of(net, run);
      if (levelled.negativeCycle() != null) {
        best.lap = levelled.negativeCycle();
        return;
      }
      net = levelled.net();
    }
    LoopsAndPairs.offer(net, wanted, best);
    if (LengthRules.fewestLinks(wanted) <= Math.min(wanted.maxLinks(), net.vertexCount())) {
      best.offer(new SourceBySource(this, best.bound, floor).search(net), net);
    }
  }
}
