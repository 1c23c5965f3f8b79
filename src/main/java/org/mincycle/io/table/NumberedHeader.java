package org.mincycle.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.Fields;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/** The header 0,1,2 that pandas writes above unnamed columns. It could as well be a link. */
final class NumberedHeader {
  /** So many weights with decimals are no accident, if the first row's has none. */
  private static final int FEWEST_DECIMALS = 4;

  private NumberedHeader() {}

  /** Whether this row is one; a doubt is noted either way. */
  static boolean isAt(int row, TableSample table, ReadContext input) {
    if (table.rows.size() < row + 2 || input.options.countLine != null) {
      return false;
    }
    Row first = table.rows.get(row);
    List<Row> below = table.rows.subList(row + 1, table.rows.size());
    int indent = first.field(0).isEmpty() ? 1 : 0;
    if (first.width() < indent + 2
        || !first.field(indent).equals("0")
        || !first.isNumberedFrom(indent)) {
      return false;
    }
    if (indent == 1
        || input.options.header != null
        || HeaderFit.leavesOutRowNames(first.width(), first.opening(), below)) {
      return true;
    }
    if (Row.widest(below) != first.width()) {
      return false;
    }
    boolean delimited = table.delimiter != Fields.BLANKS;
    boolean repeated = !input.options.multigraph && repeatsOnlyFirst(below);
    if (hasOnlyNames(below) || (delimited && (hasOnlyDecimals(below) || repeated))) {
      input.noteAssumption(
          "read line "
              + first.line()
              + " as the columns' numbers; if it is a link, use "
              + Setting.NO_HEADER);
      return true;
    }
    if (delimited && (Row.column(below, 0).contains("0") || Row.column(below, 1).contains("0"))) {
      input.noteAssumption(
          "read line "
              + first.line()
              + " as a link; if it numbers the columns, use "
              + Setting.HEADER);
    }
    return false;
  }

  /** Names that give the columns the roles that their places would. */
  static List<String> names(Row header) {
    List<String> names = new ArrayList<>(header.fields());
    List<String> roles = List.of("source", "target", "weight");
    int first = names.indexOf("0");
    for (int i = 0; i < roles.size() && first + i < names.size(); i++) {
      names.set(first + i, roles.get(i));
    }
    return names;
  }

  private static boolean hasOnlyNames(List<Row> rows) {
    for (Row row : rows) {
      if (row.hasNumber(0) || row.hasNumber(1)) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasOnlyDecimals(List<Row> rows) {
    boolean wholeWithPoint = false;
    for (Row row : rows) {
      String weight = row.field(2);
      if (!weight.isEmpty()
          && Text.count(weight.startsWith("-") ? weight.substring(1) : weight) >= 0) {
        return false;
      }
      wholeWithPoint |= weight.endsWith(".0") || weight.endsWith(",0");
    }
    return Row.widest(rows) > 2 && (wholeWithPoint || rows.size() >= FEWEST_DECIMALS);
  }

  /** Whether 0,1 comes again in a list that has no other repeat. */
  private static boolean repeatsOnlyFirst(List<Row> rows) {
    Set<List<String>> pairs = new HashSet<>();
    for (Row row : rows) {
      if (!pairs.add(List.of(row.field(0), row.field(1)))) {
        return false;
      }
    }
    return rows.size() > 2 && pairs.contains(List.of("0", "1"));
  }
}
