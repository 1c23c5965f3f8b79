package org.mincycle.opencl;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.mincycle.work.MissingResource;

/** Finds OpenCL devices. */
public final class Devices {
  private static final String INSTALL =
      "install your GPU's OpenCL driver, or PoCL for the CPU (apt install pocl-opencl-icd)";

  /**
   * The devices of this machine.
   *
   * @param advice one line on why there is none and what to install; empty if there is one
   */
  public record Discovery(List<DeviceInfo> devices, String advice) {}

  private Devices() {}

  public static Discovery discover() {
    try {
      return new Discovery(all(new Driver()).stream().map(Hardware::info).toList(), "");
    } catch (MissingResource none) {
      return new Discovery(List.of(), String.valueOf(none.getMessage()));
    }
  }

  /** The requested devices, the best first. */
  static List<Hardware> select(List<Hardware> all, DeviceRequest request) {
    for (int number : request.numbers()) {
      if (number < 0 || number >= all.size()) {
        String known = all.size() == 1 ? "the only one is 0" : "they are 0 to " + (all.size() - 1);
        throw new MissingResource("there is no OpenCL device " + number + "; " + known);
      }
    }
    List<Hardware> chosen = new ArrayList<>();
    for (Hardware device : all) {
      if (request.all()
          || request.wantsOnlyTheBest()
          || request.numbers().contains(device.info().number())) {
        chosen.add(device);
      }
    }
    chosen.sort(Hardware::rankAgainst);
    return chosen;
  }

  /** At least one device, or a {@link MissingResource} that says what to install. */
  static List<Hardware> all(Driver driver) {
    cl_platform_id[] platforms;
    try {
      platforms = driver.platforms();
    } catch (LinkageError missing) {
      throw new MissingResource("no OpenCL library could be loaded; " + INSTALL);
    } catch (CLException none) {
      platforms = new cl_platform_id[0];
    }
    List<Hardware> found = new ArrayList<>();
    for (cl_platform_id platform : platforms) {
      found.addAll(devicesOf(driver, platform, found.size()));
    }
    if (found.isEmpty()) {
      String missing = platforms.length == 0 ? "platform" : "device";
      throw new MissingResource("no OpenCL " + missing + " was found; " + INSTALL);
    }
    return found;
  }

  private static List<Hardware> devicesOf(Driver driver, cl_platform_id platform, int number) {
    try {
      List<Hardware> devices = new ArrayList<>();
      for (cl_device_id id : driver.devices(platform)) {
        devices.add(describe(driver, platform, id, number + devices.size()));
      }
      return devices;
    } catch (CLException unusable) {
      // A driver without its hardware must not hide the other platforms.
      return List.of();
    }
  }

  private static Hardware describe(
      Driver driver, cl_platform_id platform, cl_device_id id, int number) {
    DeviceInfo info =
        new DeviceInfo(
            number,
            text(driver.deviceInfo(id, CL.CL_DEVICE_NAME)),
            text(driver.platformName(platform)),
            type(driver.deviceInfo(id, CL.CL_DEVICE_TYPE).getLong()),
            text(driver.deviceInfo(id, CL.CL_DRIVER_VERSION)),
            driver.deviceInfo(id, CL.CL_DEVICE_MAX_COMPUTE_UNITS).getInt(),
            driver.deviceInfo(id, CL.CL_DEVICE_GLOBAL_MEM_SIZE).getLong(),
            driver.deviceInfo(id, CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE).getLong());
    @SuppressWarnings("deprecation") // OpenCL 1.2 has no other way to tell, and later ones keep it
    boolean discrete = driver.deviceInfo(id, CL.CL_DEVICE_HOST_UNIFIED_MEMORY).getInt() == 0;
    return new Hardware(
        info,
        platform,
        id,
        discrete,
        driver.deviceInfo(id, CL.CL_DEVICE_MAX_CLOCK_FREQUENCY).getInt(),
        Integer.BYTES * driver.deviceInfo(id, CL.CL_DEVICE_NATIVE_VECTOR_WIDTH_INT).getInt());
  }

  private static DeviceInfo.Type type(long bits) {
    if ((bits & CL.CL_DEVICE_TYPE_GPU) != 0) {
      return DeviceInfo.Type.GPU;
    }
    if ((bits & CL.CL_DEVICE_TYPE_ACCELERATOR) != 0) {
      return DeviceInfo.Type.ACCELERATOR;
    }
    return (bits & CL.CL_DEVICE_TYPE_CPU) != 0 ? DeviceInfo.Type.CPU : DeviceInfo.Type.OTHER;
  }

  /** Drivers end their strings with a zero byte, and some pad them with spaces. */
  static String text(ByteBuffer bytes) {
    return StandardCharsets.UTF_8.decode(bytes).toString().trim();
  }
}
