package org.mincycle.engine;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mincycle.Method;
import org.mincycle.MinCycleException;
import org.mincycle.Verdict;
import org.mincycle.answer.Answer;
import org.mincycle.answer.Claimed;
import org.mincycle.answer.Fact;
import org.mincycle.answer.Objective;
import org.mincycle.answer.Values;
import org.mincycle.answer.Witness;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.weight.Weights;

/** Second opinions: the same question again, on the CPU, by a method that did not answer it. */
final class Verification {
  private final Graph graph;
  private final Question<?, ?, ?> question;
  private final Objective objective;
  private final Session session;

  Verification(Graph graph, Question<?, ?, ?> question, Session session) {
    this.graph = graph;
    this.question = question;
    this.objective = question.objective();
    this.session = session;
  }

  /** Returns what agrees with the session's own answer, or throws. */
  String confirm(Answer answer) {
    Map<String, Object> facts = new HashMap<>();
    answer.facts().forEach(fact -> facts.put(fact.key(), fact.value()));
    if (answer.witness().negative() && facts.isEmpty()) {
      return "the sum of its links"; // The witness is the whole claim.
    }
    Set<Method> ran =
        session.ran().isEmpty() ? Set.of(Method.SEARCH) : EnumSet.copyOf(session.ran());
    try {
      return askAgain(ran, answer.witness(), facts);
    } catch (Disproved disproved) {
      throw new MinCycleException(
          MinCycleException.Reason.VERIFICATION, "verification failed: " + disproved.getMessage());
    }
  }

  Verdict judge(Claimed claim) {
    try {
      return new Verdict(true, explain(claim));
    } catch (Disproved disproved) {
      return new Verdict(false, String.valueOf(disproved.getMessage()));
    }
  }

  private String explain(Claimed claim) throws Disproved {
    NamedCycles named = new NamedCycles(graph, objective, session.parallel);
    Witness witness = witness(claim.cycle(), named);
    Set<Method> ran = Set.of(claim.foundBy());
    Map<String, Object> fields = new HashMap<>(claim.fields());
    fields.remove(Fact.Cycles.KEY);
    if (claim.list() != null) {
      List<Cycle> cycles = named.lookUp(claim.list());
      for (Cycle cycle : cycles) {
        Disproved.by(objective.isNegative(cycle) ? Optional.empty() : question.objection(cycle));
      }
      Disproved.by(question.objectionToList(graph, cycles));
      fields.put(Fact.Cycles.KEY, cycles);
      String method = askAgain(ran, witness, fields);
      return "the "
          + cycles.size()
          + " listed are cycles, and "
          + method
          + " finds the same weights";
    }
    Cycle cycle = witness.cycle();
    if (cycle == null) {
      return askAgain(ran, witness, fields) + " finds no cycle either";
    }
    String sum = weighing(cycle);
    if (witness.negative()) {
      return sum + ", which is " + objective.adjective(true);
    }
    String method = askAgain(ran, witness, fields);
    return (sum + ", and " + method + " finds none ")
        + (seeksLightest() ? "below " + witness.lowerBound().toPlainString() : "better");
  }

  private Witness witness(Claimed.@Nullable NamedCycle claimed, NamedCycles named)
      throws Disproved {
    if (claimed == null) {
      return Witness.NONE;
    }
    Cycle cycle = named.lookUp(claimed);
    BigDecimal lowerBound = claimed.lowerBound();
    if (lowerBound == null) {
      Disproved.unless(
          objective.isNegative(cycle),
          () -> weighing(cycle) + ", which is not " + objective.adjective(true));
      return new Witness(cycle, true, cycle.weight());
    }
    Disproved.by(question.objection(cycle));
    return new Witness(
        cycle, false, lowerBound.compareTo(claimed.weight()) == 0 ? cycle.weight() : lowerBound);
  }

  private String weighing(Cycle cycle) {
    return seeksLightest()
        ? "the cycle weighs " + cycle.weight().toPlainString()
        : "the cycle has " + objective.describe(cycle);
  }

  private boolean seeksLightest() {
    return objective.equals(Objective.LEAST_WEIGHT);
  }

  /** Returns the name of the method that agrees with the witness and with each fact claimed. */
  private String askAgain(Set<Method> ran, Witness claimed, Map<String, Object> fields)
      throws Disproved {
    // Lists and tables go beyond the lightest cycle. Without them, nothing heavier need be looked
    // at.
    boolean bounded =
        seeksLightest()
            && !fields.containsKey(Fact.Cycles.KEY)
            && !fields.containsKey(Fact.Histogram.KEY);
    Optional<BigDecimal> ceiling =
        Optional.ofNullable(claimed.cycle()).map(Cycle::weight).filter(any -> bounded);
    Session second = session.secondOpinion(ran, ceiling, scope(ceiling));
    Answer again = Stages.answer(question, graph, second);
    String method = second.methodName();
    compare(claimed, again.witness(), method);
    for (Fact fact : again.facts()) {
      Object value = fields.get(fact.key());
      if (fact instanceof Fact.Cycles found) {
        Disproved.unless(value != null, () -> "the result lists no cycles");
        compareLists((Iterable<?>) Objects.requireNonNull(value), found.cycles(), method);
      } else if (value != null) {
        compare(fact.key(), fact.value(), value, method);
      }
    }
    if (again.total().isPresent() && fields.get("weight") != null) {
      compare("weight", again.total().get(), fields.get("weight"), method);
    }
    return method;
  }

  private void compare(Witness claimed, Witness again, String method) throws Disproved {
    Cycle cycle = claimed.cycle();
    Cycle found = again.cycle();
    if (found == null) {
      Disproved.unless(cycle == null, () -> method + " does not find that cycle");
    } else if (cycle == null
        || again.negative() != claimed.negative()
        || (!claimed.negative() && beats(found, cycle, claimed))) {
      throw new Disproved(
          method + " finds the cycle " + found.vertices() + " of " + objective.describe(found));
    } else {
      Disproved.unless(
          claimed.negative() || !objective.isBetter(cycle, found),
          () -> method + " does not find that cycle");
    }
  }

  private boolean beats(Cycle found, Cycle cycle, Witness claimed) {
    return (claimed.lowerBound().compareTo(cycle.weight()) == 0 || !seeksLightest())
        ? objective.isBetter(found, cycle)
        : found.weight().compareTo(claimed.lowerBound()) < 0;
  }

  private static void compare(String key, Object found, Object claimed, String method)
      throws Disproved {
    Disproved.by(
        Values.difference(found, claimed)
            .map(how -> "for \"" + key + "\", " + method + " finds " + how));
  }

  /** Row by row, so that neither list is held. A negative cycle stands for any other. */
  private void compareLists(Iterable<?> claimed, Iterable<Cycle> found, String method)
      throws Disproved {
    Iterator<?> own = claimed.iterator();
    long row = 0;
    for (Cycle other : found) {
      Disproved.unless(own.hasNext(), () -> method + " also finds the cycle " + other);
      Cycle cycle = (Cycle) own.next();
      row++;
      if (cycle.weight().compareTo(other.weight()) != 0
          && !(objective.isNegative(cycle) && objective.isNegative(other))) {
        throw new Disproved("in place " + row + ", " + method + " finds the cycle " + other);
      }
    }
    if (own.hasNext()) {
      throw new Disproved(method + " ends the list before the cycle " + own.next());
    }
  }

  /** Checkpoints hold this name. */
  private String scope(Optional<BigDecimal> ceiling) {
    BigDecimal bound =
        ceiling
            .map(weight -> weight.scaleByPowerOfTen(graph.scaled().scale()).add(BigDecimal.ONE))
            .orElse(BigDecimal.valueOf(Weights.INFINITY));
    return "second opinion below " + Weights.plain(bound).toPlainString();
  }
}
