package org.mincycle.cli.console;

import org.mincycle.message.Setting;
import org.mincycle.message.Spelling;

/** Spells the options that the library's messages point to as flags, ready to be typed. */
public final class Flags implements Spelling {
  private Flags() {}

  public static String in(String marked) {
    return new Flags().apply(marked);
  }

  @Override
  public String of(Setting setting, String value) {
    String flag = "--" + Words.of(setting);
    if (value.isEmpty()) {
      return flag;
    }
    boolean plain =
        value.chars().allMatch(c -> Character.isLetterOrDigit(c) || ",.-_".indexOf(c) >= 0);
    return flag + " " + (plain ? value : "'" + value.replace("'", "'\\''") + "'");
  }
}
