package org.mincycle.cli.command;

import java.io.IOException;
import org.mincycle.cli.args.Arguments;
import org.mincycle.cli.args.Option;
import org.mincycle.cli.console.Console;
import org.mincycle.cli.console.Failure;
import org.mincycle.cli.console.Words;
import org.mincycle.generate.Family;
import org.mincycle.generate.Variant;

/** {@code generate}: a benchmark graph on standard output. */
public final class GenerateCommand {
  /** Shuffling more names than this would take minutes before the first line. */
  private static final int MOST_VERTICES = 100_000_000;

  private GenerateCommand() {}

  public static int run(Arguments arguments, Console console) {
    String name = arguments.operands().get(0);
    int size = (int) Arguments.integer("N", arguments.operands().get(1), 1, MOST_VERTICES);
    long seed = 1;
    if (arguments.has(Option.SEED)) {
      String text = arguments.text(Option.SEED);
      seed = Arguments.integer(Option.SEED.flag, text, Long.MIN_VALUE, Long.MAX_VALUE);
    }
    Variant variant = new Variant(arguments.has(Option.UNSHUFFLED), arguments.has(Option.PLANT));
    try {
      Family.named(name).write(size, seed, variant, console.rawOutput());
      return 0;
    } catch (IllegalArgumentException e) {
      String hint = Family.labels().contains(name) ? "" : Words.suggestion(name, Family.labels());
      throw Failure.usage(e.getMessage() + hint);
    } catch (IOException e) {
      throw new Console.OutputLost(e);
    }
  }
}
