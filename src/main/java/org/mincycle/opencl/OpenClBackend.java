package org.mincycle.opencl;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.Lock;
import java.util.function.Consumer;
import org.jocl.CLException;
import org.jspecify.annotations.Nullable;
import org.mincycle.matrix.Backend;
import org.mincycle.matrix.CpuBackend;
import org.mincycle.matrix.Tiling;
import org.mincycle.matrix.Tiling.Tile;
import org.mincycle.work.Cancelled;
import org.mincycle.work.MissingResource;
import org.mincycle.work.Parallel;

/**
 * The products on a pool's devices, for one run.
 *
 * <p>All stations take tiles from one queue, so a faster device does more of them. The tile of a
 * device that fails goes back into the queue.
 */
public final class OpenClBackend extends OperationBackend {
  /** The CPU finishes fewer steps than this in the time that a device takes to answer. */
  private static final long STEPS_WORTH_A_DEVICE = 1 << 21;

  private final DevicePool pool;
  private final @Nullable Backend fallback;
  private final Consumer<String> warnings;
  private final Set<Device> used = ConcurrentHashMap.newKeySet();
  private final Set<Device> reported = new HashSet<>();

  OpenClBackend(DevicePool pool, @Nullable Backend fallback, Consumer<String> warnings) {
    this.pool = pool;
    this.fallback = fallback;
    this.warnings = warnings;
  }

  /** The names of the devices that have finished a tile for this backend. */
  public List<String> devicesUsed() {
    List<String> names = new ArrayList<>();
    for (Device device : pool.devices()) {
      if (used.contains(device)) {
        names.add(device.hardware.info().name());
      }
    }
    return names;
  }

  @Override
  void execute(Operation operation) {
    Cancelled.check();
    double steps = (double) operation.rows() * operation.columns() * operation.depth();
    if (steps == 0) {
      operation.computeOn(new CpuBackend(Parallel.SERIAL), operation.whole());
    } else if (fallback != null && steps < STEPS_WORTH_A_DEVICE) {
      operation.computeOn(fallback, operation.whole());
    } else {
      Lock open = pool.holdOpen();
      try {
        share(operation);
      } finally {
        open.unlock();
      }
    }
  }

  private void share(Operation operation) {
    Tiling tiles = TileRunner.tiling(operation, pool.devices().get(0).hardware);
    Deque<Tile> pending = new ConcurrentLinkedDeque<>();
    for (int i = 0; i < tiles.count(); i++) {
      pending.add(tiles.tile(i));
    }
    Thread caller = Thread.currentThread();
    while (!pending.isEmpty()) {
      List<Device> devices = pool.working();
      if (devices.isEmpty()) {
        finishWithoutDevices(operation, pending, tiles.count());
        break;
      }
      int workers = Math.min(pending.size(), devices.size() * Device.STATIONS);
      new Parallel(workers)
          .forEach(
              workers,
              index ->
                  work(devices.get(index % devices.size()), operation, tiles, pending, caller));
      if (!pool.working().isEmpty()) {
        reportFaults("another device");
      }
    }
  }

  private void work(
      Device device, Operation operation, Tiling tiles, Deque<Tile> pending, Thread caller) {
    DeviceQueue station = device.borrow(caller);
    Tile tile = null;
    try {
      Program program = device.program(operation.kernel, station);
      TileRunner runner = new TileRunner(station, program, operation, tiles, caller);
      while (device.fault() == null && (tile = pending.poll()) != null) {
        // The first tile always runs, so that a forced device is really used.
        if ((tile.row() == 0 && tile.column() == 0) || operation.needs(tile)) {
          runner.compute(tile);
          used.add(device);
        }
      }
    } catch (CLException | DeviceFault failure) {
      device.retire(failure);
      if (tile != null) {
        pending.addFirst(tile);
      }
    } finally {
      device.giveBack(station);
    }
  }

  private void finishWithoutDevices(Operation operation, Deque<Tile> pending, int tiles) {
    if (fallback == null) {
      throw new MissingResource(
          String.join("; ", pool.devices().stream().map(Device::fault).toList()));
    }
    reportFaults("the CPU");
    for (Tile tile : pending.size() == tiles ? List.of(operation.whole()) : pending) {
      operation.computeOn(fallback, tile);
    }
  }

  private synchronized void reportFaults(String successor) {
    for (Device device : pool.devices()) {
      if (device.fault() != null && reported.add(device)) {
        warnings.accept(device.fault() + "; its work moves to " + successor);
      }
    }
  }
}
