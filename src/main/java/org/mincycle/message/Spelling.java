package org.mincycle.message;

/** How one sort of user writes an option. */
@FunctionalInterface
public interface Spelling {
  /** A noncharacter, which Unicode sets aside for a program's own use, stands around each mark. */
  char BRACKET = '\uFDD0';

  /** The option as this user writes it; the value is empty if the message gives none. */
  String of(Setting setting, String value);

  /** The message with its marks spelled as calls of the library. */
  static String forLibrary(String marked) {
    Spelling calls = Setting::asCall;
    return calls.apply(marked);
  }

  static String mark(Setting setting, String value) {
    return BRACKET + setting.name() + '=' + value.replace(BRACKET, '\uFFFD') + BRACKET;
  }

  /** The message with each of its marks spelled out. Anything else stays as it is. */
  default String apply(String marked) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (int open = marked.indexOf(BRACKET); open >= 0; ) {
      int close = marked.indexOf(BRACKET, open + 1);
      for (Setting setting : Setting.values()) {
        if (close > 0 && marked.startsWith(setting.name() + '=', open + 1)) {
          String value = marked.substring(open + setting.name().length() + 2, close);
          text.append(marked, copied, open).append(of(setting, value));
          copied = close + 1;
        }
      }
      open = marked.indexOf(BRACKET, Math.max(open + 1, copied));
    }
    return text.append(marked, copied, marked.length()).toString();
  }
}
