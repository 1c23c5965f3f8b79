package org.mincycle.io;

import java.io.IOException;
import org.mincycle.io.text.BadInput;
import org.mincycle.message.Spelling;
import org.mincycle.work.Internal;

/** A file cannot be read as a graph. The message is "file:line: cause", or "file: cause". */
public final class GraphFileException extends IOException {
  private static final long serialVersionUID = 1;

  private final long line;
  private final boolean tooLarge;
  private final String marked;
  private final transient String file;
  private final transient BadInput fault;

  @Internal
  public GraphFileException(String file, BadInput fault) {
    this(
        file,
        fault,
        file.replace(Spelling.BRACKET, '?')
            + (fault.line() > 0 ? ":" + fault.line() : "")
            + ": "
            + fault.getMessage());
  }

  private GraphFileException(String file, BadInput fault, String marked) {
    super(Spelling.forLibrary(marked), fault.getCause());
    this.line = fault.line();
    this.tooLarge = fault.isTooLarge();
    this.marked = marked;
    this.file = file;
    this.fault = fault;
  }

  /** The same fault, in text that came after so many lines of the file. */
  @Internal
  public GraphFileException after(long lines) {
    return lines == 0 ? this : new GraphFileException(file, fault.after(lines));
  }

  /** The line at fault, counted from 1, or 0 if no one line is. */
  public long line() {
    return line;
  }

  /** The message with its options not yet spelled out. */
  @Internal
  public String marked() {
    return marked;
  }

  /** Whether the file may be sound, and the heap is too small for it. */
  public boolean tooLarge() {
    return tooLarge;
  }
}
