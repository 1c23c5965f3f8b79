package org.mincycle.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.mincycle.io.text.Cells;
import org.mincycle.io.text.Text;

/**
 * The fields of a sampled row, without empty ones at its end.
 *
 * @param line the number of its first line
 * @param opening that line's first byte
 */
public record Row(long line, List<String> fields, byte opening) {
  public Row(long line, List<String> fields) {
    this(line, fields, (byte) 0);
  }

  public int width() {
    return fields.size();
  }

  public String field(int column) {
    return column < fields.size() ? fields.get(column) : "";
  }

  public boolean hasNumber(int column) {
    return Cells.isNumber(field(column));
  }

  public boolean hasNumber() {
    for (int column = 0; column < width(); column++) {
      if (hasNumber(column)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the fields from this one on count upwards from 0 or 1, as unnamed columns do. */
  public boolean isNumberedFrom(int column) {
    return isNumbering(fields.subList(Math.min(column, width()), width()));
  }

  public static boolean isNumbering(List<String> words) {
    long first = words.isEmpty() ? -1 : Text.count(words.get(0));
    for (int i = 1; i < words.size(); i++) {
      if (Text.count(words.get(i)) != first + i) {
        return false;
      }
    }
    return first == 0 || first == 1;
  }

  /** Whether it ends in NetworkX's dictionary of a link's attributes. */
  public boolean hasAttributes() {
    return width() > 1 && field(width() - 1).startsWith("{");
  }

  public static List<String> column(List<Row> rows, int column) {
    List<String> cells = new ArrayList<>();
    for (Row row : rows) {
      cells.add(row.field(column));
    }
    return cells;
  }

  public static int widest(List<Row> rows) {
    int widest = 0;
    for (Row row : rows) {
      widest = Math.max(widest, row.width());
    }
    return widest;
  }

  public static boolean areDistinct(List<String> cells) {
    return new HashSet<>(cells).size() == cells.size();
  }
}
