package org.mincycle.io.detect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.context.Format;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.context.ReadSettings;
import org.mincycle.io.format.list.AdjacencyLayout;
import org.mincycle.io.format.list.AdjacencyListReader;
import org.mincycle.io.format.list.ArrowListReader;
import org.mincycle.io.format.list.EdgeIndexReader;
import org.mincycle.io.format.list.EdgeListReader;
import org.mincycle.io.format.matrix.MatrixLayout;
import org.mincycle.io.format.matrix.MatrixLayouts;
import org.mincycle.io.format.matrix.Rectangles;
import org.mincycle.io.format.matrix.TextMatrixReader;
import org.mincycle.io.format.matrix.ThreeByThree;
import org.mincycle.io.table.TableSample;
import org.mincycle.io.text.Fields;
import org.mincycle.message.Setting;

/**
 * Chooses among the meanings that rows of names and numbers can have. Each must account for the
 * whole sample: every row and column, and the header's fit with the body.
 */
final class TableReadings {
  private TableReadings() {}

  /**
   * The reader of the table that comes next.
   *
   * @param stated the format, if the options or the file's name give it
   * @param array whether a program wrote the rows as an array
   */
  static GraphReader reader(ReadContext input, @Nullable Format stated, boolean array) {
    TableSample table = new TableSample(input);
    ReadSettings options = input.options;
    boolean byColumns = !options.columns.isEmpty();
    boolean open = stated == null || !stated.isTable();
    if (stated == Format.MATRIX || (open && (options.bipartite() || table.comments.octaveMatrix))) {
      return matrix(input, table, MatrixLayouts.fit(table, options));
    }
    if (!byColumns
        && options.delimiter == null
        && isListOfLinks(stated)
        && ArrowListReader.accountsFor(table)) {
      input.reportAs(Format.EDGE_LIST);
      return new ArrowListReader(input, table);
    }
    boolean free = open && !byColumns && options.countLine == null;
    if (stated == Format.ADJACENCY_LIST
        || (free && options.header == null && AdjacencyLayout.accountsFor(table))) {
      input.reportAs(Format.ADJACENCY_LIST);
      return new AdjacencyListReader(input, table);
    }
    free = open && !byColumns && options.weight == null && !ThreeByThree.isTriangle(table, input);
    MatrixLayout square = free ? MatrixLayouts.fit(table, options) : null;
    if (square != null && EdgeListReader.mayAccountFor(table)) {
      input.noteAssumption("read a square matrix; if its rows are links, use " + Setting.COLUMNS);
    }
    if (square != null || (free && ThreeByThree.isMatrix(table, array, input))) {
      return matrix(input, table, square);
    }
    if (stated == Format.EDGE_INDEX
        || (free && options.header == null && EdgeIndexReader.accountsFor(table))) {
      input.reportAs(Format.EDGE_INDEX);
      return new EdgeIndexReader(input, table);
    }
    if (free && (Rectangles.accountFor(table, options) || !EdgeListReader.accountsFor(table))) {
      // Its reader says why it is no adjacency matrix, and which options give it a meaning.
      return matrix(input, table, null);
    }
    if (table.delimiter != Fields.BLANKS) {
      input.reportAs(table.delimiter == '\t' ? Format.TSV : Format.CSV);
    } else {
      input.reportAs(open ? Format.EDGE_LIST : Objects.requireNonNull(stated));
    }
    return new EdgeListReader(input, table);
  }

  private static boolean isListOfLinks(@Nullable Format stated) {
    return stated != Format.ADJACENCY_LIST && stated != Format.EDGE_INDEX;
  }

  private static GraphReader matrix(
      ReadContext input, TableSample table, @Nullable MatrixLayout layout) {
    input.reportAs(Format.MATRIX);
    return new TextMatrixReader(input, table, layout);
  }
}
