package org.mincycle.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mincycle.MinCycle;
import org.mincycle.Result;
import org.mincycle.Solver;
import org.mincycle.cli.args.Arguments;
import org.mincycle.cli.args.Option;
import org.mincycle.cli.args.ReadingOptions;
import org.mincycle.cli.args.SolvingOptions;
import org.mincycle.cli.console.Console;
import org.mincycle.cli.console.Failure;
import org.mincycle.cli.console.Interruption;
import org.mincycle.cli.console.ProgressDisplay;
import org.mincycle.cli.input.InputFile;
import org.mincycle.cli.input.InputGraph;
import org.mincycle.cli.output.Answer;
import org.mincycle.cli.output.Drawing;
import org.mincycle.cli.output.ResultJson;
import org.mincycle.cli.output.ResultText;
import org.mincycle.cli.output.VertexTable;
import org.mincycle.io.GraphFileException;

/** {@code solve} and {@code triangle}: asks one question of every graph in every file. */
public final class SolveCommand {
  private final Arguments arguments;
  private final Console console;
  private final Interruption interruption;
  private final Question question;
  private final ProgressDisplay progress;
  private final @Nullable Drawing drawing;

  private final VertexTable table;
  private int status;

  public SolveCommand(Arguments arguments, Console console, Interruption interruption)
      throws IOException {
    this.arguments = arguments;
    this.console = console;
    this.interruption = interruption;
    question = Question.of(arguments);
    progress = new ProgressDisplay(console, System::nanoTime);
    drawing = arguments.has(Option.DRAW) ? new Drawing(arguments) : null;
    table = new VertexTable(console, arguments.operands().size() > 1);
  }

  public int run() throws IOException {
    checkUsage();
    try (Solver solver = MinCycle.solver(SolvingOptions.of(arguments).withProgress(progress))) {
      solver.warmUp();
      for (String file : arguments.operands()) {
        if (status != Failure.INTERRUPTED) {
          answerAll(solver, file);
        }
      }
    }
    return status;
  }

  /** Mistakes in the options end the run at once, and are not reported again for each file. */
  private void checkUsage() {
    ReadingOptions.of(arguments);
    List<String> files = arguments.operands();
    if (Collections.frequency(files, "-") > 1) {
      throw Failure.usage("standard input (-) can be read only once");
    }
    for (Option option : List.of(Option.CHECKPOINT, Option.DRAW)) {
      if (arguments.has(option) && files.size() > 1) {
        throw Failure.usage(option.flag + " takes one graph, not " + files.size() + " files");
      }
    }
  }

  private void answerAll(Solver solver, String file) {
    boolean forTriangles = question.kind() == Question.Kind.TRIANGLE;
    try (InputFile graphs = new InputFile(file, arguments, forTriangles, console)) {
      Optional<String> taker = takerOfOneGraph();
      if (taker.isPresent()) {
        answer(solver, graphs.only(taker.get()));
      } else {
        while (status != Failure.INTERRUPTED && answerNext(solver, graphs, file)) {
          progress.restart();
        }
      }
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      fail(file, 0, e);
    }
  }

  private Optional<String> takerOfOneGraph() {
    if (arguments.has(Option.CHECKPOINT) || drawing != null) {
      return Optional.of(drawing == null ? Option.CHECKPOINT.flag : Option.DRAW.flag);
    }
    return printsTable() ? Optional.of("--per-vertex without --json") : Optional.empty();
  }

  /** Returns whether there may be more: a bad graph does not stop those after it. */
  private boolean answerNext(Solver solver, InputFile graphs, String file) {
    Optional<InputGraph> next = Optional.empty();
    try {
      next = graphs.next();
      if (next.isPresent()) {
        answer(solver, next.get());
      } else if (graphs.index() == 0) {
        console.note(InputGraph.source(file, 0) + " holds no graph");
      }
      return next.isPresent();
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      fail(file, graphs.index(), e);
      return next.isPresent() || e instanceof GraphFileException;
    }
  }

  private void answer(Solver solver, InputGraph input) {
    Answer answer;
    interruption.setSolving(true);
    try {
      answer = question.ask(solver, input);
    } finally {
      interruption.setSolving(false);
    }
    for (String note : answer.result().report().notes()) {
      console.noteOnce(note);
    }
    if (arguments.has(Option.JSON)) {
      console.result(ResultJson.of(answer));
    } else if (printsTable() && answer.perVertex().isPresent()) {
      table.print(answer, answer.perVertex().get());
    } else {
      console.result(ResultText.of(answer));
    }
    record(answer.result() instanceof Result.NegativeCycle ? Failure.NEGATIVE_CYCLE : 0);
    if (drawing != null) {
      record(drawing.draw(answer, console));
    }
  }

  private void fail(String file, int index, Throwable fault) {
    if (fault instanceof Console.OutputLost lost) {
      throw lost;
    }
    Failure failure = Failure.of(fault).about(InputGraph.source(file, index));
    console.error(failure);
    if (arguments.has(Option.JSON)) {
      console.result(ResultJson.of(file, index, failure));
    } else if (failure.bestSoFar().isPresent()) {
      String heading =
          InputGraph.source(file, index) + ": not proven minimal, the best so far is a cycle";
      console.result(ResultText.of(heading, failure.bestSoFar().get()));
    }
    Path checkpoint = Path.of(arguments.text(Option.CHECKPOINT));
    if (failure.status == Failure.INTERRUPTED && Files.isRegularFile(checkpoint)) {
      console.note("the same command resumes from " + checkpoint);
    }
    record(failure.status);
  }

  private void record(int outcome) {
    status = status == 0 || outcome == Failure.INTERRUPTED ? outcome : status;
  }

  private boolean printsTable() {
    return question.kind() == Question.Kind.PER_VERTEX && !arguments.has(Option.JSON);
  }
}
