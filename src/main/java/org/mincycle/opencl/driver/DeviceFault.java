package org.mincycle.opencl.driver;

/** A device cannot do its work. The message says why, as a clause about the device. */
public final class DeviceFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public DeviceFault(String message) {
    super(message);
  }
}
