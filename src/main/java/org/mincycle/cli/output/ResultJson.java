package org.mincycle.cli.output;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.mincycle.LocalGirths;
import org.mincycle.Report;
import org.mincycle.Result;
import org.mincycle.cli.command.Question;
import org.mincycle.cli.console.Failure;
import org.mincycle.cli.console.Words;
import org.mincycle.cli.input.InputGraph;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;

/** Writes a result as one line of JSON. {@link SavedResult} reads it back. */
public final class ResultJson {
  /** Raised when a field changes its meaning or goes; new fields keep the version. */
  public static final int VERSION = 1;

  private ResultJson() {}

  public static String of(Answer answer) {
    InputGraph input = answer.input();
    Result result = answer.result();
    Json json = new Json().open('{').key("file").value(input.file());
    json.key("status").value(status(result));
    if (result.witness().isPresent()) {
      cycle(json, result.witness().get());
    }
    if (result instanceof Result.Minimum minimum && !minimum.exact()) {
      json.key("exact").value(false).key("lowerBound").value(minimum.lowerBound());
    } else {
      json.key("exact").value(true);
    }
    question(json, answer);
    json.key("graph").open('{');
    json.key("kind").value(Words.of(input.graph().kind()));
    json.key("vertices").value(input.graph().vertexCount());
    json.key("edges").value(input.graph().linkCount()).close('}');
    json.key("format").value(input.format());
    if (!input.readingWords().isEmpty()) {
      json.key("readOptions").value(input.readingWords());
    }
    report(json, result.report());
    json.key("seconds").open('{').key("read").value(Words.seconds(input.readNanos()));
    json.key("solve").value(Words.seconds(answer.solveNanos())).close('}');
    return end(json, input.index());
  }

  public static String of(String file, int index, Failure failure) {
    Json json = new Json().open('{').key("file").value(file).key("status").value("error");
    json.key("message").value(String.valueOf(failure.getMessage()));
    if (failure.bestSoFar().isPresent()) {
      cycle(json.key("bestSoFar").open('{'), failure.bestSoFar().get());
      json.key("provenMinimal").value(false).close('}');
    }
    return end(json, index);
  }

  static void cycle(Json json, Cycle cycle) {
    json.key("weight").value(cycle.weight()).key("cycle").value(cycle.vertices());
  }

  public static String end(Json json, int index) {
    return json.key("index").value(index).key("version").value(VERSION).close('}').toString();
  }

  private static String status(Result result) {
    if (result instanceof Result.Minimum) {
      return "cycle";
    }
    return result instanceof Result.Acyclic ? "acyclic" : "negative-cycle";
  }

  private static void question(Json json, Answer answer) {
    Question question = answer.question();
    if (question.kind() != Question.Kind.CYCLE) {
      json.key("question").value(Words.of(question.kind()));
    }
    if (question.through() != null) {
      json.key("through").value(question.through());
    }
    if (answer.histogram().isPresent()) {
      histogram(json, answer.histogram().get());
    }
    if (answer.perVertex().isPresent()) {
      json.key("acyclicVertices").value(answer.perVertex().get().acyclicCount());
      if (!question.histogram()) {
        perVertex(json, answer.input().graph(), answer.perVertex().get());
      }
    }
  }

  private static void histogram(Json json, SortedMap<BigDecimal, Long> counts) {
    json.key("histogram").open('[');
    for (Map.Entry<BigDecimal, Long> count : counts.entrySet()) {
      json.open('[').value(count.getKey()).value(count.getValue()).close(']');
    }
    json.close(']');
  }

  private static void perVertex(Json json, Graph graph, LocalGirths girths) {
    json.key("perVertex").open('[');
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      Optional<BigDecimal> weight = girths.weight(vertex);
      json.open('{').key("vertex").value(graph.name(vertex)).key("weight");
      (weight.isPresent() ? json.value(weight.get()) : json.nothing()).close('}');
    }
    json.close(']');
  }

  private static void report(Json json, Report report) {
    json.key("method").value(Words.of(report.method()));
    if (report.product().isPresent()) {
      json.key("product").value(Words.of(report.product().get()));
    } else {
      json.key("product").nothing();
    }
    json.key("backend").value(Words.of(report.backend())).key("devices").value(report.devices());
    json.key("resumed").value(report.resumed());
    if (report.verifiedBy().isPresent()) {
      json.key("verifiedBy").value(report.verifiedBy().get());
    }
  }
}
