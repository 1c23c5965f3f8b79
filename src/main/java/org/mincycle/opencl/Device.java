package org.mincycle.opencl;

import java.util.Map;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jocl.cl_context;
import org.jspecify.annotations.Nullable;
import org.mincycle.work.Cancelled;

/** One device of a pool: its context, its stations and its programs, each made on first use. */
final class Device {
  static final int STATIONS = 2;

  private static final long CANCEL_POLL_MILLISECONDS = 20;

  final Hardware hardware;
  private final Driver driver;
  private final ProgramBuilder builder;
  private final BlockingDeque<DeviceQueue> idle = new LinkedBlockingDeque<>();
  private final Map<String, Program> programs = new ConcurrentHashMap<>();
  private final Object building = new Object();
  private final AtomicReference<String> fault = new AtomicReference<>();
  private @Nullable cl_context context;

  Device(Driver driver, Hardware hardware, OpenClSettings settings, long memoryLimit) {
    this.driver = driver;
    this.hardware = hardware;
    this.builder = new ProgramBuilder(settings);
    // The display and the driver need some of the memory too.
    long budget = Math.min(memoryLimit, hardware.info().memoryBytes() / 4 * 3);
    for (int i = 0; i < (hardware.threadSafe() ? STATIONS : 1); i++) {
      idle.add(new DeviceQueue(driver, hardware, this, budget / STATIONS));
    }
  }

  synchronized cl_context context() {
    if (context == null) {
      context = driver.createContext(hardware);
    }
    return context;
  }

  /** Waits for a station, which another run may hold, unless the caller is interrupted. */
  DeviceQueue borrow(Thread caller) {
    try {
      DeviceQueue station = null;
      while (station == null) {
        if (caller.isInterrupted()) {
          throw new Cancelled();
        }
        station = idle.pollFirst(CANCEL_POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      }
      return station;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Cancelled();
    }
  }

  void giveBack(DeviceQueue station) {
    idle.addFirst(station);
  }

  /** The kernel's program, which is built and checked on this station if it is new. */
  Program program(Kernel kernel, DeviceQueue station) {
    String name = kernel.name();
    Program known = programs.get(name);
    if (known != null) {
      return known;
    }
    synchronized (building) {
      String failed = fault.get();
      if (failed != null) {
        throw new DeviceFault(failed);
      }
      Program program = programs.get(name);
      if (program == null) {
        program = builder.trusted(kernel, station);
        programs.put(name, program);
      }
      return program;
    }
  }

  /** Takes the device out of use for good. */
  void retire(RuntimeException cause) {
    fault.compareAndSet(null, hardware.info().label() + " failed: " + cause.getMessage());
  }

  /** Why the device was retired, or null while it works. */
  @Nullable String fault() {
    return fault.get();
  }

  /** Only when no station is borrowed. */
  synchronized void close() {
    for (DeviceQueue station : idle) {
      station.close();
    }
    for (Program program : programs.values()) {
      program.close();
    }
    programs.clear();
    if (context != null) {
      driver.release(context);
      context = null;
    }
  }
}
