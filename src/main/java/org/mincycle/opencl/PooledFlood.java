package org.mincycle.opencl;

import java.util.Optional;
import java.util.function.Supplier;
import org.jocl.CLException;
import org.mincycle.graph.flood.Flood;
import org.mincycle.graph.store.Adjacency;
import org.mincycle.lane.Lane;
import org.mincycle.opencl.driver.DeviceFault;
import org.mincycle.opencl.driver.DeviceInfo;
import org.mincycle.opencl.flood.FloodProgram;
import org.mincycle.opencl.flood.ResidentFlood;
import org.mincycle.opencl.kernel.Program;
import org.mincycle.work.IntList;

/**
 * A flood on one device of a pool: it takes turns with other runs, and reports the device's loss.
 */
final class PooledFlood implements Flood {
  /** List entries a second, each a 64-byte read, for each 32-bit min-plus step a second. */
  private static final double ENTRIES_PER_STEP = 1.0 / 500;

  private final DevicePool pool;
  private final Device device;
  private final Runnable onUse;
  private final Flood resident;

  private PooledFlood(DevicePool pool, Device device, Adjacency out, Adjacency in, Runnable onUse) {
    this.pool = pool;
    this.device = device;
    this.onUse = onUse;
    this.resident =
        inTurn(
            () -> {
              Program program = device.program("flood", FloodProgram::trusted);
              return new ResidentFlood(device.executor, program, out, in);
            });
  }

  /** None if the device is too small, is likely to be slower than this rate, or fails at once. */
  static Optional<Flood> open(
      DevicePool pool,
      Device device,
      Adjacency out,
      Adjacency in,
      double leastRate,
      Runnable onUse) {
    DeviceInfo info = device.hardware.info();
    long memory = device.executor.capacity(Lane.BITS_8).entries();
    // The guess is rough, and the search measures, so it need only be near.
    if (4 * ENTRIES_PER_STEP * device.rate < leastRate
        || !ResidentFlood.fits(out, memory, info.largestAllocation())) {
      return Optional.empty();
    }
    try {
      return Optional.of(new PooledFlood(pool, device, out, in, onUse));
    } catch (Lost lost) {
      return Optional.empty();
    }
  }

  private <T> T inTurn(Supplier<T> call) {
    pool.lock.lock();
    try {
      pool.requireOpen();
      return call.get();
    } catch (CLException | DeviceFault failure) {
      device.failed(failure);
      throw new Lost();
    } finally {
      pool.lock.unlock();
    }
  }

  @Override
  public void start(IntList forward, IntList backward, IntList barred) {
    inTurn(
        () -> {
          resident.start(forward, backward, barred);
          return this;
        });
  }

  @Override
  public boolean grow(boolean forwards, long[] open, long[] met) {
    boolean grew = inTurn(() -> resident.grow(forwards, open, met));
    onUse.run();
    return grew;
  }

  @Override
  public void close() {
    pool.lock.lock();
    try {
      resident.close();
    } finally {
      pool.lock.unlock();
    }
  }
}
