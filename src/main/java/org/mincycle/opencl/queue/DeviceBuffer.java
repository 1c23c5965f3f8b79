package org.mincycle.opencl.queue;

import java.util.EnumMap;
import java.util.Map;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Tiling;

/** Memory on a device, and the commands that whoever uses it next must wait for. */
final class DeviceBuffer {
  private static final int LINE_BYTES = 64;

  final cl_mem memory;
  final long bytes;

  final Map<CommandQueues.Queue, CommandQueues.Command> lastUse =
      new EnumMap<>(CommandQueues.Queue.class);

  CommandQueues.@Nullable Command lastWrite;

  DeviceBuffer(cl_mem memory, long bytes) {
    this.memory = memory;
    this.bytes = bytes;
  }

  /** Rows start at a cache line, and never a large power of two apart, where they would collide. */
  static int stride(Lane lane, int columns) {
    int bytes = Tiling.roundUp(columns * lane.bytes(), LINE_BYTES);
    return (bytes % 1024 == 0 ? bytes + LINE_BYTES : bytes) / lane.bytes();
  }

  static long bytes(Lane lane, int rows, int columns) {
    return (long) rows * stride(lane, columns) * lane.bytes();
  }

  boolean isIdle() {
    for (CommandQueues.Command command : lastUse.values()) {
      if (!command.done) {
        return false;
      }
    }
    return true;
  }
}
