package org.mincycle.opencl.driver;

import java.io.File;

/** What can be told about OpenCL drivers without loading one. */
public final class RegisteredDrivers {
  /** Whether the folder in which Linux's loader looks for drivers is missing or empty. */
  public static final boolean NONE_REGISTERED = noneRegistered();

  private RegisteredDrivers() {}

  private static boolean noneRegistered() {
    File vendors = new File(System.getenv().getOrDefault("OCL_ICD_VENDORS", "/etc/OpenCL/vendors"));
    String[] entries = vendors.list();
    boolean empty = entries == null ? !vendors.exists() : entries.length == 0;
    return empty && "Linux".equals(System.getProperty("os.name"));
  }
}
