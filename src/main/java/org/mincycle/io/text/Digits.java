package org.mincycle.io.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Reads runs of digits eight bytes at a time, so that their length costs no mispredicted branch.
 * The array must go on for {@link #PADDING} bytes after the text.
 */
public final class Digits {
  static final int PADDING = Long.BYTES;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Digits() {}

  /** The number of digits from this place on, counted up to 24. */
  public static int length(byte[] text, int start) {
    int length = leading(text, start);
    if (length == Long.BYTES) {
      length += leading(text, start + length);
    }
    return length == 2 * Long.BYTES ? length + leading(text, start + length) : length;
  }

  private static int leading(byte[] text, int start) {
    long bytes = (long) LONGS.get(text, start);
    // A byte's high bit comes on if it is above '9' or below '0'.
    long others =
        ((bytes + 0x4646_4646_4646_4646L) | (bytes - 0x3030_3030_3030_3030L))
            & 0x8080_8080_8080_8080L;
    return Long.numberOfTrailingZeros(others) >>> 3;
  }

  /** The value of 1 to 18 digits. */
  public static long value(byte[] text, int start, int length) {
    if (length <= Long.BYTES) {
      return word(text, start, length);
    }
    int head = length - Long.BYTES;
    long high =
        head <= Long.BYTES ? word(text, start, head) : Text.count(text, start, start + head);
    return high * 100_000_000 + word(text, start + head, Long.BYTES);
  }

  private static long word(byte[] text, int start, int length) {
    long digits =
        ((long) LONGS.get(text, start) & 0x0F0F_0F0F_0F0F_0F0FL)
            << (Long.SIZE - Byte.SIZE * length);
    long pairs = ((digits * (1 + (10 << 8))) >>> 8) & 0x00FF_00FF_00FF_00FFL;
    long fours = ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000_FFFF_0000_FFFFL;
    return (fours * (1 + (10_000L << 32))) >>> 32;
  }
}
