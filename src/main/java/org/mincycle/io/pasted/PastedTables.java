package org.mincycle.io.pasted;

import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.Sample;

/** Takes the decoration off a table that was copied from a document or a console. */
public final class PastedTables {
  private PastedTables() {}

  /** Whether the text is an array as a program prints it. */
  public static boolean isArray(Sample sample) {
    return !sample.texts().isEmpty() && PrintedArray.isIn(sample);
  }

  /** Leaves the input as it is if the table is a plain one. */
  public static void tidy(Sample sample, ReadContext input) {
    if (isArray(sample)) {
      input.replaceByCsv(new PrintedArray(input));
    } else if (RuledTable.isIn(sample)) {
      input.replaceByCsv(new RuledTable(input));
    } else if (input.options.delimiter == null) {
      PrintedColumns.tidy(sample, input);
    }
  }
}
