package org.mincycle.io.format.array;

import org.mincycle.graph.Graph;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.ByteSource;

/** A dense matrix saved by NumPy. */
public final class NpyReader implements GraphReader {
  private final ReadContext input;

  public NpyReader(ReadContext input) {
    this.input = input;
  }

  @Override
  public Graph next() {
    ByteSource bytes = input.bytes;
    NpyHeader header = NpyHeader.read(bytes).require(2);
    Graph graph =
        DenseArray.read(
            input,
            header,
            (index, row) -> bytes.fill(row.bytes, 0, row.bytes.length) == row.bytes.length,
            0);
    if (bytes.read() >= 0) {
      throw new BadInput(0, "more data follows the matrix");
    }
    return graph;
  }
}
