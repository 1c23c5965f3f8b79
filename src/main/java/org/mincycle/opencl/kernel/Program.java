package org.mincycle.opencl.kernel;

import java.util.HashMap;
import java.util.Map;
import org.jocl.CLException;
import org.jocl.cl_device_id;
import org.jocl.cl_kernel;
import org.jocl.cl_program;
import org.mincycle.opencl.driver.DeviceFault;
import org.mincycle.opencl.driver.Devices;
import org.mincycle.opencl.driver.Driver;

/** A kernel and its family's helpers, built for one device in one shape. */
public final class Program implements AutoCloseable {
  public final KernelShape shape;
  private final Driver driver;
  private final cl_program handle;
  private final Map<String, cl_kernel> functions = new HashMap<>();

  /** Takes over the handle, and releases it if the build fails. */
  public Program(
      Driver driver, cl_device_id device, cl_program handle, String options, KernelShape shape) {
    this.driver = driver;
    this.handle = handle;
    this.shape = shape;
    try {
      driver.build(handle, options);
    } catch (CLException failure) {
      try {
        String log = Devices.text(driver.buildLog(handle, device));
        String detail = log.lines().filter(line -> line.contains("error")).findFirst().orElse(log);
        throw new DeviceFault(
            "a kernel did not build ("
                + failure.getMessage()
                + (detail.isEmpty() ? "" : ": " + detail.lines().findFirst().orElse(""))
                + ")");
      } finally {
        driver.release(handle);
      }
    }
  }

  public cl_kernel function(String name) {
    cl_kernel function = functions.get(name);
    if (function == null) {
      function = driver.createKernel(handle, name);
      functions.put(name, function);
    }
    return function;
  }

  public byte[] binary() {
    return driver.binary(handle);
  }

  @Override
  public void close() {
    for (cl_kernel function : functions.values()) {
      driver.release(function);
    }
    driver.release(handle);
  }
}
