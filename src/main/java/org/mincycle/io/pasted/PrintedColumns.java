package org.mincycle.io.pasted;

import java.util.ArrayList;
import java.util.List;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.ByteSource;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.NumberSyntax;
import org.mincycle.io.text.RewrittenText;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;

/**
 * Columns lined up with blanks, as pandas, R and PHYLIP print them, with their rules and footers.
 */
final class PrintedColumns extends RewrittenText {
  private static final String GAP = "  ";

  private final ReadContext input;
  private final Lines lines;

  /** The number of columns if names have blanks in them, so that only wider gaps separate; or 0. */
  private final int alignedWidth;

  /** Whether a long row goes on in indented lines of numbers. */
  private final boolean wrapped;

  /** Lines that were joined to the row under way, and are owed as empty ones. */
  private int joined;

  private long rowsBegun;

  private PrintedColumns(ReadContext input, int alignedWidth, boolean wrapped) {
    this.input = input;
    this.lines = input.lines;
    this.alignedWidth = alignedWidth;
    this.wrapped = wrapped;
  }

  /** Rewrites the text, if it is more than rows of words between blanks. */
  static void tidy(Sample sample, ReadContext input) {
    boolean decorated = sample.mentions("# A tibble") || sample.mentions("[,1]");
    List<String> rows = new ArrayList<>();
    for (String text : sample.texts()) {
      if (isDecoration(text)) {
        decorated = true;
      } else {
        rows.add(text);
        decorated |= isElided(text);
      }
    }
    boolean wrapped = isWrapped(rows);
    int width = wrapped ? 0 : alignedWidth(rows);
    if (width > 0) {
      input.replaceByCsv(new PrintedColumns(input, width, false));
    } else if (decorated || wrapped) {
      input.replaceBytes(new ByteSource(new PrintedColumns(input, 0, wrapped)));
    }
  }

  /** A rule, or a footer such as "[12 rows x 3 columns]". */
  private static boolean isDecoration(String text) {
    String line = text.strip();
    return (RuledTable.isRule(line) && !line.equals("---"))
        || (line.startsWith("[") && line.contains(" rows x ") && line.endsWith("columns]"))
        || (line.startsWith("(") && line.endsWith(" rows)"));
  }

  /** Dots in a delimited table are some field's text. */
  private static boolean isElided(String line) {
    boolean delimited =
        line.contains(",") || line.contains(";") || line.contains("\t") || line.contains("\"");
    return line.contains("...") && !delimited && isElided(Text.words(line));
  }

  private static boolean isElided(List<String> cells) {
    for (String cell : cells) {
      if (List.of("...", "…", "⋮").contains(cell)) {
        return true;
      }
    }
    return false;
  }

  static void refuseIfElided(List<String> cells, long line) {
    if (isElided(cells)) {
      throw elided(line);
    }
  }

  private static BadInput elided(long line) {
    return new BadInput(
        line, "this was printed with rows or columns left out; save the whole table to a file");
  }

  /**
   * PHYLIP: the number of rows, then each row's name and entries, on as many lines as they take.
   */
  private static boolean isWrapped(List<String> rows) {
    if (rows.size() < 3 || Text.count(rows.get(0).strip()) < 0 || continuesARow(rows.get(1))) {
      return false;
    }
    boolean any = false;
    for (String row : rows.subList(1, rows.size())) {
      any |= continuesARow(row);
      if (!continuesARow(row) && NumberSyntax.isNumber(Text.words(row).get(0))) {
        return false;
      }
    }
    return any;
  }

  private static boolean continuesARow(String line) {
    List<String> words = Text.words(line);
    return line.startsWith(" ") && !words.isEmpty() && NumberSyntax.isNumber(words.get(0));
  }

  /** The number of columns between gaps, if an early one has names of one word and of several. */
  private static int alignedWidth(List<String> rows) {
    if (rows.size() < 3 || !rows.get(1).contains(GAP)) {
      return 0;
    }
    int width = cells(rows.get(1)).size();
    int several = 0;
    int single = 0;
    for (String row : rows.subList(1, rows.size())) {
      List<String> cells = cells(row);
      if (cells.size() != width
          || row.contains("\t")
          || row.contains(",")
          || row.contains(";")
          || row.contains("\"")
          || row.contains("{")
          || row.contains(">")
          || row.contains(": ")) {
        return 0;
      }
      for (int column = 0;
          column
              < Math.min(
                  width, Text.count(cells.get(0)) < 0 || !rows.get(0).startsWith(" ") ? 2 : 3);
          column++) {
        List<String> words = Text.words(cells.get(column));
        if (words.size() > 1 && NumberSyntax.isNumber(words.get(0))) {
          return 0;
        }
        several |= words.size() > 1 ? 1 << column : 0;
        single |= words.size() == 1 ? 1 << column : 0;
      }
    }
    return width > 2 && (several & single) != 0 ? width : 0;
  }

  private static List<String> cells(String row) {
    List<String> cells = Text.split(row.replace(GAP, "\t"), '\t');
    cells.removeIf(String::isEmpty);
    return cells;
  }

  @Override
  protected boolean writeMore() {
    if (!lines.nextLine()) {
      return false;
    }
    String line = input.decode(lines.text, lines.start, lines.end);
    boolean comment = lines.startsComment();
    if (comment ? line.contains(" more rows") : isElided(line)) {
      throw elided(lines.number);
    }
    line = isDecoration(line) ? "" : line;
    if (alignedWidth > 0) {
      if (!comment && !line.isBlank()) {
        writeAligned(line);
      }
    } else if (wrapped && rowsBegun > 1 && continuesARow(line)) {
      out.append(line);
      joined++;
    } else {
      out.append("\n".repeat(lines.number > 1 ? joined + 1 : 0)).append(withoutIndexBrackets(line));
      joined = 0;
      rowsBegun += line.isBlank() || comment ? 0 : 1;
    }
    return true;
  }

  /** A header's names may stand just one blank apart, and it may have none for the rows' names. */
  private void writeAligned(String line) {
    List<String> cells = cells(line);
    if (rowsBegun++ == 0) {
      boolean indented = line.startsWith(" ");
      int named = alignedWidth - (indented ? 1 : 0);
      cells = cells.size() < named ? Text.words(line) : cells;
      if (indented && cells.size() == named) {
        cells.add(0, "");
      }
    }
    writeRow(cells, lines.number);
  }

  /** R marks an unnamed row as [1,] and an unnamed column as [,1]. */
  private static String withoutIndexBrackets(String line) {
    return line.strip().startsWith("[") && (line.contains("[,") || line.contains(",]"))
        ? line.replace("[,", "").replace(",]", "").replace("[", "").replace("]", "")
        : line;
  }
}
