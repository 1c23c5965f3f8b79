package org.mincycle.cli.command;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mincycle.cli.args.Arguments;
import org.mincycle.cli.args.Command;
import org.mincycle.cli.args.Option;
import org.mincycle.cli.console.Failure;
import org.mincycle.cli.input.SavedResult;
import org.mincycle.engine.Question;
import org.mincycle.graph.Graph;
import org.mincycle.question.girth.MinimumCycle;
import org.mincycle.question.pervertex.EachVertex;
import org.mincycle.question.through.CycleThrough;
import org.mincycle.question.triangle.AboutTriangles;
import org.mincycle.question.triangle.LightestTriangle;
import org.mincycle.question.triangle.TriangleCounts;

/**
 * The questions that the command line can ask. A row here gives a question its text and JSON,
 * progress, interruption, {@code --verify} and the {@code verify} command.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists and functions hold no state.
enum Questions {
  CYCLE(Command.SOLVE, "cycle", List.of(), (given, graph) -> new MinimumCycle()),
  THROUGH(
      Command.SOLVE,
      "cycle",
      List.of(Option.THROUGH),
      (given, graph) -> CycleThrough.named(given.text(Option.THROUGH), graph),
      Trait.SAVES_NOTHING),
  PER_VERTEX(
      Command.SOLVE,
      EachVertex.NAME,
      List.of(Option.PER_VERTEX, Option.HISTOGRAM),
      (given, graph) -> new EachVertex(),
      Trait.TABLE),
  TRIANGLE(
      Command.TRIANGLE,
      AboutTriangles.NAME,
      List.of(),
      (given, graph) -> new LightestTriangle(),
      Trait.NEGATIVE_EDGES),
  TRIANGLE_COUNTS(
      Command.TRIANGLE,
      AboutTriangles.NAME,
      List.of(Option.HISTOGRAM),
      (given, graph) -> new TriangleCounts(),
      Trait.NEGATIVE_EDGES);

  /** What the command line must know of a question before it has read a graph. */
  enum Trait {
    /** It makes sense of negative weights in an undirected graph. */
    NEGATIVE_EDGES,
    /** As text its answer is one CSV table, so a file may hold only one graph. */
    TABLE,
    /** It takes no checkpoint. */
    SAVES_NOTHING
  }

  private final Command command;
  private final String label;
  private final List<Option> options;
  private final BiFunction<Arguments, Graph, Question<?, ?, ?>> pose;
  private final List<Trait> traits;

  /**
   * Registers a question.
   *
   * @param label its {@code "question"} in JSON
   * @param options the first selects it; it takes no other option of the group "What to find"
   */
  Questions(
      Command command,
      String label,
      List<Option> options,
      BiFunction<Arguments, Graph, Question<?, ?, ?>> pose,
      Trait... traits) {
    this.command = command;
    this.label = label;
    this.options = options;
    this.pose = pose;
    this.traits = List.of(traits);
  }

  /** The question that a command line asks. An option that it cannot honour is refused. */
  static Questions of(Arguments given) {
    Questions chosen = selected(given, row -> row.command == given.command()).orElseThrow();
    for (Option option : Option.values()) {
      boolean foreign = Option.Group.QUESTION.contains(option) && !chosen.options.contains(option);
      if (foreign || (option == Option.CHECKPOINT && chosen.has(Trait.SAVES_NOTHING))) {
        chosen.refuse(option, given);
      }
    }
    return chosen;
  }

  /** The question that a saved result answers, given its parameters as options. */
  static Questions of(SavedResult saved) {
    return selected(saved.parameters(), row -> row.label.equals(saved.question()))
        .orElseThrow(
            () -> {
              String known =
                  Stream.of(values())
                      .map(row -> row.label)
                      .distinct()
                      .collect(Collectors.joining(", "));
              return saved.refusal(
                  "\"question\" is '" + saved.question() + "', not one of " + known);
            });
  }

  /** Of the rows that fit, the first whose selecting option is given, or else the first. */
  private static Optional<Questions> selected(Arguments given, Predicate<Questions> fits) {
    Optional<Questions> first = Optional.empty();
    for (Questions row : values()) {
      if (fits.test(row)) {
        if (!row.options.isEmpty() && given.has(row.options.get(0))) {
          return Optional.of(row);
        }
        first = first.isEmpty() ? Optional.of(row) : first;
      }
    }
    return first;
  }

  private void refuse(Option option, Arguments given) {
    if (!options.isEmpty()) {
      given.refuseTogether(options.get(0), option);
    } else if (given.has(option)) {
      String takers =
          Stream.of(values())
              .filter(row -> row.options.contains(option))
              .map(
                  row ->
                      row.command == command
                          ? row.options.get(0).flag
                          : "the " + row.command.word + " command")
              .distinct()
              .collect(Collectors.joining(" or "));
      throw Failure.usage(option.flag + " needs " + takers);
    }
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  Question<?, ?, ?> pose(Arguments given, Graph graph) {
    return pose.apply(given, graph);
  }
}
