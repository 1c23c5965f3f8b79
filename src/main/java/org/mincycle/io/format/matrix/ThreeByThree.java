package org.mincycle.io.format.matrix;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.table.Row;
import org.mincycle.io.table.TableSample;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Cells;
import org.mincycle.io.text.NumberSyntax;
import org.mincycle.message.Setting;

/** Three rows of three numbers with an even diagonal may be a matrix, or three links. */
public final class ThreeByThree {
  private static final String THREE_LINKS =
      "read three links; if they are a 3 by 3 matrix, say " + Setting.FORMAT.to("matrix");

  private ThreeByThree() {}

  /**
   * Whether the table is such a matrix; a doubt is noted or refused.
   *
   * @param array whether a program printed the rows as an array
   */
  public static boolean isMatrix(TableSample table, boolean array, ReadContext input) {
    int titles = table.rows.size() - 3;
    if (!table.whole
        || titles < 0
        || titles > 1
        || (titles == 1 && table.rows.get(0).width() > 1)) {
      return false;
    }
    List<Row> body = table.rows.subList(titles, table.rows.size());
    boolean binary = true;
    boolean symmetric = true;
    for (int i = 0; i < 3; i++) {
      Row row = body.get(i);
      if (row.width() != 3 || !row.field(i).equals(body.get(0).field(0))) {
        return false;
      }
      for (String cell : row.fields()) {
        if (!Cells.isNumber(cell) && !Cells.isBlank(cell) && !cell.equals(input.options.absent)) {
          return false;
        }
        binary &= cell.equals("0") || cell.equals("1");
      }
      symmetric &= row.field((i + 1) % 3).equals(body.get((i + 1) % 3).field(i));
    }
    Decimal corner = new Decimal();
    if (input.options.absent != null
        || NumberSyntax.parse(body.get(0).field(0), corner) != NumberSyntax.PLAIN) {
      return true;
    }
    if (corner.signum() != 0) {
      return false;
    }
    if (array || (titles > 0 && binary)) {
      return true;
    }
    if (binary || symmetric) {
      String advice = Setting.FORMAT.to("matrix") + " or " + Setting.FORMAT.to("edgelist");
      throw new BadInput(body.get(0).line(), "this may be a matrix or three links; say " + advice);
    }
    input.noteAssumption(THREE_LINKS);
    return false;
  }

  /** Whether three numbered rows under pandas' 0,1,2 are the links of a triangle, with a note. */
  public static boolean isTriangle(TableSample table, ReadContext input) {
    if (!table.whole || table.rows.size() != 4) {
      return false;
    }
    Row header = table.rows.get(0);
    if (!header.fields().equals(List.of("", "0", "1", "2"))
        && !(header.fields().equals(List.of("0", "1", "2")) && header.opening() == ' ')) {
      return false;
    }
    Set<Set<String>> pairs = new HashSet<>();
    Set<String> names = new HashSet<>();
    boolean loops = false;
    for (int i = 1; i <= 3; i++) {
      Row row = table.rows.get(i);
      if (row.width() != 4 || row.field(1).equals(row.field(2))) {
        return false;
      }
      pairs.add(Set.of(row.field(1), row.field(2)));
      names.addAll(row.fields().subList(1, 3));
      loops |= !Cells.isZero(row.field(i));
    }
    boolean triangle = loops && pairs.size() == 3 && names.size() == 3;
    if (triangle) {
      input.noteAssumption(THREE_LINKS);
    }
    return triangle;
  }
}
