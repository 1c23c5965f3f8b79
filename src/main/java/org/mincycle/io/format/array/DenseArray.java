package org.mincycle.io.format.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mincycle.graph.Graph;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.MatrixSink;
import org.mincycle.io.sink.VertexNames;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Limits;
import org.mincycle.work.Parallel;

/** A binary matrix that is stored whole. Threads take rows in turn and pack them side by side. */
final class DenseArray {
  /** Where the stored rows come from, in order. */
  interface Rows {
    /** Fills the row's bytes, or returns false if the data has ended. */
    boolean fill(int index, NpyRow row);
  }

  private final Rows source;
  private int rowsRead;

  private DenseArray(Rows source) {
    this.source = source;
  }

  /** The graph, with its vertices numbered from the first. */
  static Graph read(ReadContext input, NpyHeader header, Rows source, int firstName) {
    MatrixSink.checkSize(header.rows(), header.columns(), 0, input);
    int rows = (int) header.rows();
    int columns = (int) header.columns();
    int length = header.fortran() ? rows : columns;
    int count = length == 0 ? 0 : header.fortran() ? columns : rows;
    if ((long) length * header.width() > Limits.LINE_BYTES) {
      throw new BadInput(0, "a row is longer than the limit of 1 GB");
    }
    DenseArray array = new DenseArray(source);
    MatrixSink sink =
        new MatrixSink(input, length, MatrixSink.Layout.UNSTATED, header.fortran(), "0");
    Parallel parallel = sink.isHeldAsMatrix() ? input.parallel : Parallel.SERIAL;
    for (NpyRow used :
        parallel
            .forSteps((long) rows * columns)
            .forEach(
                count,
                () -> new NpyRow(header, length, input, "0"),
                (row, turn) -> {
                  int index = array.readRow(row, count);
                  if (sink.isHeldAsMatrix() && row.holdsDoubles()) {
                    sink.addRow(index, row.decodeDoubles(index));
                  } else {
                    sink.addRow(index, row.decode(index));
                  }
                })) {
      sink.takeMarks(used.marks);
    }
    return sink.finish(VertexNames.from(firstName, rows), rows, columns);
  }

  private synchronized int readRow(NpyRow row, int count) {
    if (!source.fill(rowsRead, row)) {
      throw new BadInput(
          0, "ends after " + rowsRead + " of " + count + " rows; it may be truncated");
    }
    return rowsRead++;
  }

  /** Of several matrices, the one that is named, or else the only one that can be a graph. */
  static String choose(Map<String, List<Long>> shapes, ReadContext input) {
    List<String> likely = new ArrayList<>();
    shapes.forEach(
        (name, shape) -> {
          boolean square = shape.get(0).equals(shape.get(1));
          if (shape.get(0) > 1 && shape.get(1) > 1 && (square || input.options.bipartite())) {
            likely.add(name);
          }
        });
    return input.choose(List.copyOf(shapes.keySet()), likely, "matrices");
  }
}
