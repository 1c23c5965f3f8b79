package org.mincycle.io.sink;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Limits;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/**
 * Numbers names in order of first mention, and keeps them as bytes, with no object for each. Names
 * that differ only in Unicode normal form are one.
 */
public final class NameTable {
  /** Differs from run to run, so that no file makes its names collide; no result depends on it. */
  private static final long SEED = System.nanoTime();

  static final long SCATTER = 0x9E37_79B9_7F4A_7C15L;

  /** The first byte of the first combining mark in UTF-8. */
  private static final int FIRST_COMBINING = 0xCC;

  /** Names are kept in normal form C; these first came in another. */
  private final Map<Integer, String> spellings = new HashMap<>();

  private byte[] bytes = new byte[64];
  private int[] starts = new int[16];
  private int size;

  /** A name's hash in the high half, and its number plus one in the low half. */
  private long[] slots = new long[16];

  public int size() {
    return size;
  }

  /** The name's number, new if need be. Threads may share the table while no name is new. */
  public int number(byte[] text, int start, int end) {
    int hash = hash(text, start, end);
    int slot = slot(hash, text, start, end);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    int composed = mayCombine(text, start, end) ? numberIfDecomposed(text, start, end) : -1;
    return composed >= 0 ? composed : add(slot, hash, text, start, end);
  }

  private static boolean mayCombine(byte[] text, int start, int end) {
    for (int at = start; at < end; at++) {
      if ((text[at] & 0xFF) >= FIRST_COMBINING) {
        return Text.isUtf8(text, start, end);
      }
    }
    return false;
  }

  private int numberIfDecomposed(byte[] text, int start, int end) {
    String spelled = new String(text, start, end - start, UTF_8);
    String composed = Text.composed(spelled);
    if (composed.equals(spelled)) {
      return -1;
    }
    int known = size;
    int number = number(composed);
    if (size > known) {
      spellings.put(number, spelled);
    }
    return number;
  }

  public int number(String name) {
    byte[] text = name.getBytes(UTF_8);
    return number(text, 0, text.length);
  }

  /** The number here of another table's name. */
  public int number(NameTable other, int name) {
    String spelled = other.spellings.isEmpty() ? null : other.spellings.get(name);
    return spelled != null
        ? number(spelled)
        : number(other.bytes, other.starts[name], other.starts[name + 1]);
  }

  /** The name with this number, as it first appeared. */
  public String get(int name) {
    String spelled = spellings.isEmpty() ? null : spellings.get(name);
    return spelled != null ? spelled : Text.decode(bytes, starts[name], starts[name + 1]);
  }

  /** Whether the name has a capital, a letter beyond ASCII, or punctuation at its end. */
  boolean mayHaveLookAlike(int name) {
    for (int at = starts[name]; at < starts[name + 1]; at++) {
      if (bytes[at] < 0 || (bytes[at] >= 'A' && bytes[at] <= 'Z')) {
        return true;
      }
    }
    return starts[name] < starts[name + 1]
        && LookAlikes.isEndPunctuation(bytes[starts[name + 1] - 1]);
  }

  public boolean contains(String name) {
    byte[] text = name.getBytes(UTF_8);
    return slots[slot(hash(text, 0, text.length), text, 0, text.length)] != 0;
  }

  /** The names by number: as UTF-8 if they are valid as such, or as Windows-1252 with a note. */
  public IntFunction<String> names(ReadContext input) {
    int legacy = -1;
    int unicode = -1;
    for (int name = 0; name < size; name++) {
      if (!Text.isAscii(bytes, starts[name], starts[name + 1])) {
        boolean valid = Text.isUtf8(bytes, starts[name], starts[name + 1]);
        unicode = valid ? name : unicode;
        legacy = valid ? legacy : name;
      }
    }
    if (legacy >= 0 && unicode >= 0) {
      // One name in two encodings would become two vertices.
      throw new BadInput(
          0,
          ("the name " + quote(unicode) + " is UTF-8, but " + quote(legacy) + " is not")
              + "; save the file in one encoding, or name that with "
              + Setting.ENCODING);
    }
    if (legacy >= 0) {
      input.noteLegacyText();
    }
    Charset charset = legacy < 0 ? UTF_8 : Text.legacyCharset();
    byte[] text = bytes;
    int[] bounds = starts;
    Map<Integer, String> spelled = spellings;
    return name ->
        spelled.getOrDefault(
            name, new String(text, bounds[name], bounds[name + 1] - bounds[name], charset));
  }

  private String quote(int name) {
    return Text.quote(bytes, starts[name], starts[name + 1]);
  }

  private static int hash(byte[] text, int start, int end) {
    long hash = SEED + end - start;
    for (int at = start; at < end; at++) {
      hash = Long.rotateLeft((hash ^ text[at]) * SCATTER, 29);
    }
    return (int) ((hash * SCATTER) >>> 32);
  }

  private int slot(int hash, byte[] text, int start, int end) {
    int slot = hash & (slots.length - 1);
    for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
      int name = (int) entry - 1;
      if ((int) (entry >>> 32) == hash
          && Arrays.equals(bytes, starts[name], starts[name + 1], text, start, end)) {
        break;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int add(int slot, int hash, byte[] text, int start, int end) {
    long used = (long) starts[size] + end - start;
    if (used > Limits.NAME_BYTES) {
      throw new BadInput(0, "the names together are longer than the limit of 2 GB");
    }
    if (used > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(Limits.NAME_BYTES, 2 * used));
    }
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    System.arraycopy(text, start, bytes, starts[size], end - start);
    starts[++size] = (int) used;
    slots[slot] = (long) hash << 32 | size;
    if (size > slots.length / 2) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
