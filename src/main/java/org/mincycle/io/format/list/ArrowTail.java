package org.mincycle.io.format.list;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.context.ReadSettings;
import org.mincycle.io.table.Attributes;
import org.mincycle.io.table.ColumnNames;
import org.mincycle.io.text.Cells;
import org.mincycle.io.text.NumberSyntax;
import org.mincycle.io.text.Text;

/**
 * What follows a line's last arrow: "b", "b, c", "b 5", "b,5", "b: 5", "b (5)" or "b [weight=5]".
 *
 * @param hasMore whether there are further columns
 */
record ArrowTail(List<String> targets, @Nullable String weight, boolean hasMore) {
  /** A number after one of the {@code numbered} words is part of a name. */
  static ArrowTail of(String tail, Set<String> numbered, ReadSettings options, long line) {
    String text =
        tail.endsWith(";") || tail.endsWith(",")
            ? tail.substring(0, tail.length() - 1).strip()
            : tail;
    if (text.endsWith("}") && text.indexOf('{') > 0) {
      String weight = Attributes.weight(text.substring(text.indexOf('{')), options, line);
      return one(text.substring(0, text.indexOf('{')), weight, false);
    }
    int closed =
        text.startsWith("\"") ? text.indexOf('"', 1) : text.startsWith("(") ? text.indexOf(')') : 0;
    for (int at = Math.max(closed, 1); at < text.length(); at++) {
      char c = text.charAt(at);
      if (",;|\t:=([ ".indexOf(c) < 0) {
        continue;
      }
      String name = text.substring(0, at).strip();
      String rest = text.substring(c == '(' || c == '[' ? at : at + 1).strip();
      List<String> columns = ",;|\t".indexOf(c) < 0 ? List.of(rest) : Text.split(rest, c);
      String weight = weightIn(c == ',' ? columns.get(0) : columns.get(0).replace('\t', ' '));
      boolean inName =
          (c == ' ' && numbered.contains(name) && NumberSyntax.isNumber(rest))
              || (c == ':' && name.contains(":") && !text.startsWith(": ", at));
      if (weight != null && !inName && !(columns.size() > 1 && NumberSyntax.isNumber(name))) {
        return one(name, weight, columns.size() > 1);
      }
      if (c == ',') {
        return new ArrowTail(Text.split(text, ','), null, false);
      }
      if (c == '\t' || (text.startsWith("  ", at) && ":=([,".indexOf(rest.charAt(0)) < 0)) {
        // jdeps names the archive in a further column.
        return one(name, null, true);
      }
    }
    return one(text, null, false);
  }

  private static ArrowTail one(String name, @Nullable String weight, boolean hasMore) {
    return new ArrowTail(List.of(name.strip()), weight, hasMore);
  }

  /** The number or NA in "5", "(5)", "[weight=5]" or "cost: 5"; otherwise null. */
  private static @Nullable String weightIn(String text) {
    String bare = Text.unwrapped(text, "([", ")]").strip();
    int sign = Math.max(bare.indexOf('='), bare.indexOf(':'));
    if (sign > 0) {
      String key = bare.substring(0, sign).strip();
      if (key.contains(" ") || (ColumnNames.weightRank(key) == 0 && !key.equals("label"))) {
        return null;
      }
      bare = Text.unwrapped(bare.substring(sign + 1).strip(), "", "");
    }
    return NumberSyntax.isNumber(bare) || (!bare.isEmpty() && Cells.isMissing(bare)) ? bare : null;
  }
}
