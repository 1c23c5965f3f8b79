package org.mincycle.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import org.mincycle.cli.console.Console;
import org.mincycle.cli.console.Interruption;
import org.mincycle.cli.console.LazyLogging;

/** The process: real streams, signals and the exit status. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Java cannot tell whether standard error is a terminal; the launcher can.
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("mincycle.terminal"));
    LazyLogging.install(console);
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(interruption);
    int status;
    boolean signalled;
    try {
      status = Cli.run(List.of(args), console, interruption);
    } finally {
      signalled = interruption.finish();
    }
    if (!signalled) {
      System.exit(status);
    }
  }
}
