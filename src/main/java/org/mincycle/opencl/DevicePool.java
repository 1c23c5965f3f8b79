package org.mincycle.opencl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.jocl.CLException;
import org.jspecify.annotations.Nullable;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Backend;
import org.mincycle.work.MissingResource;

/** Open devices with their compiled kernels, shared by any number of runs and threads. */
public final class DevicePool implements AutoCloseable {
  private final List<Device> devices = new ArrayList<>();
  private final List<String> standingWarnings = new ArrayList<>();
  private final ReadWriteLock lifetime = new ReentrantReadWriteLock();
  private final boolean onlyTheBest;
  private final OpenClSettings settings;
  private volatile boolean closed;

  DevicePool(DeviceRequest request, Driver driver, Map<String, String> environment) {
    List<Hardware> chosen = Devices.select(Devices.all(driver), request);
    settings = OpenClSettings.of(environment, standingWarnings::add);
    onlyTheBest = request.wantsOnlyTheBest();
    for (Hardware hardware : chosen) {
      devices.add(new Device(driver, hardware, settings, request.memoryLimit()));
    }
    if (!SignalTrap.divisionByZeroThrows()) {
      standingWarnings.add(SignalTrap.WARNING);
    }
  }

  /**
   * Starts OpenCL. Nothing is compiled or allocated until it is needed.
   *
   * @throws Shortage if there is no OpenCL library, no platform, or no such device
   */
  public static DevicePool open(DeviceRequest request) {
    return new DevicePool(request, new Driver(), System.getenv());
  }

  /**
   * A backend for one run.
   *
   * @param fallback takes the products too small for a device, and all of them once every device
   *     has failed; without one, each product launches a kernel or throws a {@link MissingResource}
   * @param warnings called on the thread that uses the backend
   */
  public OpenClBackend backend(@Nullable Backend fallback, Consumer<String> warnings) {
    standingWarnings.forEach(warnings);
    return new OpenClBackend(this, fallback, warnings);
  }

  /** Builds a kernel ahead of its use. A failure is left for the backends to report. */
  public void prepareMinPlus(Lane lane) {
    Lock open = lifetime.readLock();
    open.lock();
    try {
      for (Device device : closed ? List.<Device>of() : working()) {
        DeviceQueue station = device.borrow(Thread.currentThread());
        try {
          device.program(new Kernel(Kernel.Family.MIN_PLUS, lane), station);
        } catch (CLException | DeviceFault failure) {
          device.retire(failure);
        } finally {
          device.giveBack(station);
        }
      }
    } finally {
      open.unlock();
    }
  }

  /** Keeps the pool from closing until the returned lock is unlocked. */
  Lock holdOpen() {
    Lock open = lifetime.readLock();
    open.lock();
    if (closed) {
      open.unlock();
      throw new IllegalStateException("the devices are closed");
    }
    return open;
  }

  List<Device> devices() {
    return devices;
  }

  /** The devices that should get work now. */
  List<Device> working() {
    List<Device> working = new ArrayList<>();
    for (Device device : devices) {
      if (device.fault() == null && (working.isEmpty() || !onlyTheBest)) {
        working.add(device);
      }
    }
    return working;
  }

  OpenClSettings settings() {
    return settings;
  }

  /** Waits for the products and builds under way, then releases every OpenCL object. */
  @Override
  public void close() {
    closed = true;
    Lock exclusive = lifetime.writeLock();
    exclusive.lock();
    try {
      for (Device device : devices) {
        device.close();
      }
    } finally {
      exclusive.unlock();
    }
  }
}
