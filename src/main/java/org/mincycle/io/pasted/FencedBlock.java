package org.mincycle.io.pasted;

import org.mincycle.Note;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.ByteSource;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.RewrittenText;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;

/** The first fenced block of a Markdown text, with empty lines in place of those before it. */
public final class FencedBlock extends RewrittenText {
  private final ReadContext input;
  private final Lines lines;
  private int fences;
  private long others;

  private FencedBlock(ReadContext input) {
    this.input = input;
    this.lines = input.lines;
  }

  /** Whether a fence opens before any table, and outside any quoted field or markup. */
  public static boolean isIn(Sample sample) {
    for (String text : sample.texts()) {
      if (isFence(text)) {
        return true;
      }
      if (RuledTable.isRule(text) && text.contains("|")) {
        return false;
      }
      if (Text.split(text, '"').size() % 2 == 0
          || text.strip().startsWith("<")
          || text.contains("{")) {
        return false;
      }
    }
    return false;
  }

  public static void unwrap(ReadContext input) {
    input.replaceBytes(new ByteSource(new FencedBlock(input)));
    input.transcoded = true;
  }

  private static boolean isFence(String text) {
    String line = text.strip();
    return (line.startsWith("```") && line.lastIndexOf('`') < 6 && Text.words(line).size() <= 2)
        || line.equals("~~~");
  }

  @Override
  protected boolean writeMore() {
    if (!lines.nextLine()) {
      if (fences == 1) {
        input.noteAssumption("the fenced block is never closed; the file may be truncated");
      }
      if (others > 0) {
        input.note(
            Note.Kind.DATA_UNUSED,
            "skipped " + Text.plural(others, "line") + " outside the fenced block",
            others);
      }
      return false;
    }
    String line = input.decode(lines.text, lines.start, lines.end);
    if (isFence(line)) {
      if (++fences > 2) {
        throw lines.fault("a second fenced block starts here; keep one graph in a file");
      }
    } else if (fences == 1) {
      out.append(line);
    } else if (!line.isBlank()) {
      others++;
    }
    out.append(fences < 2 ? "\n" : "");
    return true;
  }
}
