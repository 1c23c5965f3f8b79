package org.mincycle.cli.output;

import java.util.TreeMap;
import org.mincycle.Report;
import org.mincycle.answer.Fact;
import org.mincycle.answer.Witness;
import org.mincycle.cli.console.Failure;
import org.mincycle.cli.console.Words;
import org.mincycle.cli.input.InputGraph;
import org.mincycle.graph.Cycle;

/** Writes a result as one line of JSON. {@link SavedResult} reads it back. */
public final class ResultJson {
  /** Raised when a field changes its meaning or goes; new fields keep the version. */
  public static final int VERSION = 1;

  private ResultJson() {}

  public static String of(Outcome outcome) {
    InputGraph input = outcome.input();
    Witness witness = outcome.witness();
    Json json = new Json().open('{').key("file").value(input.file());
    json.key("status").value(status(witness));
    outcome.cycle().ifPresent(cycle -> cycle(json, cycle));
    json.key("exact").value(witness.exact());
    if (!witness.exact()) {
      json.key("lowerBound").value(witness.lowerBound());
    }
    new TreeMap<>(outcome.question().parameters())
        .forEach((key, value) -> json.key(key).any(value));
    outcome.objection().ifPresent(objection -> json.key("message").value(objection));
    for (Fact fact : outcome.facts()) {
      json.key(fact.key()).any(fact.value());
    }
    json.key("graph").open('{');
    json.key("kind").value(Words.of(input.graph().kind()));
    json.key("vertices").value(input.graph().vertexCount());
    json.key("edges").value(input.graph().linkCount()).close('}');
    json.key("format").value(input.format());
    if (!input.readingWords().isEmpty()) {
      json.key("readOptions").value(input.readingWords());
    }
    report(json, outcome.report());
    json.key("seconds").open('{').key("read").value(Words.seconds(input.readNanos()));
    json.key("solve").value(Words.seconds(outcome.solveNanos())).close('}');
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

  private static String status(Witness witness) {
    if (witness.cycle() == null) {
      return "acyclic";
    }
    return witness.negative() ? "negative-cycle" : "cycle";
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
