package org.mincycle.spark.dense;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Matrix;

/** The walks from an eliminated band of vertices to the later ones, packed for the network. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Panel(Lane lane, int rows, int columns, byte[] bytes) implements Serializable {
  static Panel of(Matrix walks) {
    byte[] bytes = new byte[Math.toIntExact(walks.entries() * walks.lane().bytes())];
    walks.copyTo(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), walks.columns());
    return new Panel(walks.lane(), walks.rows(), walks.columns(), bytes);
  }

  Matrix unpack() {
    Matrix walks = Matrix.zeros(lane, rows, columns);
    walks.copyFrom(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), columns);
    return walks;
  }
}
