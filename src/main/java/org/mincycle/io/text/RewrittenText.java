package org.mincycle.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.util.List;

/**
 * Text that is made as it is read. Whatever holds a table in another form is rewritten as CSV, so
 * that one set of rules gives every table its meaning.
 */
public abstract class RewrittenText extends InputStream {
  private static final int PIECE_CHARS = 1 << 14;

  protected final StringBuilder out = new StringBuilder();

  private byte[] bytes = new byte[0];
  private int at;
  private boolean ended;
  private long linesWritten;

  /** Writes some more text, or returns false at the end. */
  protected abstract boolean writeMore();

  /**
   * Writes a row of CSV, on this line unless that is past, so that messages point to its source.
   */
  protected final void writeRow(List<String> cells, long line) {
    for (; linesWritten < line - 1; linesWritten++) {
      out.append('\n');
    }
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i).replace('\n', ' ').replace('\r', ' ').strip();
      boolean plain =
          cell.indexOf(',') < 0
              && cell.indexOf('"') < 0
              && (cell.isEmpty() || "#%/{".indexOf(cell.charAt(0)) < 0);
      out.append(i > 0 ? "," : "").append(plain ? cell : '"' + cell.replace("\"", "\"\"") + '"');
    }
    out.append('\n');
    linesWritten++;
  }

  @Override
  public final int read(byte[] into, int offset, int length) {
    if (at == bytes.length) {
      try {
        while (!ended && out.length() < PIECE_CHARS) {
          ended = !writeMore();
        }
      } catch (BadInput e) {
        throw e.pinned();
      }
      bytes = out.toString().getBytes(UTF_8);
      out.setLength(0);
      at = 0;
    }
    int count = Math.min(length, bytes.length - at);
    System.arraycopy(bytes, at, into, offset, count);
    at += count;
    return bytes.length == 0 ? -1 : count;
  }

  @Override
  public final int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
