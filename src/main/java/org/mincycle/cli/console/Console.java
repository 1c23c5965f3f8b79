package org.mincycle.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import org.mincycle.Note;
import org.mincycle.draw.Printable;

/** The standard streams, in UTF-8: results on one; notes, progress and errors on the other. */
public final class Console {
  /** Standard output cannot be written, so there is no point in going on. */
  public static final class OutputLost extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutputLost(IOException cause) {
      super(cause.getMessage(), cause);
    }
  }

  private static final int CHUNK = 1 << 16;
  private static final long PATIENCE_NANOS = 200_000_000;
  private static final String ERASE_LINE = "\r\u001b[K";

  public final InputStream in;

  /** Whether standard error is a terminal, where a line can be redrawn. */
  final boolean terminal;

  private final OutputStream out;
  private final PrintStream err;
  private volatile boolean quiet;
  private volatile boolean verbose;
  private final Set<String> alreadySaid = new HashSet<>();
  private boolean statusShown;
  private long lastWrite = System.nanoTime();

  public Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.terminal = terminal;
  }

  public void setVerbosity(boolean quiet, boolean verbose) {
    this.quiet = quiet;
    this.verbose = verbose;
  }

  public boolean quiet() {
    return quiet;
  }

  boolean verbose() {
    return verbose;
  }

  /** Prints a result at once, so that a program at the other end of a pipe need not wait. */
  public void result(CharSequence lines) {
    write(lines + "\n");
  }

  /** Prints and empties the start of a long result, once it is large or has waited a while. */
  public void drainIfDue(StringBuilder text) {
    if (text.length() > CHUNK || System.nanoTime() - lastWrite > PATIENCE_NANOS) {
      drain(text);
    }
  }

  public void drain(StringBuilder text) {
    write(text.toString());
    text.setLength(0);
  }

  private void write(String text) {
    clearStatus();
    try {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new OutputLost(e);
    }
    lastWrite = System.nanoTime();
  }

  /** Standard output, for a result too large to hold. */
  public OutputStream rawOutput() {
    return out;
  }

  public void note(String note) {
    if (!quiet) {
      message("note: " + note);
    }
  }

  /** For the solver's notes, which repeat its warnings and are often the same for every graph. */
  public synchronized void noteOnce(Note note) {
    String text = Flags.in(note.marked());
    if (alreadySaid.add(text)) {
      note(text);
    }
  }

  synchronized void warning(String warning) {
    if (alreadySaid.add(warning)) {
      message("warning: " + warning);
    }
  }

  public void error(Failure failure) {
    message("mincycle: " + failure.getMessage());
    Throwable cause = failure.getCause();
    if (verbose && cause != null) {
      trace(cause);
    }
  }

  synchronized void trace(Throwable fault) {
    clearStatus();
    fault.printStackTrace(err);
  }

  /** One line on standard error. */
  public synchronized void message(String line) {
    clearStatus();
    err.println(Printable.of(line));
  }

  /** Shows a line on the terminal until anything else is printed. */
  synchronized void status(String line) {
    err.print(ERASE_LINE + line);
    err.flush();
    statusShown = true;
  }

  synchronized void clearStatus() {
    if (statusShown) {
      err.print(ERASE_LINE);
      err.flush();
      statusShown = false;
    }
  }
}
