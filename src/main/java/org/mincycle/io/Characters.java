package org.mincycle.io;

import java.util.Arrays;

/** A cursor over bytes for the formats that lines mean nothing to, and a token under way. */
final class Characters {
  static final int END = -1;

  private final ReadContext input;
  private final Lines lines;
  private int at;
  private boolean ended;
  private byte[] token = new byte[32];
  private int length;

  Characters(ReadContext input) {
    this.input = input;
    this.lines = input.lines;
    startLine();
  }

  private void startLine() {
    ended = !lines.nextLine();
    at = lines.start;
  }

  /** The current byte, with every line end as LF. */
  int peek() {
    return ended ? END : at == lines.end ? '\n' : lines.text[at] & 0xFF;
  }

  /** Whether the rest of the line starts so. */
  boolean sees(String text) {
    return lines.end - at >= text.length() && Text.has(lines.text, at, text);
  }

  void skip() {
    if (at < lines.end) {
      at++;
    } else {
      startLine();
    }
  }

  void skipLine() {
    startLine();
  }

  /** Skips blanks, line ends, and comments from # to the end of their line. */
  void skipSpace() {
    for (int c = peek(); c == '\n' || c == '#' || Text.isBlank(c); c = peek()) {
      if (c == '#') {
        skipLine();
      } else {
        skip();
      }
    }
  }

  /** Adds the current byte to the token and moves on. */
  void keep() {
    append(peek());
    skip();
  }

  void append(int c) {
    if (length == Limits.LINE_BYTES) {
      throw fault("a string is longer than the limit of 1 GB");
    }
    if (length == token.length) {
      token = Arrays.copyOf(token, 2 * length);
    }
    token[length++] = (byte) c;
  }

  /** Ends the token. */
  String take() {
    String text = input.decode(token, 0, length);
    length = 0;
    return text;
  }

  long line() {
    return lines.number;
  }

  BadInput fault(String reason) {
    return lines.fault(reason);
  }
}
