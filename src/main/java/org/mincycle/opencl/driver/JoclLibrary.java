package org.mincycle.opencl.driver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jocl.LibUtils;

/**
 * Puts JOCL's native library where JOCL looks for it.
 *
 * <p>JOCL writes that file in place and trusts any that exists. So two first runs can load each
 * other's half, and a killed one would break every later run.
 */
final class JoclLibrary {
  private static final String NAME = "JOCL_2_0_6";

  private JoclLibrary() {}

  static void unpack() {
    String file = LibUtils.createLibraryFileName(LibUtils.createPlatformLibraryName(NAME));
    Path target = Path.of(System.getProperty("java.io.tmpdir"), file);
    try (InputStream packed = LibUtils.class.getResourceAsStream("/lib/" + file)) {
      // The stream of a jar entry knows its size without inflating it.
      if (packed != null && target.toFile().length() != packed.available()) {
        CacheFolder.writeAtomically(target, packed.readAllBytes());
        target.toFile().setReadable(true, false);
      }
    } catch (IOException unwritable) {
      // JOCL now tries by itself, and its failure is the one to report.
    }
  }
}
