package org.mincycle.engine.backend;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mincycle.BackendChoice;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Backend;
import org.mincycle.matrix.CpuBackend;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.TriangleJob;
import org.mincycle.opencl.Drivers;
import org.mincycle.opencl.OpenClBackend;
import org.mincycle.settings.Settings;
import org.mincycle.work.MissingResource;
import org.mincycle.work.Parallel;

/** One run's backend: the CPU until its work so far would have repaid starting OpenCL. */
public final class RoutedBackend implements Backend {
  private final BackendChoice choice;
  private final LazyDevices devices;
  private final Consumer<String> notes;
  private final Backend cpu;
  private @Nullable OpenClBackend openCl;
  private boolean noDevice;
  private boolean announced;
  private double cpuSeconds;

  public RoutedBackend(Settings options, LazyDevices devices, Consumer<String> notes) {
    this.choice = options.backend;
    this.devices = devices;
    this.notes = notes;
    this.cpu = new CpuBackend(new Parallel(options.threads));
    this.noDevice = choice == BackendChoice.CPU;
  }

  /** Starts OpenCL now; throws a {@link MissingResource} if the devices asked for are not there. */
  public Backend open() {
    if (openCl == null) {
      openCl = devices.pool().backend(choice == BackendChoice.OPENCL ? null : cpu, notes);
    }
    return openCl;
  }

  /** Announces products to come, so that OpenCL can start while their operands are built. */
  public void expect(double steps, Lane lane, boolean minPlus) {
    cpuSeconds += Costs.cpuSeconds(steps, lane);
    if (!noDevice && !announced && cpuSeconds > Costs.OPENCL_START_SECONDS) {
      announced = true;
      devices.openInBackground(
          pool -> {
            if (minPlus) {
              pool.prepareMinPlus(lane);
            }
          });
    }
  }

  public List<String> devicesUsed() {
    return openCl == null ? List.of() : openCl.devicesUsed();
  }

  private Backend route(Matrix output, int depth, Lane lane) {
    cpuSeconds += Costs.cpuSeconds((double) output.entries() * depth, lane);
    // With no driver to load, asking costs little, and tells the user what to install.
    boolean worthAsking = cpuSeconds > Costs.OPENCL_START_SECONDS || Drivers.NONE_REGISTERED;
    if (openCl == null && (noDevice || !worthAsking)) {
      return cpu;
    }
    try {
      return open();
    } catch (MissingResource shortage) {
      notes.accept("running on the CPU: " + shortage.getMessage());
      noDevice = true;
      return cpu;
    }
  }

  @Override
  public void minPlus(Matrix c, Matrix a, Matrix b) {
    route(c, b.rows(), c.lane()).minPlus(c, a, b);
  }

  @Override
  public long[] rowMinima(TriangleJob job) {
    return route(job.closing(), job.first().rows(), job.closing().lane()).rowMinima(job);
  }

  @Override
  public void modularProduct(Matrix c, Matrix a, Matrix b, int modulus) {
    route(c, b.rows(), Lane.BITS_64).modularProduct(c, a, b, modulus);
  }

  @Override
  public void booleanProduct(Matrix c, Matrix a, Matrix b) {
    route(c, 32 * b.rows(), Lane.BITS_32).booleanProduct(c, a, b);
  }
}
