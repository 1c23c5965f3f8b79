package org.mincycle.io.format.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.context.ReadSettings;
import org.mincycle.io.format.matrix.MatrixLayout.Labels;
import org.mincycle.io.format.matrix.MatrixLayout.Shape;
import org.mincycle.io.table.ColumnNames;
import org.mincycle.io.table.ColumnRoles;
import org.mincycle.io.table.Row;
import org.mincycle.io.table.TableSample;
import org.mincycle.io.text.Cells;
import org.mincycle.io.text.Text;

/** Finds how a table holds a matrix, if it does. */
public final class MatrixLayouts {
  /** Rows of more numbers than this are a matrix, square or not. */
  static final int WIDE = 16;

  private static final int MOST_TITLES = 5;

  private MatrixLayouts() {}

  /** The square or triangle that best accounts for the sample, if any does. */
  public static @Nullable MatrixLayout fit(TableSample table, ReadSettings options) {
    List<Row> rows = table.rows;
    if (options.bipartite() || rows.size() > Row.widest(rows) + MOST_TITLES + 3) {
      return null;
    }
    MatrixLayout best = null;
    int most = MatrixCandidate.NO_FIT;
    for (int titles = 0; titles < rows.size() && titles <= MOST_TITLES; titles++) {
      Row top = rows.get(titles);
      for (List<String> names : headers(top, options)) {
        for (Shape shape : Shape.values()) {
          for (int indent = names.size() == top.width() - 1 && !names.isEmpty() ? 1 : 0;
              indent <= 1;
              indent++) {
            MatrixCandidate candidate =
                new MatrixCandidate(table, options, titles, names, indent, shape);
            int evidence = candidate.evidence();
            if (evidence > most) {
              best = candidate.layout();
              most = evidence;
            }
          }
        }
      }
      if (!mayBeTitle(top)) {
        break;
      }
    }
    return best;
  }

  /** No names, all of the row's fields, and all but a corner. */
  private static List<List<String>> headers(Row row, ReadSettings options) {
    List<List<String>> headers = new ArrayList<>();
    if (!Boolean.TRUE.equals(options.header)) {
      headers.add(List.of());
    }
    for (int corner = 0; corner <= 1 && !Boolean.FALSE.equals(options.header); corner++) {
      List<String> names = row.fields().subList(corner, row.width());
      int numbers = 0;
      for (String name : names) {
        numbers += Cells.isNumber(name) ? 1 : 0;
      }
      // With a corner of its own, a header may mix numbers and names.
      boolean alike = numbers == 0 || numbers == names.size() || (corner == 1 && !row.hasNumber(0));
      if (names.size() > 1
          && alike
          && !names.contains("")
          && Row.areDistinct(names)
          && (corner == 0 || !row.hasNumber(0))) {
        headers.add(names);
      }
    }
    return headers;
  }

  static boolean namesEnds(Row row) {
    boolean weight = false;
    for (String name : row.fields()) {
      weight |= name.length() > 1 && ColumnNames.weightRank(name) > 0;
    }
    return !ColumnNames.ends(row.fields(), weight).isEmpty()
        || (row.width() == 3 && ColumnNames.weightRank(row.field(2)) > 0);
  }

  /** Words, or the matrix's size. */
  private static boolean mayBeTitle(Row row) {
    return row.width() == 1
        || (row.width() == 2 && row.field(0).equals(row.field(1)))
        || (!row.hasNumber(0) && !row.hasNumber(1) && !row.field(0).isEmpty() && !namesEnds(row));
  }

  /** A rectangle of any size: for a Tanner graph, or to say what is wrong with the table. */
  public static MatrixLayout rectangle(TableSample table, ReadSettings options) {
    List<Row> rows = table.rows;
    int titles = 0;
    while (titles + 1 < rows.size()
        && isAboveWiderRows(rows.get(titles), rows.get(rows.size() - 1), options)) {
      titles++;
    }
    Row first = rows.get(titles);
    Row second = rows.get(Math.min(titles + 1, rows.size() - 1));
    List<Row> below = rows.subList(titles + 1, rows.size());
    boolean wider =
        second.width() == first.width() + 1
            && (!second.hasNumber(0) || second.field(0).equals(first.field(0)));
    boolean cornered =
        (first.field(0).isEmpty() || !first.hasNumber(0))
            && !second.field(0).isEmpty()
            && (!first.hasNumber()
                || first.isNumberedFrom(1)
                || ColumnRoles.find(first.fields(), second.field(0)) > 0)
            && (first.field(0).isEmpty()
                || !second.hasNumber(0)
                || ColumnRoles.find(first.fields(), second.field(0)) > 0);
    boolean numbered =
        options.lift == 0 && first.width() > 2 && first.isNumberedFrom(0) && isBinary(below, 0);
    boolean header =
        options.header != null
            ? options.header
            : !below.isEmpty()
                && (!first.hasNumber()
                    || numbered
                    || (wider && Row.areDistinct(first.fields()))
                    || (cornered
                        && !first.field(0).equals("-")
                        && (first.field(0).isEmpty()
                            || !first.hasNumber()
                            || !options.bipartite())));
    if (!header) {
      int indent = first.hasNumber(0) || Cells.isMissing(first.field(0)) ? 0 : 1;
      int size = Row.widest(rows.subList(titles, rows.size())) - indent;
      return new MatrixLayout(
          titles,
          titles,
          List.of(),
          indent == 0 ? Labels.NONE : Labels.NAMES,
          Shape.FULL,
          size,
          false);
    }
    List<String> names = first.fields().subList(cornered && !wider ? 1 : 0, first.width());
    return new MatrixLayout(
        titles,
        titles + 1,
        names,
        cornered || wider ? Labels.NAMES : Labels.NONE,
        Shape.FULL,
        names.size(),
        false);
  }

  private static boolean isAboveWiderRows(Row row, Row last, ReadSettings options) {
    if (row.width() == 1) {
      return last.width() > 1;
    }
    boolean sizes =
        row.width() <= 3
            && Text.count(row.field(0)) > 1
            && row.fields().contains(Integer.toString(last.width()));
    return row.width() < last.width() - (sizes ? 0 : 1)
        && (sizes ? options.bipartite() : !row.hasNumber(0) && !row.hasNumber(1));
  }

  /** Whether a table that is no square is a matrix all the same, and no list of links. */
  public static boolean isOtherMatrix(TableSample table, ReadSettings options) {
    if (table.rows.isEmpty() || Row.widest(table.rows) < 3) {
      return false;
    }
    MatrixLayout layout = rectangle(table, options);
    List<Row> body = table.rows.subList(layout.skipped(), table.rows.size());
    if (layout.skipped() > layout.titles() && namesItsRows(table.rows.get(layout.titles()), body)) {
      return true;
    }
    if (layout.size() < 4 || body.isEmpty() || namesEnds(new Row(0, layout.names()))) {
      return false;
    }
    boolean zeroDiagonal = body.size() > 2 && body.size() <= layout.size() + 2;
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      for (int column = layout.indent(); column < row.width(); column++) {
        if (!row.hasNumber(column)) {
          return false;
        }
      }
      zeroDiagonal &= i >= layout.size() || Cells.isZero(row.field(layout.indent() + i));
    }
    boolean wide = layout.names().isEmpty() && layout.size() > WIDE;
    return wide || zeroDiagonal || (body.size() > 1 && isBinary(body, layout.indent()));
  }

  private static boolean isBinary(List<Row> rows, int indent) {
    for (Row row : rows) {
      for (int column = indent; column < row.width(); column++) {
        if (!row.field(column).equals("0") && !row.field(column).equals("1")) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether some column holds nothing but names from the header, each once, beside numbers. */
  private static boolean namesItsRows(Row header, List<Row> body) {
    for (int column = 0; column < Math.min(Row.widest(body), WIDE) && body.size() > 2; column++) {
      Set<Integer> named = new HashSet<>();
      boolean numbers = true;
      for (Row row : body) {
        named.add(
            row.field(column).isEmpty()
                ? -1
                : ColumnRoles.find(header.fields(), row.field(column)));
        int other = column == 0 ? 1 : 0;
        numbers &= row.hasNumber(other) || (row.field(other).length() <= 1 && !header.hasNumber());
      }
      if (named.size() == body.size() && !named.contains(-1) && numbers) {
        return true;
      }
    }
    return false;
  }
}
