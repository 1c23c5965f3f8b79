package org.mincycle.matrix;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;

/** Copies a matrix's rows to and from the bytes that a device or a file takes. */
final class RowCodec {
  private RowCodec() {}

  static void export(Matrix matrix, ByteBuffer buffer, int stride) {
    int offset = matrix.columnOffset();
    int count = matrix.columns();
    ByteBuffer bytes = buffer.slice();
    ShortBuffer shorts = buffer.asShortBuffer();
    IntBuffer ints = buffer.asIntBuffer();
    LongBuffer longs = buffer.asLongBuffer();
    for (int row = 0; row < matrix.rows(); row++) {
      Object array = matrix.rowArray(row);
      switch (matrix.lane()) {
        case BITS_8 -> bytes.put(row * stride, (byte[]) array, offset, count);
        case BITS_16 -> shorts.put(row * stride, (short[]) array, offset, count);
        case BITS_32 -> ints.put(row * stride, (int[]) array, offset, count);
        case BITS_64 -> longs.put(row * stride, (long[]) array, offset, count);
      }
    }
  }

  static void load(Matrix matrix, ByteBuffer buffer, int stride) {
    int offset = matrix.columnOffset();
    int count = matrix.columns();
    ByteBuffer bytes = buffer.slice();
    ShortBuffer shorts = buffer.asShortBuffer();
    IntBuffer ints = buffer.asIntBuffer();
    LongBuffer longs = buffer.asLongBuffer();
    for (int row = 0; row < matrix.rows(); row++) {
      Object array = matrix.rowArray(row);
      switch (matrix.lane()) {
        case BITS_8 -> bytes.get(row * stride, (byte[]) array, offset, count);
        case BITS_16 -> shorts.get(row * stride, (short[]) array, offset, count);
        case BITS_32 -> ints.get(row * stride, (int[]) array, offset, count);
        case BITS_64 -> longs.get(row * stride, (long[]) array, offset, count);
      }
    }
  }
}
