package org.mincycle.opencl.queue;

import java.util.Arrays;
import java.util.List;
import org.mincycle.matrix.Block;

/**
 * One call of a kernel function, with the arguments that {@code kernels/common.cl} describes.
 *
 * @param sizes height, length, depth, and the bytes of a source's entries
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Launch(
    String function, List<Window> windows, long[] items, int[] sizes, long[] given, double steps) {

  /** Where a block lies in a buffer, counted in entries. */
  record Window(DeviceBuffer buffer, int offset, int stride) {
    static Window of(Block block, DeviceBuffer buffer) {
      int stride = DeviceBuffer.stride(block.lane(), block.storage().columns);
      return new Window(buffer, 0, stride).from(block.row(), block.column());
    }

    Window from(int row, int column) {
      return new Window(buffer, Math.toIntExact(offset + (long) row * stride + column), stride);
    }
  }

  Object[] arguments() {
    Object[] arguments = new Object[8];
    int[] offsets = new int[4];
    int[] strides = new int[4];
    for (int i = 0; i < 4; i++) {
      Window window = windows.get(Math.min(i, windows.size() - 1));
      arguments[i] = window.buffer.memory;
      offsets[i] = window.offset;
      strides[i] = window.stride;
    }
    arguments[4] = offsets;
    arguments[5] = strides;
    arguments[6] = Arrays.copyOf(sizes, 4);
    arguments[7] = Arrays.copyOf(given, 4);
    return arguments;
  }
}
