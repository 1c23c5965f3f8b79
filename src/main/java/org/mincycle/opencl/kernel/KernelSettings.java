package org.mincycle.opencl.kernel;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.mincycle.opencl.driver.CacheFolder;
import org.mincycle.opencl.driver.Hardware;

/**
 * What the environment and the cache folder say about kernels.
 *
 * @param forcedShape {@code cpu}, {@code gpu}, or empty to follow the device's type
 */
public record KernelSettings(String forcedShape, BinaryCache binaries, TuningFile tuning) {
  public static KernelSettings of(Map<String, String> environment, Consumer<String> warnings) {
    String shape = environment.getOrDefault("MINCYCLE_KERNEL_SHAPE", "").toLowerCase(Locale.ROOT);
    if (!shape.isEmpty() && !shape.equals("cpu") && !shape.equals("gpu")) {
      warnings.accept("MINCYCLE_KERNEL_SHAPE is ignored: it must be cpu or gpu");
      shape = "";
    }
    Path folder = CacheFolder.locate(environment);
    return new KernelSettings(
        shape, new BinaryCache(folder.resolve("kernels")), TuningFile.read(folder, warnings));
  }

  public boolean usesGpuShape(Hardware device) {
    return forcedShape.isEmpty() ? device.runsLikeGpu() : forcedShape.equals("gpu");
  }
}
