package org.mincycle.opencl.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jocl.CLException;
import org.jocl.cl_program;
import org.mincycle.opencl.driver.DeviceFault;
import org.mincycle.opencl.driver.Driver;
import org.mincycle.opencl.driver.Hardware;
import org.mincycle.opencl.driver.SignalTrap;
import org.mincycle.opencl.kernel.Kernel;
import org.mincycle.opencl.kernel.KernelSettings;
import org.mincycle.opencl.kernel.KernelShape;
import org.mincycle.opencl.kernel.Program;
import org.mincycle.opencl.kernel.ProgramText;
import org.mincycle.opencl.queue.Executor;

/** Gets a program that has passed its known-answer test, from the cache or from the compiler. */
public final class ProgramBuilder {
  private final KernelSettings settings;
  private final Executor executor;

  public ProgramBuilder(KernelSettings settings, Executor executor) {
    this.settings = settings;
    this.executor = executor;
  }

  /** The first that works of the tuned, the preferred and the portable shape. */
  public Program trusted(Kernel kernel) {
    Hardware device = executor.hardware;
    boolean gpu = settings.usesGpuShape(device);
    List<KernelShape> ambitious = new ArrayList<>();
    KernelShape tuned = settings.tuning().shape(device.info(), kernel);
    if (tuned != null && tuned.isGpu() == gpu) {
      ambitious.add(tuned);
    }
    ambitious.add(KernelShape.preferred(kernel, device, gpu));
    for (KernelShape shape : ambitious) {
      try {
        return trusted(kernel, shape);
      } catch (CLException | DeviceFault unsuitable) {
        // If the fault is the device's and not the shape's, the last attempt reports it.
        Driver.logFailure("kernel " + kernel.name() + " with " + shape.text(), unsuitable);
      }
    }
    return trusted(kernel, KernelShape.portable(kernel, device, gpu));
  }

  private Program trusted(Kernel kernel, KernelShape shape) {
    ProgramText text = ProgramText.of(kernel, shape);
    String key =
        String.join("\n", executor.hardware.info().identity(), text.options(), text.source());
    Optional<byte[]> binary = settings.binaries().load(key);
    if (binary.isPresent()) {
      try {
        cl_program handle =
            executor.driver.loadProgram(executor.context(), executor.hardware.id(), binary.get());
        return buildAndCheck(handle, text, kernel, shape);
      } catch (CLException | DeviceFault stale) {
        // Compiling afresh also replaces the binary.
        Driver.logFailure("the cached kernel " + kernel.name(), stale);
      }
    }
    Program program = compile(kernel, shape);
    try {
      settings.binaries().store(key, program.binary());
    } catch (CLException unavailable) {
      Driver.logFailure("caching kernel " + kernel.name(), unavailable);
    }
    SignalTrap.reclaim();
    return program;
  }

  /** Builds from source, and leaves the cache alone. */
  public Program compile(Kernel kernel, KernelShape shape) {
    ProgramText text = ProgramText.of(kernel, shape);
    cl_program handle = executor.driver.createProgram(executor.context(), text.source());
    return buildAndCheck(handle, text, kernel, shape);
  }

  private Program buildAndCheck(
      cl_program handle, ProgramText text, Kernel kernel, KernelShape shape) {
    Program program =
        new Program(executor.driver, executor.hardware.id(), handle, text.options(), shape);
    try {
      checkPatiently(kernel, program);
      return program;
    } catch (RuntimeException failure) {
      program.close();
      throw failure;
    } finally {
      SignalTrap.reclaim();
    }
  }

  /** One refusal for want of resources may be chance, and must not cost the run its best shape. */
  private void checkPatiently(Kernel kernel, Program program) {
    for (boolean first = true; ; first = false) {
      try {
        check(kernel, program);
        return;
      } catch (CLException failure) {
        executor.reset();
        if (!first || !Driver.isOutOfMemory(failure)) {
          throw failure;
        }
        Driver.logFailure("checking kernel " + kernel.name(), failure);
      }
    }
  }

  /** More than a work-group each way, then more than a slab deep; all with ragged edges. */
  private void check(Kernel kernel, Program program) {
    KernelShape shape = program.shape;
    TrialBackend trial = new TrialBackend(executor, program);
    trial.check(kernel, shape.groupRows() + 3, shape.groupColumns() + 7, 3);
    trial.check(kernel, 5, 7, shape.slab(kernel) + 3);
    trial.checkHelpers(kernel);
  }
}
