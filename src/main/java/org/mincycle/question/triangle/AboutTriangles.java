package org.mincycle.question.triangle;

import java.util.Map;
import java.util.Optional;
import org.mincycle.answer.Answer;
import org.mincycle.engine.Question;
import org.mincycle.graph.Cycle;

/** What the two questions about triangles have in common. */
public interface AboutTriangles<F, A extends Answer> extends Question<TriangleAttempt, F, A> {
  String NAME = "triangle";

  @Override
  default String sought() {
    return NAME;
  }

  @Override
  default Map<String, Object> parameters() {
    return Map.of("question", NAME);
  }

  @Override
  default Optional<String> objection(Cycle cycle) {
    return cycle.steps().size() == 3
        ? Optional.empty()
        : Optional.of("the cycle is not a triangle");
  }
}
