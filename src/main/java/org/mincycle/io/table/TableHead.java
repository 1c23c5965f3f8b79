package org.mincycle.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.context.ReadSettings;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Fields;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.NumberSyntax;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;

/** The first rows of a table, sorted into titles, a header, counts and data. */
public final class TableHead {
  /** The fields of a row, and the number of its first line. */
  public record Row(long line, List<String> fields) {
    public int width() {
      return fields.size();
    }

    public String field(int column) {
      return column < fields.size() ? fields.get(column) : "";
    }

    public boolean hasNumber(int column) {
      return NumberSyntax.isNumber(field(column));
    }

    public boolean hasNumber() {
      for (int column = 0; column < width(); column++) {
        if (hasNumber(column)) {
          return true;
        }
      }
      return false;
    }
  }

  private static final int MOST_TITLES = 20;

  public final List<Row> titles = new ArrayList<>();

  /** Empty if the table has none. */
  public List<String> header = List.of();

  /** The header's row if only its shape, not its names, shows that it is no link. */
  public @Nullable Row guessedHeader;

  /** Whether the header is a row, and not a comment. */
  public boolean hasHeaderRow;

  /** The rows after the header. */
  public List<Row> data;

  public TableHead(List<Row> rows, List<String> comment, ReadSettings options) {
    data = rows;
    List<String> wanted = new ArrayList<>(options.columns);
    if (options.weight != null) {
      wanted.add(options.weight);
    }
    wanted.removeIf(name -> Text.count(name) >= 0);
    for (int row = 0; row < Math.min(rows.size(), MOST_TITLES); row++) {
      if (namesColumns(rows.get(row).fields(), wanted) && isAboveData(rows, row)) {
        titles.addAll(rows.subList(0, row));
        header = rows.get(row).fields();
        hasHeaderRow = true;
        data = rows.subList(row + 1, rows.size());
        return;
      }
    }
    guessTitles();
    if (header.isEmpty() && namesColumns(comment, wanted) && comment.size() == typical().width()) {
      header = comment;
    }
  }

  /** Splits the sampled rows. */
  public static List<Row> rows(Sample sample, byte delimiter, long linesBefore) {
    List<Row> rows = new ArrayList<>();
    Lines cursor = sample.cursor();
    cursor.number = linesBefore;
    cursor.load(true, Fields.BLANKS);
    Fields fields = new Fields(delimiter);
    try {
      int most = sample.rows().size();
      while ((sample.isWholeFile() || most > 0) && cursor.nextLine()) {
        long line = cursor.number;
        if (!cursor.startsComment() && cursor.wordStart < cursor.wordEnd) {
          fields.split(cursor);
          most -= (int) (cursor.number - line + 1);
          if (fields.count > 0) {
            rows.add(new Row(line, fields.strings()));
          }
        }
      }
    } catch (BadInput e) {
      // A quote may close beyond the sample. If it does not, reading the rows will say so.
      return rows;
    }
    return rows;
  }

  /** The fields of a comment, which may be separated otherwise than those of the rows. */
  public static List<String> fields(String comment, byte delimiter) {
    Lines cursor = Lines.over(comment.getBytes(UTF_8));
    Fields fields = new Fields(comment.indexOf(delimiter) < 0 ? Fields.BLANKS : delimiter);
    if (comment.indexOf('"') < 0 && cursor.nextLine()) {
      fields.split(cursor);
    }
    return fields.strings();
  }

  /** A row that shows the shape of the data. */
  Row typical() {
    return data.isEmpty() ? new Row(0, List.of()) : data.get(data.size() / 2);
  }

  private static boolean namesColumns(List<String> fields, List<String> wanted) {
    for (String name : wanted) {
      if (ColumnRoles.find(fields, name) < 0) {
        return false;
      }
    }
    if (!wanted.isEmpty()) {
      return true;
    }
    if (fields.size() < 2 || new Row(0, fields).hasNumber()) {
      return false;
    }
    boolean weight = false;
    for (String field : fields) {
      weight |= fields.size() > 2 && ColumnNames.weightRank(field) > 0;
    }
    return !ColumnNames.ends(fields, weight).isEmpty()
        || (fields.size() == 3 && ColumnNames.weightRank(fields.get(2)) > 0);
  }

  /** Whether a row that names columns is not in truth a link between vertices of such names. */
  private static boolean isAboveData(List<Row> rows, int index) {
    Row row = rows.get(index);
    if (index + 1 < rows.size() && rows.get(index + 1).width() > row.width() + 1) {
      return false;
    }
    for (Row above : rows.subList(0, index)) {
      if (row.width() == 2 ? above.width() == 2 && index > 1 : isWeightedLink(above)) {
        return false;
      }
    }
    return row.width() > 2 || !sharesAnEnd(row, rows);
  }

  private static boolean isWeightedLink(Row row) {
    return row.width() == 3 && row.hasNumber(2) && row.hasNumber(0) && row.hasNumber(1);
  }

  private static boolean sharesAnEnd(Row row, List<Row> rows) {
    for (Row other : rows) {
      for (int end = 0; end < 2 && !other.fields().equals(row.fields()); end++) {
        if (other.field(end).equals(row.field(0)) || other.field(end).equals(row.field(1))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Sets aside the first rows if they are unlike the rest and name none of its vertices. */
  private void guessTitles() {
    Row typical = data.isEmpty() ? typical() : data.get(Math.max(data.size() / 2, data.size() - 2));
    while (data.size() > 1 && titles.size() < MOST_TITLES && isUnlike(data.get(0), typical)) {
      titles.add(data.get(0));
      data = data.subList(1, data.size());
    }
    Row last = titles.isEmpty() ? typical : titles.get(titles.size() - 1);
    if (!titles.isEmpty() && last.width() == typical.width() && !last.hasNumber()) {
      guessedHeader = titles.remove(titles.size() - 1);
      header = last.fields();
      hasHeaderRow = true;
    }
  }

  private boolean isUnlike(Row row, Row typical) {
    if (row.width() == 1) {
      return typical.width() > 1 && !NumberSyntax.isNumber(Text.words(row.field(0) + " .").get(0));
    }
    if (row.hasNumber(0) || sharesAnEnd(row, data)) {
      return false;
    }
    if (row.width() == typical.width()) {
      boolean stray = row.width() > 2 && typical.hasNumber(2) && !row.hasNumber(2);
      return stray || (!row.hasNumber() && (typical.hasNumber() || isWeakHeader(row, typical)));
    }
    boolean likeALink = row.width() == 3 && row.hasNumber(2);
    return typical.hasNumber(0) || (!likeALink && (typical.hasNumber() || row.width() > 2));
  }

  /** Such as node1,node2 above rows whose names are of another sort. */
  private static boolean isWeakHeader(Row row, Row typical) {
    String name = row.field(0);
    return !ColumnNames.ends(row.fields(), true).isEmpty()
        && (row.width() > 2
            || (name.length() > 3 && !typical.field(0).startsWith(name.substring(0, 3))));
  }
}
