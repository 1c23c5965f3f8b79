package org.mincycle.io.pasted;

import java.util.List;
import org.mincycle.Note;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.RewrittenText;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;

/** A table with bars between its cells: Markdown's, or one that a database or library drew. */
final class RuledTable extends RewrittenText {
  private static final String BARS = "│┃║┆";
  private static final char FIRST_BOX_CHARACTER = '\u2500';
  private static final char LAST_BOX_CHARACTER = '\u257F';

  private final ReadContext input;
  private final Lines lines;
  private int width;
  private int rules;

  /** How many rows have come since an empty line or prose last broke into the table; or -1. */
  private long rowsAfterGap = -1;

  private long others;

  RuledTable(ReadContext input) {
    this.input = input;
    this.lines = input.lines;
  }

  /** A rule beside a row with bars, or nothing but rows between bars. */
  static boolean isIn(Sample sample) {
    List<String> texts = sample.texts();
    boolean enclosed = !texts.isEmpty();
    for (int i = 0; i < texts.size(); i++) {
      String line = withPlainBars(texts.get(i));
      enclosed &= line.length() > 1 && line.startsWith("|") && line.endsWith("|");
      if (i > 0
          && isRule(line)
          && !isRule(texts.get(i - 1))
          && withPlainBars(texts.get(i - 1)).contains("|")) {
        return true;
      }
    }
    return enclosed;
  }

  /** A line of nothing but dashes and the like, such as "|---|:-:|" or "+====+". */
  static boolean isRule(String line) {
    boolean stroke =
        line.contains("---")
            || line.contains("===")
            || line.contains("|-")
            || line.contains(":-")
            || line.contains("-:")
            || line.contains("-|");
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      boolean box = c >= FIRST_BOX_CHARACTER && c <= LAST_BOX_CHARACTER;
      if (!box && "|+-=: \t".indexOf(c) < 0) {
        return false;
      }
      stroke |= box && BARS.indexOf(c) < 0;
    }
    return stroke;
  }

  /** A console's table may come with the codes that coloured it. */
  private static String withoutColours(String line) {
    return line.indexOf('\033') < 0 ? line : line.replaceAll("\033\\[[0-9;]*m", "");
  }

  private static String withPlainBars(String line) {
    String plain = withoutColours(line).strip();
    for (int i = 0; i < BARS.length(); i++) {
      plain = plain.replace(BARS.charAt(i), '|');
    }
    return plain;
  }

  @Override
  protected boolean writeMore() {
    if (!lines.nextLine()) {
      if (others > 0) {
        input.note(
            Note.Kind.DATA_UNUSED,
            "skipped " + Text.plural(others, "line") + " outside the table",
            others);
      }
      return false;
    }
    String line = withPlainBars(input.decode(lines.text, lines.start, lines.end));
    if (line.isEmpty()) {
      rowsAfterGap = width > 0 ? 0 : -1;
    } else if (isRule(line)) {
      if (rowsAfterGap == 1 && rules > 0) {
        throw lines.fault("a second table starts above this rule; keep one graph in a file");
      }
      rules += width > 0 ? 1 : 0;
    } else if (!line.contains("|")) {
      others++;
      rowsAfterGap = width > 0 ? 0 : -1;
    } else {
      readRow(line);
    }
    return true;
  }

  private void readRow(String line) {
    List<String> cells = Text.split(line.replace("\\|", "\0"), '|');
    cells =
        cells.subList(
            line.startsWith("|") ? 1 : 0,
            cells.size() - (line.endsWith("|") && line.length() > 1 ? 1 : 0));
    PrintedColumns.refuseIfElided(cells, lines.number);
    if (cells.size() == 1 && width > 1) {
      // A footer across the table, which counts its rows.
      others++;
      return;
    }
    rowsAfterGap += rowsAfterGap < 0 ? 0 : 1;
    width = cells.size();
    cells.replaceAll(RuledTable::withoutEmphasis);
    writeRow(cells, lines.number);
  }

  private static String withoutEmphasis(String cell) {
    String text = cell.replace('\0', '|');
    for (String mark : List.of("**", "`")) {
      if (text.length() > 2 * mark.length() && text.startsWith(mark) && text.endsWith(mark)) {
        text = text.substring(mark.length(), text.length() - mark.length());
      }
    }
    return text;
  }
}
