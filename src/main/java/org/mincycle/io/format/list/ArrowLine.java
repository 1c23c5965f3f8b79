package org.mincycle.io.format.list;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.text.NumberSyntax;
import org.mincycle.io.text.Text;

/**
 * A line such as "a -> b", "A->B,5" or "x → y → z", cut at its arrows.
 *
 * @param parts the text before, between and after the arrows
 */
record ArrowLine(List<String> parts, List<String> arrows) {
  /** Each before any that it starts with. */
  private static final List<String> ARROWS =
      Text.words("<--> <-> <=> --> ==> <-- -> => <- -- → ⟶ ⇒ ➔ ← ↔");

  /** Null unless the line has an arrow with one name before it. */
  static @Nullable ArrowLine of(String line) {
    List<String> parts = new ArrayList<>();
    List<String> arrows = new ArrayList<>();
    int start = 0;
    boolean quoted = false;
    for (int at = 0; at < line.length(); at++) {
      quoted ^= line.charAt(at) == '"';
      String arrow = quoted || at < start ? null : arrowAt(line, at);
      if (arrow != null) {
        parts.add(trimmed(line.substring(start, at)));
        arrows.add(arrow);
        start = at + arrow.length();
      }
    }
    parts.add(trimmed(line.substring(start)));
    if (arrows.isEmpty() && isQuotedLink(line)) {
      return of(line.replace("\"", ""));
    }
    String first = parts.get(0);
    if (first.startsWith("- ") || first.startsWith("* ")) {
      parts.set(0, first.substring(2).strip());
    }
    return arrows.isEmpty() || !isName(parts.get(0)) ? null : new ArrowLine(parts, arrows);
  }

  /** As CSV writes "a->b","5". */
  private static boolean isQuotedLink(String line) {
    int close = line.startsWith("\"") ? line.indexOf('"', 1) : -1;
    String rest = line.substring(close + 1).replace("\"", "").strip();
    return close > 0 && (rest.isEmpty() || NumberSyntax.isNumber(rest.substring(1).strip()));
  }

  private static @Nullable String arrowAt(String line, int at) {
    char first = line.charAt(at);
    if (first != '-' && first != '<' && first != '=' && first < '←') {
      return null;
    }
    for (String arrow : ARROWS) {
      if (line.startsWith(arrow, at)) {
        return arrow.equals("--") && isInsideAName(line, at) ? null : arrow;
      }
    }
    return null;
  }

  /** Two dashes with no blank before them, on a line that has another name. */
  private static boolean isInsideAName(String line, int at) {
    if (at > 0 && Text.isBlank(line.charAt(at - 1))) {
      return false;
    }
    List<String> words = Text.words(line.replace(',', ' ').replace(';', ' ').replace(':', ' '));
    return words.size() > 2 || (words.size() == 2 && !NumberSyntax.isNumber(words.get(1)));
  }

  /** Not several fields of a table, of which a later one has an arrow in it. */
  private static boolean isName(String text) {
    if (isQuoted(text)) {
      return true;
    }
    List<String> words = Text.words(text);
    for (char delimiter : new char[] {',', ';', '|', '\t'}) {
      if (text.indexOf(delimiter) >= 0 && !(text.startsWith("(") && text.endsWith(")"))) {
        return false;
      }
    }
    return !words.isEmpty()
        && (words.size() < 3 || !NumberSyntax.isNumber(words.get(words.size() - 2)));
  }

  private static boolean isQuoted(String text) {
    return !Text.unwrapped(text, "", "").equals(text);
  }

  private static String trimmed(String part) {
    return part.replace('\u00A0', ' ').strip();
  }

  static boolean isEdge(String arrow) {
    return arrow.equals("--")
        || arrow.equals("↔")
        || (arrow.startsWith("<") && arrow.endsWith(">"));
  }

  static boolean pointsBack(String arrow) {
    return !isEdge(arrow) && (arrow.startsWith("<") || arrow.equals("←"));
  }
}
