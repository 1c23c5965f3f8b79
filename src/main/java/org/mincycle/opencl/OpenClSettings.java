package org.mincycle.opencl;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What the environment and the cache folder say about kernels.
 *
 * @param forcedShape {@code cpu}, {@code gpu}, or empty to follow the device's type
 */
record OpenClSettings(String forcedShape, BinaryCache binaries, TuningFile tuning) {
  static OpenClSettings of(Map<String, String> environment, Consumer<String> warnings) {
    String shape = environment.getOrDefault("MINCYCLE_KERNEL_SHAPE", "").toLowerCase(Locale.ROOT);
    if (!shape.isEmpty() && !shape.equals("cpu") && !shape.equals("gpu")) {
      warnings.accept("MINCYCLE_KERNEL_SHAPE is ignored: it must be cpu or gpu");
      shape = "";
    }
    Path folder = CacheFolder.locate(environment);
    return new OpenClSettings(
        shape, new BinaryCache(folder.resolve("kernels")), TuningFile.read(folder, warnings));
  }

  boolean usesGpuShape(Hardware device) {
    return forcedShape.isEmpty()
        ? device.info().type() != DeviceInfo.Type.CPU
        : forcedShape.equals("gpu");
  }
}
