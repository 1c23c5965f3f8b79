package org.mincycle;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mincycle.MinCycleException.Reason;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.cycle.CycleCheck;
import org.mincycle.graph.weight.Weights;

/** Second opinions: the same question again, on the CPU, by a method that did not answer it. */
final class Verification {
  /** A claim is false, for the reason in the message. */
  private static final class Disproved extends Exception {
    private static final long serialVersionUID = 1;

    Disproved(String message) {
      super(message);
    }
  }

  private Verification() {}

  /** Throws unless a second opinion agrees with the session's own answer. */
  static void confirm(Session session, Question question, Answer answer) {
    if (answer.negative()) {
      session.verifiedBy("the sum of its links"); // The witness is the whole claim.
      return;
    }
    Set<Method> ran =
        session.ran().isEmpty() ? Set.of(Method.SEARCH) : EnumSet.copyOf(session.ran());
    try {
      session.verifiedBy(askAgain(session, question, ran, answer.cycle(), answer.lowerBound()));
    } catch (Disproved disproved) {
      throw new MinCycleException(
          Reason.VERIFICATION, "verification failed: " + disproved.getMessage());
    }
  }

  static Verdict check(Session session, Claim claim) {
    try {
      return new Verdict(true, explain(session, claim));
    } catch (Disproved disproved) {
      return new Verdict(false, String.valueOf(disproved.getMessage()));
    }
  }

  private static String explain(Session session, Claim claim) throws Disproved {
    Question question = claim.triangle ? Question.TRIANGLE : Question.GIRTH;
    if (claim.through != null) {
      question = Question.through(numbers(session.graph, List.of(claim.through))[0]);
    }
    Set<Method> ran = Set.of(claim.foundBy);
    Claim.Witness witness = claim.witness;
    if (witness == null) {
      return askAgain(session, question, ran, null, BigDecimal.ZERO) + " finds no cycle either";
    }
    Cycle cycle = cycleOf(session, witness);
    String sum = "the cycle weighs " + cycle.weight().toPlainString();
    BigDecimal lowerBound = witness.lowerBound();
    if (lowerBound == null) {
      require(cycle.weight().signum() < 0, sum + ", which is not negative");
      return sum + ", which is negative";
    }
    require(!claim.triangle || cycle.steps().size() == 3, "the cycle is not a triangle");
    require(
        claim.through == null || cycle.vertices().contains(claim.through),
        "the cycle does not pass through " + claim.through);
    String method = askAgain(session, question, ran, cycle, lowerBound);
    return sum + ", and " + method + " finds none below " + lowerBound.toPlainString();
  }

  private static Cycle cycleOf(Session session, Claim.Witness witness) throws Disproved {
    Cycle cycle;
    try {
      cycle =
          CycleCheck.of(
              session.graph, numbers(session.graph, witness.vertices()), session.parallel);
    } catch (CycleCheck.NotACycle fault) {
      throw new Disproved("that is not a cycle of the graph: " + fault.getMessage());
    }
    require(
        cycle.weight().compareTo(witness.weight()) == 0,
        "the cycle weighs " + cycle.weight().toPlainString() + ", not " + witness.weight());
    return cycle;
  }

  private static int[] numbers(Graph graph, List<String> names) throws Disproved {
    Map<String, Integer> number = new HashMap<>();
    names.forEach(name -> number.put(name, -1));
    for (int v = 0; v < graph.vertexCount(); v++) {
      number.replace(graph.name(v), -1, v);
    }
    int[] numbers = new int[names.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = number.getOrDefault(names.get(i), -1);
      require(numbers[i] >= 0, "the graph has no vertex " + names.get(i));
    }
    return numbers;
  }

  /** Returns the name of the method that agrees. It must find the cycle's weight again, or less. */
  private static String askAgain(
      Session session,
      Question question,
      Set<Method> ran,
      @Nullable Cycle cycle,
      BigDecimal lowerBound)
      throws Disproved {
    Session second =
        session.secondOpinion(
            ran, cycle == null ? Weights.INFINITY : justAbove(session.graph, cycle));
    Answer again = question.answer(second);
    String method = second.methodName();
    Cycle found = again.cycle();
    if (found == null) {
      require(cycle == null, method + " does not find that cycle");
    } else if (cycle == null || again.negative() || again.lowerBound().compareTo(lowerBound) < 0) {
      throw new Disproved(method + " finds the cycle " + found);
    }
    return method;
  }

  private static long justAbove(Graph graph, Cycle cycle) {
    long weight = 1;
    for (Cycle.Step step : cycle.steps()) {
      BigDecimal scaled = step.weight().scaleByPowerOfTen(graph.scaled().scale());
      weight += scaled.setScale(0, RoundingMode.CEILING).longValueExact();
    }
    return weight;
  }

  private static void require(boolean condition, String otherwise) throws Disproved {
    if (!condition) {
      throw new Disproved(otherwise);
    }
  }
}
