package org.mincycle.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mincycle.message.Spelling;

/** Small operations on text. None uses a regular expression: loading those slows a short run. */
public final class Text {
  private static final int QUOTED_LENGTH = 40;
  private static final int COUNT_DIGITS = 18;

  private Text() {}

  /** A space, a tab, a form feed, or the mark with which DOS ended files. */
  public static boolean isBlank(int c) {
    return c <= ' ' && (c == ' ' || c == '\t' || c == '\f' || c == 0x1A);
  }

  static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Whether the bytes at the offset are those of the string, one a character. */
  public static boolean has(byte[] bytes, int offset, String expected) {
    if (expected.length() > bytes.length - offset) {
      return false;
    }
    for (int i = 0; i < expected.length(); i++) {
      if (bytes[offset + i] != (byte) expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the range spells the lower-case ASCII word, in any case. */
  public static boolean spells(byte[] bytes, int start, int end, String word) {
    if (end - start != word.length()) {
      return false;
    }
    for (int i = start; i < end; i++) {
      int c = bytes[i];
      if ((c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c) != word.charAt(i - start)) {
        return false;
      }
    }
    return true;
  }

  public static boolean isAscii(byte[] bytes, int start, int end) {
    int at = start;
    while (at < end && bytes[at] >= 0) {
      at++;
    }
    return at == end;
  }

  public static boolean isUtf8(byte[] bytes, int start, int end) {
    try {
      if (!isAscii(bytes, start, end)) {
        UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, end - start));
      }
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** What text that is not UTF-8 is taken for. */
  public static Charset legacyCharset() {
    return Charset.forName("windows-1252");
  }

  public static String decode(byte[] bytes, int start, int end) {
    Charset charset = isUtf8(bytes, start, end) ? UTF_8 : legacyCharset();
    return new String(bytes, start, end - start, charset);
  }

  /** The value of a run of digits, perhaps after a plus sign; -1 for anything else. */
  public static long count(byte[] bytes, int start, int end) {
    int first = start < end && bytes[start] == '+' ? start + 1 : start;
    if (first == end || end - first > COUNT_DIGITS) {
      return -1;
    }
    long value = 0;
    for (int i = first; i < end; i++) {
      if (!isDigit(bytes[i])) {
        return -1;
      }
      value = 10 * value + bytes[i] - '0';
    }
    return value;
  }

  public static long count(String word) {
    byte[] bytes = word.getBytes(UTF_8);
    return count(bytes, 0, bytes.length);
  }

  /** The parts between blanks. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || isBlank(line.charAt(i))) {
        if (i > start) {
          words.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** A piece of the file for a message. */
  public static String quote(String text) {
    return "'" + harmless(text, QUOTED_LENGTH) + "'";
  }

  /** The text cut to a length, and with nothing that a terminal would obey. */
  public static String harmless(String text, int length) {
    StringBuilder shown = new StringBuilder();
    int at = 0;
    while (at < Math.min(text.length(), length)) {
      int c = text.codePointAt(at);
      boolean hidden =
          Character.isISOControl(c)
              || Character.getType(c) == Character.FORMAT
              || c == Spelling.BRACKET;
      shown.appendCodePoint(hidden ? '?' : c);
      at += Character.charCount(c);
    }
    return shown.append(at < text.length() ? "..." : "").toString();
  }

  public static String quote(byte[] bytes, int start, int end) {
    return quote(decode(bytes, start, end));
  }

  public static String plural(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** In Unicode's normal form C, which text below the combining marks is in already. */
  public static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** The parts between separators, without the blanks around them. */
  public static List<String> split(String line, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = line.indexOf(separator); at >= 0; at = line.indexOf(separator, start)) {
      parts.add(line.substring(start, at).strip());
      start = at + 1;
    }
    parts.add(line.substring(start).strip());
    return parts;
  }

  /** Without one pair of these marks, or of quotes, around it. */
  public static String unwrapped(String text, String opening, String closing) {
    int kind = text.length() < 2 ? -1 : (opening + "\"'").indexOf(text.charAt(0));
    boolean wrapped =
        kind >= 0 && text.indexOf((closing + "\"'").charAt(kind), 1) == text.length() - 1;
    return wrapped ? text.substring(1, text.length() - 1) : text;
  }

  /** A file name's last extension, in lower case, or nothing. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= name.lastIndexOf('/') ? "" : lower(name.substring(dot + 1));
  }
}
