package org.mincycle.io.format.dot;

import org.mincycle.io.text.Sample;

/**
 * The JDK's jdeps writes a package as "pkg" where it depends, and "pkg (x.jar)" where it is used.
 */
final class Jdeps {
  private Jdeps() {}

  static boolean wrote(Sample sample) {
    return sample.mentions("// Path: ")
        || sample.mentions(".jar)\"")
        || sample.mentions(" (java.base)\"");
  }

  static String withoutArchive(String name) {
    int blank = name.indexOf(' ');
    return blank > 0 && name.startsWith(" (", blank) && name.endsWith(")")
        ? name.substring(0, blank)
        : name;
  }
}
