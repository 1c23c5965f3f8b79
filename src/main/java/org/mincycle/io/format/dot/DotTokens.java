package org.mincycle.io.format.dot;

import org.mincycle.io.context.CharacterCursor;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Text;

/** The tokens of the DOT language, one at a time. */
final class DotTokens {
  private enum Kind {
    /** A name or number without quotes, which may be a keyword. */
    BARE,
    QUOTED,
    SYMBOL,
    END
  }

  private final CharacterCursor text;
  private Kind kind = Kind.END;
  private String token = "";
  private long line;

  DotTokens(ReadContext input) {
    this.text = new CharacterCursor(input);
    advance();
  }

  long line() {
    return line;
  }

  boolean atEnd() {
    return kind == Kind.END;
  }

  boolean atName() {
    return kind == Kind.BARE || kind == Kind.QUOTED;
  }

  /** Whether the token is this symbol or keyword. */
  boolean sees(String expected) {
    return kind != Kind.QUOTED && token.equalsIgnoreCase(expected);
  }

  boolean accept(String expected) {
    boolean seen = sees(expected);
    if (seen) {
      advance();
    }
    return seen;
  }

  void expect(String expected) {
    if (!accept(expected)) {
      throw unexpected(expected);
    }
  }

  String name() {
    if (!atName()) {
      throw unexpected("a name");
    }
    StringBuilder name = new StringBuilder(token);
    boolean quoted = kind == Kind.QUOTED;
    advance();
    while (quoted && accept("+")) {
      if (kind != Kind.QUOTED) {
        throw unexpected("a string after +");
      }
      name.append(token);
      advance();
    }
    return name.toString();
  }

  BadInput unexpected(String expected) {
    String found = atEnd() ? "the end of the file; it may be truncated" : Text.quote(token);
    return new BadInput(line, "expected " + expected + ", found " + found);
  }

  private void advance() {
    skipSpaceAndComments();
    line = text.line();
    int first = text.peek();
    kind =
        first == CharacterCursor.END
            ? Kind.END
            : first == '"' || first == '<' ? Kind.QUOTED : Kind.BARE;
    if (first == '"') {
      readString();
    } else if (first == '<') {
      readHtml();
    } else if (text.sees("--") || text.sees("->")) {
      kind = Kind.SYMBOL;
      text.keep();
      text.keep();
    } else if (first == '-' || isNamePart(first)) {
      readBare();
    } else if (first != CharacterCursor.END) {
      kind = Kind.SYMBOL;
      text.keep();
    }
    token = text.take();
  }

  private void skipSpaceAndComments() {
    for (text.skipSpace(); text.sees("//") || text.sees("/*"); text.skipSpace()) {
      if (text.sees("//")) {
        text.skipLine();
        continue;
      }
      line = text.line();
      text.skip();
      for (text.skip(); !text.sees("*/"); text.skip()) {
        checkOpen("a comment");
      }
      text.skip();
      text.skip();
    }
  }

  private static boolean isNamePart(int c) {
    return c >= 0x80 || c == '_' || c == '.' || (c > 0 && Character.isLetterOrDigit(c));
  }

  /** DOT has no exponents, but programs write them all the same. */
  private void readBare() {
    boolean number = text.peek() == '-' || text.peek() == '.' || Text.isDigit(text.peek());
    do {
      boolean signedExponent =
          text.sees("e-") || text.sees("E-") || text.sees("e+") || text.sees("E+");
      if (number && signedExponent && !text.sees("e--") && !text.sees("e->")) {
        text.keep();
      }
      text.keep();
    } while (isNamePart(text.peek()));
  }

  private void readString() {
    for (text.skip(); text.peek() != '"'; ) {
      checkOpen("a quote");
      if (text.peek() != '\\') {
        text.keep();
        continue;
      }
      text.skip();
      if (text.peek() == '\n') {
        text.skip();
      } else {
        if (text.peek() != '"') {
          text.append('\\');
        }
        text.keep();
      }
    }
    text.skip();
  }

  private void readHtml() {
    text.skip();
    for (int depth = 1; text.peek() != '>' || depth > 1; text.keep()) {
      checkOpen("an angle bracket");
      depth += text.peek() == '<' ? 1 : text.peek() == '>' ? -1 : 0;
    }
    text.skip();
  }

  private void checkOpen(String what) {
    if (text.peek() == CharacterCursor.END) {
      throw new BadInput(line, what + " is opened and never closed");
    }
  }
}
