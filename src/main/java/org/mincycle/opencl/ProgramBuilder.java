package org.mincycle.opencl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jocl.CLException;
import org.jocl.cl_program;

/** Gets a program that has passed its known-answer test, from the cache or from the compiler. */
final class ProgramBuilder {
  private final OpenClSettings settings;

  ProgramBuilder(OpenClSettings settings) {
    this.settings = settings;
  }

  /** The first that works of the tuned, the preferred and the portable shape. */
  Program trusted(Kernel kernel, DeviceQueue station) {
    Hardware device = station.hardware;
    boolean gpu = settings.usesGpuShape(device);
    List<KernelShape> ambitious = new ArrayList<>();
    KernelShape tuned = settings.tuning().shape(device.info(), kernel);
    if (tuned != null && tuned.isGpu() == gpu) {
      ambitious.add(tuned);
    }
    ambitious.add(KernelShape.preferred(kernel, device, gpu));
    for (KernelShape shape : ambitious) {
      try {
        return trusted(kernel, shape, station);
      } catch (CLException | DeviceFault unsuitable) {
        // If the fault is the device's and not the shape's, the last attempt reports it.
      }
    }
    return trusted(kernel, KernelShape.portable(kernel, device, gpu), station);
  }

  private Program trusted(Kernel kernel, KernelShape shape, DeviceQueue station) {
    Driver driver = station.driver;
    ProgramText text = ProgramText.of(kernel, shape);
    String key =
        String.join("\n", station.hardware.info().identity(), text.options(), text.source());
    Optional<byte[]> binary = settings.binaries().load(key);
    if (binary.isPresent()) {
      try {
        cl_program handle =
            driver.loadProgram(station.context(), station.hardware.id(), binary.get());
        return buildAndCheck(handle, text, kernel, shape, station);
      } catch (CLException | DeviceFault stale) {
        // Compiling afresh also replaces the binary.
      }
    }
    Program program = compile(kernel, shape, station);
    try {
      settings.binaries().store(key, driver.binary(program.handle()));
    } catch (CLException unavailable) {
      // Then the next run compiles too.
    }
    SignalTrap.reclaim();
    return program;
  }

  /** Builds from source, and leaves the cache alone. */
  static Program compile(Kernel kernel, KernelShape shape, DeviceQueue station) {
    ProgramText text = ProgramText.of(kernel, shape);
    cl_program handle = station.driver.createProgram(station.context(), text.source());
    return buildAndCheck(handle, text, kernel, shape, station);
  }

  private static Program buildAndCheck(
      cl_program handle, ProgramText text, Kernel kernel, KernelShape shape, DeviceQueue station) {
    Program program =
        Program.build(station.driver, station.hardware.id(), handle, text.options(), shape);
    try {
      // Odd, more than a register tile high and a vector wide, yet quick for an interpreter.
      new Trial(station, program).check(kernel, 11, 67, 19);
      return program;
    } catch (RuntimeException failure) {
      station.drain();
      program.close();
      throw failure;
    } finally {
      SignalTrap.reclaim();
    }
  }
}
