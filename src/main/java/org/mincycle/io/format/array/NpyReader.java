package org.mincycle.io.format.array;

import org.mincycle.graph.Graph;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.MatrixSink;
import org.mincycle.io.sink.VertexNames;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Limits;
import org.mincycle.work.Parallel;

/** A dense matrix saved by NumPy. Threads take rows in turn and pack them side by side. */
public final class NpyReader implements GraphReader {
  private final ReadContext input;
  private int rowsRead;

  public NpyReader(ReadContext input) {
    this.input = input;
  }

  @Override
  public Graph next() {
    NpyHeader header = NpyHeader.read(input.bytes);
    MatrixSink.checkSize(header.rows(), header.columns(), 0, input);
    int rows = (int) header.rows();
    int columns = (int) header.columns();
    int length = header.fortran() ? rows : columns;
    int count = length == 0 ? 0 : header.fortran() ? columns : rows;
    if ((long) length * header.width() > Limits.LINE_BYTES) {
      throw new BadInput(0, "a row is longer than the limit of 1 GB");
    }
    MatrixSink sink =
        new MatrixSink(input, length, MatrixSink.Layout.UNSTATED, header.fortran(), "0");
    Parallel parallel = sink.isHeldAsMatrix() ? input.parallel : Parallel.SERIAL;
    parallel
        .forSteps((long) rows * columns)
        .forEach(
            count,
            () -> new NpyRow(header, length, input.options),
            (row, turn) -> {
              int index = readRow(row.bytes, count);
              if (sink.isHeldAsMatrix() && row.holdsDoubles()) {
                sink.addRow(index, row.decodeDoubles(index));
              } else {
                sink.addRow(index, row.decode(index));
              }
            });
    if (input.bytes.read() >= 0) {
      throw new BadInput(0, "more data follows the matrix");
    }
    return sink.finish(VertexNames.from(0, rows), rows, columns);
  }

  private synchronized int readRow(byte[] bytes, int count) {
    if (input.bytes.fill(bytes, 0, bytes.length) < bytes.length) {
      throw new BadInput(
          0, "ends after " + rowsRead + " of " + count + " rows; it may be truncated");
    }
    return rowsRead++;
  }
}
