package org.mincycle.engine;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mincycle.Method;
import org.mincycle.MinCycleException;
import org.mincycle.MinCycleException.Reason;
import org.mincycle.Verdict;
import org.mincycle.answer.Answer;
import org.mincycle.answer.Claimed;
import org.mincycle.answer.Fact;
import org.mincycle.answer.Values;
import org.mincycle.answer.Witness;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.cycle.CycleCheck;
import org.mincycle.graph.weight.Weights;

/** Second opinions: the same question again, on the CPU, by a method that did not answer it. */
public final class Verification {
  /** A claim is false, for the reason in the message. */
  private static final class Disproved extends Exception {
    private static final long serialVersionUID = 1;

    Disproved(String message) {
      super(message);
    }
  }

  private final Graph graph;
  private final Question<?, ?, ?> question;
  private final Session session;

  Verification(Graph graph, Question<?, ?, ?> question, Session session) {
    this.graph = graph;
    this.question = question;
    this.session = session;
  }

  /** Returns what agrees with the session's own answer, or throws. */
  String confirm(Answer answer) {
    if (answer.witness().negative()) {
      return "the sum of its links"; // The witness is the whole claim.
    }
    Map<String, Object> facts = new HashMap<>();
    answer.facts().forEach(fact -> facts.put(fact.key(), fact.value()));
    Set<Method> ran =
        session.ran().isEmpty() ? Set.of(Method.SEARCH) : EnumSet.copyOf(session.ran());
    try {
      return askAgain(ran, answer.witness(), facts, facts.isEmpty());
    } catch (Disproved disproved) {
      throw new MinCycleException(
          Reason.VERIFICATION, "verification failed: " + disproved.getMessage());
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
    Set<Method> ran = Set.of(claim.foundBy());
    Claimed.NamedCycle named = claim.cycle();
    if (named == null) {
      return askAgain(ran, Witness.NONE, claim.fields(), true) + " finds no cycle either";
    }
    Cycle cycle = lookUp(named);
    String sum = "the cycle weighs " + cycle.weight().toPlainString();
    BigDecimal lowerBound = named.lowerBound();
    if (lowerBound == null) {
      require(cycle.weight().signum() < 0, sum + ", which is not negative");
      return sum + ", which is negative";
    }
    Optional<String> objection = question.objection(cycle);
    require(objection.isEmpty(), objection.orElse(""));
    String method = askAgain(ran, new Witness(cycle, false, lowerBound), claim.fields(), true);
    return sum + ", and " + method + " finds none below " + lowerBound.toPlainString();
  }

  private Cycle lookUp(Claimed.NamedCycle named) throws Disproved {
    int[] vertices = new int[named.vertices().size()];
    for (int i = 0; i < vertices.length; i++) {
      String name = named.vertices().get(i);
      vertices[i] = graph.vertex(name).orElse(-1);
      require(vertices[i] >= 0, "the graph has no vertex " + name);
    }
    Cycle cycle;
    try {
      cycle = CycleCheck.of(graph, vertices, session.parallel);
    } catch (CycleCheck.NotACycle fault) {
      throw new Disproved("that is not a cycle of the graph: " + fault.getMessage());
    }
    require(
        cycle.weight().compareTo(named.weight()) == 0,
        "the cycle weighs "
            + cycle.weight().toPlainString()
            + ", not "
            + named.weight().toPlainString());
    return cycle;
  }

  /**
   * Returns the name of the method that agrees. It must find the cycle's weight again, or less down
   * to the lower bound, and the same value for each fact that is claimed.
   *
   * @param bounded whether it is told the claimed weight, which spares it all heavier cycles
   */
  private String askAgain(
      Set<Method> ran, Witness claimed, Map<String, Object> fields, boolean bounded)
      throws Disproved {
    Cycle cycle = claimed.cycle();
    Optional<BigDecimal> ceiling =
        cycle != null && bounded ? Optional.of(cycle.weight()) : Optional.empty();
    Session second = session.secondOpinion(ran, ceiling, scope(ceiling));
    Answer again = Stages.answer(question, graph, second);
    String method = second.methodName();
    Cycle found = again.witness().cycle();
    if (found == null) {
      require(cycle == null, method + " does not find that cycle");
    } else if (cycle == null
        || again.witness().negative()
        || found.weight().compareTo(claimed.lowerBound()) < 0) {
      throw new Disproved(method + " finds the cycle " + found);
    }
    for (Fact fact : again.facts()) {
      Object value = fields.get(fact.key());
      Optional<String> difference =
          value == null ? Optional.empty() : Values.difference(fact.value(), value);
      require(
          difference.isEmpty(),
          "for \"" + fact.key() + "\", " + method + " finds " + difference.orElse(""));
    }
    return method;
  }

  /** Checkpoints hold this name. */
  private String scope(Optional<BigDecimal> ceiling) {
    BigDecimal bound =
        ceiling
            .map(weight -> weight.scaleByPowerOfTen(graph.scaled().scale()).add(BigDecimal.ONE))
            .orElse(BigDecimal.valueOf(Weights.INFINITY));
    return "second opinion below " + Weights.plain(bound).toPlainString();
  }

  private static void require(boolean condition, String otherwise) throws Disproved {
    if (!condition) {
      throw new Disproved(otherwise);
    }
  }
}
