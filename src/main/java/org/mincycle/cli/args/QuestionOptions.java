package org.mincycle.cli.args;

import java.util.List;
import org.mincycle.cli.console.Failure;
import org.mincycle.graph.Graph;
import org.mincycle.question.Constraints;

/** Turns the flags that say which cycles count into the questions' parameters. */
public final class QuestionOptions {
  /** The options that make up {@link #constraints}. */
  public static final List<Option> CONSTRAINTS =
      List.of(Option.THROUGH, Option.THROUGH_LINK, Option.ODD, Option.MIN_LINKS, Option.MAX_LINKS);

  private QuestionOptions() {}

  /** Refuses, before any file is read, what would be wrong for every graph. */
  public static void check(Arguments given) {
    if (minLinks(given) > maxLinks(given)) {
      throw Failure.usage(
          "no cycle has at least " + minLinks(given) + " links and at most " + maxLinks(given));
    }
    // CHECK
  }

  public static Constraints constraints(Arguments given, Graph graph) {
    return new Constraints(
        given.texts(Option.THROUGH).stream()
            .findAny()
            .map(name -> Constraints.Vertex.named(name, graph)),
        given.texts(Option.THROUGH_LINK).stream()
            .map(name -> Constraints.Vertex.named(name, graph))
            .toList(),
        given.has(Option.ODD),
        minLinks(given),
        maxLinks(given));
  }

  private static int minLinks(Arguments given) {
    return given.has(Option.MIN_LINKS) ? given.integer(Option.MIN_LINKS, 1) : 1;
  }

  private static int maxLinks(Arguments given) {
    return given.has(Option.MAX_LINKS) ? given.integer(Option.MAX_LINKS, 1) : Constraints.UNLIMITED;
  }
}
