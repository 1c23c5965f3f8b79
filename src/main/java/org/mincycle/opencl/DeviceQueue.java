package org.mincycle.opencl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.Tiling;
import org.mincycle.opencl.TilePlan.Role;

/**
 * A command queue with buffers of its own, used by one thread at a time. While one station of a
 * device computes, the other transfers. Buffers are kept from one operation to the next.
 */
final class DeviceQueue {
  /** Beyond this, keeping panels saves too little to be worth memory that the host may need. */
  private static final long SHARED_PANEL_BYTES = 64L << 20;

  private static final long DISCRETE_PANEL_BYTES = 1L << 30;

  /** Up to this size, an extra copy costs less than the second command that mapping needs. */
  private static final int COPIED_BYTES = 1 << 16;

  final Driver driver;
  final Hardware hardware;
  private final Device device;
  private final Map<Role, cl_mem> buffers = new EnumMap<>(Role.class);
  private final Map<Role, Long> capacities = new EnumMap<>(Role.class);
  private ByteBuffer copied = nativeBuffer(COPIED_BYTES);
  private @Nullable cl_command_queue queue;
  private long budget;

  DeviceQueue(Driver driver, Hardware hardware, Device device, long budget) {
    this.driver = driver;
    this.hardware = hardware;
    this.device = device;
    this.budget = budget;
  }

  cl_context context() {
    return device.context();
  }

  cl_command_queue queue() {
    if (queue == null) {
      queue = driver.createQueue(context(), hardware.id());
    }
    return queue;
  }

  cl_mem buffer(Role role) {
    return Objects.requireNonNull(buffers.get(role));
  }

  /** Overwrites the start of a buffer with a matrix, its rows a stride apart. */
  void upload(Matrix matrix, Role role, int stride) {
    long bytes = (long) matrix.rows() * stride * matrix.lane().bytes();
    if (readyToCopy(bytes)) {
      matrix.copyTo(copied, stride);
      driver.write(queue(), buffer(role), bytes, copied);
    } else {
      ByteBuffer view = driver.map(queue(), buffer(role), bytes, true);
      matrix.copyTo(view, stride);
      driver.unmap(queue(), buffer(role), view);
    }
  }

  /** Overwrites a matrix with the start of a buffer, once all commands have succeeded. */
  void download(Matrix matrix, Role role, int stride) {
    long bytes = (long) matrix.rows() * stride * matrix.lane().bytes();
    if (readyToCopy(bytes)) {
      driver.read(queue(), buffer(role), bytes, copied);
      matrix.copyFrom(copied, stride);
    } else {
      ByteBuffer view = driver.map(queue(), buffer(role), bytes, false);
      matrix.copyFrom(view, stride);
      driver.unmap(queue(), buffer(role), view);
    }
  }

  /** False if the bytes are to be mapped. JOCL awaits each unmapping on a thread of its own. */
  private boolean readyToCopy(long bytes) {
    if (bytes > copied.capacity() && !hardware.threadSafe()) {
      copied = nativeBuffer(Math.toIntExact(bytes));
    }
    return bytes <= copied.capacity();
  }

  private static ByteBuffer nativeBuffer(int bytes) {
    return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
  }

  TilePlan plan(Operation operation, KernelShape shape, Tiling tiles) {
    long panelLimit = hardware.discrete() ? DISCRETE_PANEL_BYTES : SHARED_PANEL_BYTES;
    return TilePlan.fit(
        operation, shape, tiles, budget, hardware.info().largestAllocation(), panelLimit);
  }

  /** Makes every buffer large enough, without ever holding more than the budget. */
  void provide(TilePlan plan) {
    long grown = 0;
    boolean enough = true;
    for (Role role : Role.values()) {
      grown += Math.max(capacities.getOrDefault(role, 0L), plan.bytes(role));
      enough &= capacities.getOrDefault(role, 0L) >= plan.bytes(role);
    }
    if (enough) {
      return;
    }
    drain();
    for (Role role : Role.values()) {
      if (grown > budget || capacities.getOrDefault(role, 0L) < plan.bytes(role)) {
        free(role);
      }
    }
    for (Role role : Role.values()) {
      if (!buffers.containsKey(role)) {
        buffers.put(role, driver.createBuffer(context(), plan.bytes(role)));
        capacities.put(role, plan.bytes(role));
      }
    }
  }

  /** From now on, plans for half of what could not be had. */
  void shrinkBelow(TilePlan failed) {
    freeAll();
    budget = failed.totalBytes() / 2;
  }

  /** Waits until no command of this station is under way. */
  void drain() {
    if (queue != null) {
      driver.drain(queue);
    }
  }

  void close() {
    freeAll();
    if (queue != null) {
      driver.release(queue);
      queue = null;
    }
  }

  private void freeAll() {
    drain();
    for (Role role : Role.values()) {
      free(role);
    }
  }

  private void free(Role role) {
    cl_mem buffer = buffers.remove(role);
    capacities.remove(role);
    if (buffer != null) {
      driver.release(buffer);
    }
  }
}
