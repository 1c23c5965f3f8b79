package org.mincycle.io.table;

import java.util.List;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/**
 * Refuses a table in which one end is always spelled unlike the other, as in "1: 2 3", "a b;", "[1,
 * 2]" or "1 2.0". No name would then occur at both ends, and any graph would seem acyclic.
 */
final class EndSpelling {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final String SEPARATORS = ":;,";

  private EndSpelling() {}

  static void check(List<Row> data, int from, int to) {
    if (data.size() < 2) {
      return;
    }
    // The last row may lack the mark that separates the others.
    List<Row> rows = data.subList(0, Math.max(2, data.size() - 1));
    for (Row row : rows) {
      if (!areUnlike(row.field(from), row.field(to))
          || rows.stream().anyMatch(other -> other.field(from).equals(row.field(to)))) {
        return;
      }
    }
    Row first = data.get(0);
    throw new BadInput(
        first.line(),
        ("the ends " + Text.quote(first.field(from)) + " and " + Text.quote(first.field(to)))
            + " are spelled unlike each other, here and below, so this may be no plain list of"
            + " links; "
            + Setting.COLUMNS
            + " takes the names as they are");
  }

  private static boolean areUnlike(String from, String to) {
    if (from.isEmpty() || to.isEmpty()) {
      return false;
    }
    return !strayMarks(from).equals(strayMarks(to))
        || (isInteger(from) && isCompound(to))
        || (isInteger(to) && isCompound(from));
  }

  /** A bracket that the name does not pair, and a separator at its end. */
  private static String strayMarks(String name) {
    int opens = OPENING.indexOf(name.charAt(0));
    char last = name.charAt(name.length() - 1);
    int closes = CLOSING.indexOf(last);
    boolean unclosed = opens >= 0 && name.indexOf(CLOSING.charAt(opens)) < 0;
    boolean unopened = closes >= 0 && name.indexOf(OPENING.charAt(closes)) < 0;
    return (unclosed ? name.substring(0, 1) : "")
        + (unopened || SEPARATORS.indexOf(last) >= 0 ? name.substring(name.length() - 1) : "");
  }

  private static boolean isInteger(String name) {
    return digitGroups(name) == 1 && Character.isDigit(name.charAt(name.length() - 1));
  }

  private static boolean isCompound(String name) {
    return digitGroups(name) == 2;
  }

  /** How many runs of digits a name has; 0 if it has a letter. */
  private static int digitGroups(String name) {
    int groups = 0;
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetter(name.charAt(i))) {
        return 0;
      }
      boolean continues = i > 0 && Character.isDigit(name.charAt(i - 1));
      groups += Character.isDigit(name.charAt(i)) && !continues ? 1 : 0;
    }
    return groups;
  }
}
