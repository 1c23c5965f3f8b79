package org.mincycle.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.mincycle.MinCycle;
import org.mincycle.Reduction;
import org.mincycle.Solver;
import org.mincycle.Target;
import org.mincycle.cli.args.Arguments;
import org.mincycle.cli.args.Option;
import org.mincycle.cli.args.ReadingOptions;
import org.mincycle.cli.args.SolvingOptions;
import org.mincycle.cli.console.Console;
import org.mincycle.cli.console.Failure;
import org.mincycle.cli.console.ProgressDisplay;
import org.mincycle.cli.console.Words;
import org.mincycle.cli.input.InputFile;
import org.mincycle.cli.input.InputGraph;
import org.mincycle.cli.output.Manifest;
import org.mincycle.cli.output.ResultText;
import org.mincycle.draw.Printable;
import org.mincycle.graph.Cycle;

/** {@code reduce}: writes each instance as an edge list, and last the manifest that lists them. */
public final class ReduceCommand {
  private static final long LARGE_OUTPUT = 10 << 20;

  private final Arguments arguments;
  private final Console console;
  private final Path folder;

  public ReduceCommand(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    if (arguments.text(Option.OUT).isEmpty()) {
      throw Failure.usage("reduce needs --out DIR, the folder to write");
    }
    folder = Path.of(arguments.text(Option.OUT));
  }

  public int run() throws IOException {
    Target target = target();
    checkFolder();
    ProgressDisplay progress = new ProgressDisplay(console, System::nanoTime);
    boolean ofTriangle = arguments.choice(Option.TO).equals("cycle");
    try (Solver solver = MinCycle.solver(SolvingOptions.of(arguments).withProgress(progress));
        InputFile file =
            new InputFile(
                arguments.operands().get(0),
                arguments,
                ReadingOptions.of(arguments).withNegativeEdges(ofTriangle),
                console)) {
      solver.warmUp();
      InputGraph input = file.only("reduce");
      Reduction reduction = solver.reduce(input.graph(), target);
      reduction.report().noteDetails().forEach(console::noteOnce);
      Optional<Cycle> negative = reduction.negativeCycle();
      if (negative.isPresent()) {
        String heading = input.source() + ": nothing was written, as there is a negative cycle";
        console.result(ResultText.of(heading, negative.get()));
        return Failure.NEGATIVE_CYCLE;
      }
      write(input, reduction, progress);
    }
    return 0;
  }

  private Target target() {
    String to = arguments.choice(Option.TO);
    if (arguments.has(Option.K) != to.equals("k-cycle")) {
      throw Failure.usage("--to k-cycle and --k K go together");
    }
    try {
      return switch (to) {
        case "k-cycle" -> Target.kCycle(arguments.integer(Option.K, 3));
        case "cycle" -> Target.cycle();
        default -> Target.triangle();
      };
    } catch (IllegalArgumentException e) {
      throw Failure.usage("--k: " + e.getMessage());
    }
  }

  private void checkFolder() throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.findAny().isPresent() && !arguments.has(Option.FORCE)) {
          throw Failure.usage(folder + " is not empty; name another folder, or add --force");
        }
      }
    } else if (Files.exists(folder)) {
      throw Failure.usage(folder + " is a file; --out takes a folder");
    }
  }

  private void write(InputGraph input, Reduction reduction, ProgressDisplay progress)
      throws IOException {
    String instances = Words.count(reduction.instanceCount(), "instance", "instances");
    if (reduction.estimatedBytes() >= LARGE_OUTPUT) {
      String size = Words.bytes((double) reduction.estimatedBytes());
      console.note("writing " + instances + ", about " + size + ", to " + folder);
    }
    // A folder with a manifest is always complete.
    Path manifestFile = Files.createDirectories(folder).resolve("manifest.json");
    Files.deleteIfExists(manifestFile);
    Manifest manifest = new Manifest(input, arguments, reduction);
    for (int i = 0; i < reduction.instanceCount(); i++) {
      progress.update("writing", i / (double) reduction.instanceCount(), Optional.empty());
      Reduction.Instance instance = reduction.instance(i);
      writeEdges(instance, folder.resolve(i + ".txt"));
      manifest.add(i + ".txt", instance);
    }
    Files.writeString(manifestFile, manifest.finish() + "\n");
    console.result(Printable.of(input.source() + ": wrote " + instances + " and " + manifestFile));
  }

  private static void writeEdges(Reduction.Instance instance, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      instance.forEachEdge(
          (u, v, weight) -> {
            try {
              out.write(u + " " + v + " " + weight + "\n");
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw Failure.of(e).about(file.toString());
    }
  }
}
