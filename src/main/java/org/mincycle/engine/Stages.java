package org.mincycle.engine;

import org.mincycle.answer.Answer;
import org.mincycle.graph.Graph;

/** Takes a question through its stages. */
public final class Stages {
  private Stages() {}

  static <P, F, A extends Answer> A answer(
      Question<P, F, A> question, Graph graph, Session session) {
    P prepared = question.prepare(graph, session);
    return question.check(graph, find(question, prepared, session), session);
  }

  /** Plan, run and refine. Refining may come back here with more finely prepared weights. */
  public static <P, F> F find(Question<P, F, ?> question, P prepared, Session session) {
    F found = question.plan(prepared, session).run();
    return question.refine(prepared, found, session);
  }
}
