package org.mincycle.spark.dense;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Matrix;

/** The walks from an eliminated band of vertices to the later ones, packed for the network. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Panel(Lane lane, int rows, int columns, byte[] bytes) implements Serializable {
  /** Its entries are yet to be {@link #put}. */
  Panel(Lane lane, int rows, int columns) {
    this(lane, rows, columns, new byte[Math.toIntExact((long) rows * columns * lane.bytes())]);
  }

  void put(int firstColumn, Matrix walks) {
    ByteBuffer place = ByteBuffer.wrap(bytes).position(firstColumn * lane.bytes());
    walks.copyTo(place.order(ByteOrder.LITTLE_ENDIAN), columns);
  }

  Matrix unpack() {
    Matrix walks = Matrix.zeros(lane, rows, columns);
    walks.copyFrom(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), columns);
    return walks;
  }
}
