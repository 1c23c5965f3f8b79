package org.mincycle.io.context;

import java.util.Arrays;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Limits;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.Text;

/** A cursor over bytes for the formats that lines mean nothing to, and a token under way. */
public final class CharacterCursor {
  public static final int END = -1;

  private final ReadContext input;
  private final Lines lines;
  private int at;
  private boolean ended;
  private byte[] token = new byte[32];
  private int length;

  public CharacterCursor(ReadContext input) {
    this.input = input;
    this.lines = input.lines;
    startLine();
  }

  private void startLine() {
    ended = !lines.nextLine();
    at = lines.start;
  }

  /** The current byte, with every line end as LF. */
  public int peek() {
    return ended ? END : at == lines.end ? '\n' : lines.text[at] & 0xFF;
  }

  /** Whether the rest of the line starts so. */
  public boolean sees(String text) {
    return lines.end - at >= text.length() && Text.has(lines.text, at, text);
  }

  public void skip() {
    if (at < lines.end) {
      at++;
    } else {
      startLine();
    }
  }

  public void skipLine() {
    startLine();
  }

  /** Skips blanks, line ends, and comments from # to the end of their line. */
  public void skipSpace() {
    for (int c = peek(); c == '\n' || c == '#' || Text.isBlank(c); c = peek()) {
      if (c == '#') {
        skipLine();
      } else {
        skip();
      }
    }
  }

  /** Adds the current byte to the token and moves on. */
  public void keep() {
    append(peek());
    skip();
  }

  public void append(int c) {
    if (length == Limits.LINE_BYTES) {
      throw fault("a string is longer than the limit of 1 GB");
    }
    if (length == token.length) {
      token = Arrays.copyOf(token, 2 * length);
    }
    token[length++] = (byte) c;
  }

  /** Ends the token. */
  public String take() {
    String text = input.decode(token, 0, length);
    length = 0;
    return text;
  }

  public long line() {
    return lines.number;
  }

  public BadInput fault(String reason) {
    return lines.fault(reason);
  }
}
