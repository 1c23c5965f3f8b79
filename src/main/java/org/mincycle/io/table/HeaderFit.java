package org.mincycle.io.table;

import java.util.ArrayList;
import java.util.List;
import org.mincycle.io.text.Cells;
import org.mincycle.io.text.Fields;
import org.mincycle.io.text.Text;

/** How a header lines up with the rows below it. */
public final class HeaderFit {
  private static final List<String> UNITS =
      Text.words(
          "mm cm m km mi ft meters metres kilometers kilometres miles ns us ms s sec secs seconds min"
              + " mins minutes h hr hrs hours d days kg ohm ohms ω eur usd gbp € $ £ % unit units"
              + " id name text str string varchar object int integer bigint i32 i64 u32 u64 int32"
              + " int64 f32 f64 float float32 float64 double number bool boolean");

  private HeaderFit() {}

  /** The header with one name a column. */
  public static List<String> fitted(
      List<String> words, byte opening, List<Row> data, byte delimiter) {
    List<String> header = new ArrayList<>(words);
    int width = Row.widest(data);
    if (delimiter == Fields.BLANKS && words.size() > width) {
      // A name of several words seems to be several columns.
      List<String> phrases = ColumnNames.phrases(words);
      header = phrases.size() == width ? phrases : header;
    }
    if (leavesOutRowNames(header.size(), opening, data)) {
      header.add(0, "");
    }
    return header;
  }

  /** R writes, and pandas prints, a first column of row numbers that has no name. */
  static boolean leavesOutRowNames(int names, byte opening, List<Row> data) {
    boolean flush = false;
    boolean namedEnds = true;
    for (Row row : data) {
      if (row.width() != names + 1 || Text.count(row.field(0)) < 0) {
        return false;
      }
      flush |= row.opening() != ' ';
      namedEnds &= !row.hasNumber(1) && !row.hasNumber(2);
    }
    List<String> numbers = Row.column(data, 0);
    return data.size() > 1
        && Row.areDistinct(numbers)
        && (namedEnds
            || (opening == ' ' && flush)
            || (opening == '"' && (data.get(0).opening() == '"' || Row.isNumbering(numbers))));
  }

  /**
   * Whether the first row, unlike those below, holds only units or types, such as "km" or "(s)".
   */
  public static boolean startsWithUnits(List<Row> rows) {
    if (rows.size() < 2 || rows.get(0).hasNumber() || !rows.get(1).hasNumber()) {
      return false;
    }
    Row row = rows.get(0);
    List<Row> below = rows.subList(1, rows.size());
    int blanks = 0;
    boolean known = true;
    for (int column = 0; column < row.width(); column++) {
      String cell = row.field(column);
      if (Cells.isBlank(cell)) {
        blanks++;
      } else if (Row.column(below, 0).contains(cell) || Row.column(below, 1).contains(cell)) {
        return false;
      } else {
        known &=
            UNITS.contains(Text.lower(cell)) || !Text.unwrapped(cell, "([<", ")]>").equals(cell);
      }
    }
    return known || (blanks >= 2 && Cells.isBlank(row.field(0)) && Cells.isBlank(row.field(1)));
  }
}
