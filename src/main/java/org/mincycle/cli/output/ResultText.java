package org.mincycle.cli.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.mincycle.Report;
import org.mincycle.Result;
import org.mincycle.cli.console.Words;
import org.mincycle.cli.input.InputGraph;
import org.mincycle.draw.Printable;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;

/** Writes a result for people: the weight, the cycle, how the file was read, and what ran. */
public final class ResultText {
  /** Of a longer cycle only the two ends are listed. */
  private static final int LONGEST_LISTED = 200;

  private static final int END_LENGTH = 10;
  private static final int BAR_WIDTH = 40;

  private ResultText() {}

  public static String of(Answer answer) {
    List<String> lines = new ArrayList<>();
    lines.add(answer.input().source() + ": " + verdict(answer));
    if (answer.result().witness().isPresent()) {
      lines.addAll(steps(answer.result().witness().get()));
    }
    if (answer.histogram().isPresent()) {
      lines.add("by weight:");
      lines.addAll(histogram("triangles", answer.histogram().get()));
    }
    lines.add(read(answer.input()));
    lines.add(ran(answer));
    return join(lines);
  }

  public static String of(String heading, Cycle cycle) {
    List<String> lines = steps(cycle);
    lines.add(0, heading + " of " + weightAndLength(cycle));
    return join(lines);
  }

  static String verdict(Answer answer) {
    String sought = answer.question().sought();
    if (answer.result() instanceof Result.Minimum minimum) {
      String found = sought + " of " + weightAndLength(minimum.cycle());
      return minimum.exact()
          ? "minimum " + found
          : found + "; not exact: the minimum is at least " + minimum.lowerBound().toPlainString();
    }
    if (answer.result() instanceof Result.NegativeCycle negative) {
      return "negative cycle of " + weightAndLength(negative.cycle()) + "; others may be lighter";
    }
    return sought.equals("cycle") ? "acyclic" : "no " + sought;
  }

  private static String weightAndLength(Cycle cycle) {
    int length = cycle.steps().size();
    return "weight " + cycle.weight().toPlainString() + ", " + Words.count(length, "link", "links");
  }

  private static List<String> steps(Cycle cycle) {
    int length = cycle.steps().size();
    int omitted = length > LONGEST_LISTED ? length - 2 * END_LENGTH : 0;
    List<String> links = new ArrayList<>();
    List<String> weights = new ArrayList<>();
    for (int i = 0; i < length; i += i == END_LENGTH - 1 ? omitted + 1 : 1) {
      Cycle.Step step = cycle.steps().get(i);
      String arrow = step.directed() ? " -> " : " -- ";
      links.add(cycle.vertices().get(i) + arrow + cycle.vertices().get((i + 1) % length));
      weights.add(step.weight().toPlainString());
    }
    List<String> lines = columns(links, weights);
    if (omitted > 0) {
      String more = Words.count(omitted, "more link", "more links");
      lines.add(END_LENGTH, "  ... " + more + "; --json lists them all");
    }
    return lines;
  }

  /** A heading, then a line for each weight with its count and a bar. */
  static List<String> histogram(String counted, SortedMap<BigDecimal, Long> counts) {
    if (counts.isEmpty()) {
      return List.of();
    }
    List<String> weights = new ArrayList<>(List.of("weight"));
    List<String> numbers = new ArrayList<>(List.of(counted));
    List<String> bars = new ArrayList<>(List.of(""));
    double most = Collections.max(counts.values());
    for (Map.Entry<BigDecimal, Long> count : counts.entrySet()) {
      weights.add(count.getKey().toPlainString());
      numbers.add(count.getValue().toString());
      bars.add("  " + "#".repeat((int) Math.ceil(count.getValue() / most * BAR_WIDTH)));
    }
    List<String> lines = columns(weights, numbers);
    for (int i = 0; i < lines.size(); i++) {
      lines.set(i, lines.get(i) + bars.get(i));
    }
    return lines;
  }

  static String read(InputGraph input) {
    Graph graph = input.graph();
    String link =
        switch (graph.kind()) {
          case UNDIRECTED -> "edge";
          case DIRECTED -> "arc";
          case MIXED -> "link";
        };
    return ("read: " + input.format() + ", " + Words.of(graph.kind()) + ", ")
        + (Words.count(graph.vertexCount(), "vertex", "vertices") + ", ")
        + Words.count(graph.linkCount(), link, link + "s")
        + took(input.readNanos());
  }

  static String ran(Answer answer) {
    Report report = answer.result().report();
    return ("ran:  " + Words.of(report.method()))
        + (report.product().isEmpty() ? "" : ", " + Words.of(report.product().get()) + " product,")
        + (report.devices().isEmpty()
            ? " on the CPU"
            : " on OpenCL: " + String.join(" and ", report.devices()))
        + (report.resumed() ? ", resumed from the checkpoint" : "")
        + (report.verifiedBy().isEmpty() ? "" : ", verified by " + report.verifiedBy().get())
        + took(answer.solveNanos());
  }

  private static String took(long nanos) {
    return " (" + Words.seconds(nanos).toPlainString() + " s)";
  }

  /** Indented lines with the left column flush left and the right one flush right. */
  private static List<String> columns(List<String> left, List<String> right) {
    int width = widest(left) + 2 + widest(right);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      int gap = width - left.get(i).length() - right.get(i).length();
      lines.add("  " + left.get(i) + " ".repeat(gap) + right.get(i));
    }
    return lines;
  }

  private static int widest(List<String> cells) {
    int widest = 0;
    for (String cell : cells) {
      widest = Math.max(widest, cell.length());
    }
    return widest;
  }

  private static String join(List<String> lines) {
    lines.replaceAll(Printable::of);
    return String.join("\n", lines);
  }
}
