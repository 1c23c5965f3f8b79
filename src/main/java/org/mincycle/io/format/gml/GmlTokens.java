package org.mincycle.io.format.gml;

import java.util.List;
import org.mincycle.io.context.CharacterCursor;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Limits;
import org.mincycle.io.text.Text;

/** GML as nested lists of keys and values. */
final class GmlTokens {
  private static final List<String> ENTITIES = List.of("amp", "quot", "lt", "gt", "apos");
  private static final String ENTITY_CHARACTERS = "&\"<>'";
  private static final int LONGEST_ENTITY = 10;

  private final CharacterCursor text;
  private int depth;

  /** The key last read, in lower case. */
  String key = "";

  GmlTokens(ReadContext input) {
    this.text = new CharacterCursor(input);
  }

  /** Moves to the list's next key, whose value must then be read; or past the list's end. */
  boolean nextKey() {
    text.skipSpace();
    if (text.peek() == CharacterCursor.END && depth > 0) {
      throw text.fault("the file ends inside a list; it may be truncated");
    }
    if (text.peek() == CharacterCursor.END || (text.peek() == ']' && depth > 0)) {
      depth = Math.max(0, depth - 1);
      text.skip();
      return false;
    }
    int first = text.peek();
    String word = word();
    if (!Character.isLetter(first) && first != '_') {
      throw text.fault(
          "expected a key, found " + Text.quote(word.isEmpty() ? "" + (char) first : word));
    }
    key = Text.lower(word);
    text.skipSpace();
    return true;
  }

  /** Enters the value if it is a list. */
  boolean opensList() {
    if (text.peek() != '[') {
      return false;
    }
    Limits.nesting(++depth, line());
    text.skip();
    return true;
  }

  /** The value if it is a number or a string; a list is skipped and yields nothing. */
  String value() {
    if (opensList()) {
      while (nextKey()) {
        value();
      }
      return "";
    }
    long opened = line();
    if (text.peek() != '"') {
      String word = word();
      // A key in its place would shift all the keys and values after it.
      if (word.isEmpty() || isStructural(word)) {
        throw text.fault("the key " + Text.quote(key) + " has no value");
      }
      return word;
    }
    for (text.skip(); text.peek() != '"'; text.keep()) {
      if (text.peek() == CharacterCursor.END) {
        throw new BadInput(opened, "a quote is opened and never closed");
      }
    }
    text.skip();
    return unescape(text.take());
  }

  private static boolean isStructural(String word) {
    return List.of("node", "edge", "source", "target", "weight", "value").contains(word);
  }

  long line() {
    return text.line();
  }

  private String word() {
    while (text.peek() > ' ' && "[]\"".indexOf(text.peek()) < 0) {
      text.keep();
    }
    return text.take();
  }

  private static String unescape(String escaped) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < escaped.length(); at++) {
      String ahead =
          escaped.charAt(at) == '&'
              ? escaped.substring(at + 1, Math.min(escaped.length(), at + LONGEST_ENTITY))
              : "";
      int length = ahead.indexOf(';');
      int character = length < 0 ? -1 : entity(ahead.substring(0, length));
      if (character < 0) {
        plain.append(escaped.charAt(at));
      } else {
        plain.appendCodePoint(character);
        at += length + 1;
      }
    }
    return plain.toString();
  }

  private static int entity(String name) {
    if (!name.startsWith("#")) {
      return ENTITIES.contains(name) ? ENTITY_CHARACTERS.charAt(ENTITIES.indexOf(name)) : -1;
    }
    try {
      boolean hex = name.startsWith("#x");
      int code = Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10);
      return Character.isValidCodePoint(code) ? code : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }
}
