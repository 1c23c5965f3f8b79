package org.mincycle.opencl;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jocl.CLException;
import org.jspecify.annotations.Nullable;
import org.mincycle.lane.Lane;
import org.mincycle.opencl.check.ProgramBuilder;
import org.mincycle.opencl.driver.DeviceInfo;
import org.mincycle.opencl.driver.Driver;
import org.mincycle.opencl.driver.Hardware;
import org.mincycle.opencl.kernel.Kernel;
import org.mincycle.opencl.kernel.KernelSettings;
import org.mincycle.opencl.kernel.Program;
import org.mincycle.opencl.queue.Executor;

/** One device of a pool, with its programs, each made on first use. The pool's lock guards it. */
final class Device {
  private static final Kernel YARDSTICK = new Kernel(Kernel.Family.MIN_PLUS, Lane.BITS_32);

  final Hardware hardware;
  final Executor executor;
  final ProgramBuilder builder;

  /** Steps a second: measured by the tuner, or else guessed. */
  final double rate;

  private final Map<String, Program> programs = new HashMap<>();
  private volatile @Nullable String fault;

  Device(Driver driver, Hardware hardware, KernelSettings settings, long memoryLimit) {
    this.hardware = hardware;
    this.executor = new Executor(driver, hardware, memoryLimit);
    this.builder = new ProgramBuilder(settings, executor);
    double measured = settings.tuning().rate(hardware.info(), YARDSTICK);
    this.rate = measured > 0 ? measured : hardware.estimatedRate();
  }

  /** Negative if this device is likely to be faster than the other. */
  int rankAgainst(Device other) {
    if (hardware.info().type() != other.hardware.info().type()) {
      return hardware.info().type().compareTo(other.hardware.info().type());
    }
    if (hardware.info().type() != DeviceInfo.Type.CPU
        && hardware.discrete() != other.hardware.discrete()) {
      return hardware.discrete() ? -1 : 1;
    }
    return Double.compare(other.rate, rate);
  }

  /** The kernel's program, which is built and checked if it is new. */
  Program program(Kernel kernel) {
    return program(kernel.name(), unused -> builder.trusted(kernel));
  }

  Program program(String name, Function<Executor, Program> build) {
    return programs.computeIfAbsent(name, unused -> build.apply(executor));
  }

  /**
   * Drops all that the device holds. It goes on with less memory if that may help, or else retires.
   */
  void failed(RuntimeException cause) {
    executor.reset();
    if (cause instanceof CLException refusal
        && Driver.isOutOfMemory(refusal)
        && executor.shrink()) {
      Driver.logFailure("allocating on " + hardware.info().label(), cause);
    } else if (fault == null) {
      fault = hardware.info().label() + " failed: " + cause.getMessage();
    }
  }

  /** Why the device was retired, or null while it works. */
  @Nullable String fault() {
    return fault;
  }

  void close() {
    executor.reset();
    for (Program program : programs.values()) {
      program.close();
    }
    programs.clear();
    executor.close();
  }
}
