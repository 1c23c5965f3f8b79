package org.mincycle.opencl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jocl.CLException;
import org.mincycle.work.MissingResource;

/** Finds the fastest correct shape of each kernel on a device, and stores it for later runs. */
public final class Tuner {
  /** A later candidate must win by more than the noise of a timing. */
  private static final double MARGIN = 1.03;

  private static final int TIMINGS = 5;

  private record Score(KernelShape shape, double stepsPerSecond) {}

  private final DevicePool pool;
  private final int size;
  private final Consumer<String> log;

  /** Times the kernels on matrices of this size. */
  Tuner(DevicePool pool, int size, Consumer<String> log) {
    this.pool = pool;
    this.size = size;
    this.log = log;
  }

  /**
   * Tunes every kernel on the requested devices, and returns the file that holds the results.
   *
   * @throws Shortage if there is no such device, or no shape of some kernel works on it
   */
  public static Path tune(DeviceRequest request, Consumer<String> log) {
    try (DevicePool pool = DevicePool.open(request)) {
      return new Tuner(pool, 2048, log).tune(Kernel.all());
    }
  }

  Path tune(List<Kernel> kernels) {
    TuningFile file = pool.settings().tuning();
    for (Device device : pool.working()) {
      log.accept("Tuning " + device.hardware.info().label());
      DeviceQueue station = device.borrow(Thread.currentThread());
      try {
        for (Kernel kernel : kernels) {
          file.store(device.hardware.info(), kernel, best(kernel, station));
        }
      } catch (IOException e) {
        throw new UncheckedIOException("cannot write " + file.path(), e);
      } finally {
        device.giveBack(station);
      }
    }
    return file.path();
  }

  private KernelShape best(Kernel kernel, DeviceQueue station) {
    Hardware device = station.hardware;
    boolean bits = kernel.family() == Kernel.Family.BOOLEAN;
    Workload workload = new Workload(kernel, size, size, bits ? size * Integer.SIZE / 2 : size / 2);
    Score best = null;
    for (KernelShape shape :
        KernelShape.candidates(kernel, device, pool.settings().usesGpuShape(device))) {
      try (Program program = ProgramBuilder.compile(kernel, shape, station)) {
        // A GPU's launches must stay short, so its depth never grows.
        int usual = shape.depth();
        for (int depth : shape.isGpu() ? List.of(usual) : List.of(usual, usual / 2, 2 * usual)) {
          Score score = score(kernel, workload, station, program.withDepth(depth));
          if (best == null || score.stepsPerSecond > MARGIN * best.stepsPerSecond) {
            best = score;
          }
        }
      } catch (CLException | DeviceFault failure) {
        log.accept(kernel.name() + ": rejected " + shape.text() + ": " + failure.getMessage());
      }
    }
    if (best == null) {
      throw new MissingResource(device.info().label() + " cannot run kernel " + kernel.name());
    }
    log.accept(
        String.format(
            Locale.ROOT,
            "%-22s %8.1f billion steps a second with %s",
            kernel.name(),
            best.stepsPerSecond / 1e9,
            best.shape.text()));
    return best.shape;
  }

  private static Score score(
      Kernel kernel, Workload workload, DeviceQueue station, Program program) {
    Trial trial = new Trial(station, program);
    // Several work-groups and several launches, with ragged edges.
    trial.check(kernel, 131, 263, program.shape().depth() + 7);
    long fastest = Long.MAX_VALUE;
    for (int i = 0; i < TIMINGS; i++) {
      long start = System.nanoTime();
      workload.run(trial);
      fastest = Math.min(fastest, System.nanoTime() - start);
    }
    return new Score(program.shape(), 1e9 * workload.steps() / fastest);
  }
}
