package org.mincycle.cli.command;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.mincycle.LocalGirths;
import org.mincycle.Result;
import org.mincycle.Solver;
import org.mincycle.TriangleHistogram;
import org.mincycle.cli.args.Arguments;
import org.mincycle.cli.args.Command;
import org.mincycle.cli.args.Option;
import org.mincycle.cli.console.Failure;
import org.mincycle.cli.input.InputGraph;
import org.mincycle.cli.output.Answer;
import org.mincycle.graph.Graph;

/** What is asked of each graph. */
public record Question(Kind kind, @Nullable String through, boolean histogram) {
  public enum Kind {
    CYCLE,
    TRIANGLE,
    PER_VERTEX
  }

  static Question of(Arguments given) {
    given.refuseTogether(Option.THROUGH, Option.PER_VERTEX);
    given.refuseTogether(Option.THROUGH, Option.CHECKPOINT);

    Kind kind = given.has(Option.PER_VERTEX) ? Kind.PER_VERTEX : Kind.CYCLE;
    if (given.command() == Command.TRIANGLE) {
      kind = Kind.TRIANGLE;
    } else if (given.has(Option.HISTOGRAM) && kind == Kind.CYCLE) {
      throw Failure.usage("--histogram needs --per-vertex or the triangle command");
    }
    return new Question(kind, given.values().get(Option.THROUGH), given.has(Option.HISTOGRAM));
  }

  /** "triangle", "cycle" or "cycle through a". */
  public String sought() {
    if (kind == Kind.TRIANGLE) {
      return "triangle";
    }
    return through == null ? "cycle" : "cycle through " + through;
  }

  Answer ask(Solver solver, InputGraph input) {
    Graph graph = input.graph();
    long start = System.nanoTime();
    Optional<LocalGirths> perVertex = Optional.empty();
    Optional<SortedMap<BigDecimal, Long>> counts = Optional.empty();
    Result result;
    if (kind == Kind.PER_VERTEX) {
      LocalGirths girths = solver.perVertex(graph);
      if (girths.negativeCycle().isPresent()) {
        result = new Result.NegativeCycle(girths.negativeCycle().get(), girths.report());
      } else {
        perVertex = Optional.of(girths);
        counts = Optional.of(girths.histogram());
        result =
            counts.get().isEmpty()
                ? new Result.Acyclic(girths.report())
                : withCycle(solver, graph, girths, counts.get().firstKey());
      }
    } else if (kind == Kind.TRIANGLE && histogram) {
      TriangleHistogram triangles = solver.triangleHistogram(graph);
      result = triangles.minimum();
      counts = Optional.of(triangles.counts());
    } else if (kind == Kind.TRIANGLE) {
      result = solver.triangle(graph);
    } else {
      result = through == null ? solver.solve(graph) : solver.through(graph, find(graph, through));
    }
    return new Answer(input, this, result, perVertex, counts, System.nanoTime() - start);
  }

  /** One more search gives the least of the local girths its cycle. */
  private static Result withCycle(
      Solver solver, Graph graph, LocalGirths girths, BigDecimal least) {
    int vertex = 0;
    while (!girths.weight(vertex).equals(Optional.of(least))) {
      vertex++;
    }
    Result.Minimum found = (Result.Minimum) solver.through(graph, vertex);
    return new Result.Minimum(found.cycle(), found.exact(), found.lowerBound(), girths.report());
  }

  private static int find(Graph graph, String name) {
    String example = graph.vertexCount() == 0 ? "" : " (the first is '" + graph.name(0) + "')";
    return graph
        .vertex(name)
        .orElseThrow(() -> Failure.usage("no vertex is named '" + name + "'" + example));
  }
}
