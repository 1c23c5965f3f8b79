package org.mincycle.lane;

import java.util.Arrays;

/**
 * Reads and writes an array of any lane as {@code long}s. The lane's infinity reads as that of the
 * widest lane, and writing saturates. Java's primitive arrays force each loop to be written once a
 * lane.
 */
public final class LaneArrays {
  private static final long INFINITY = Lane.BITS_64.infinity();
  private static final long INFINITY_32 = Lane.BITS_32.infinity();

  private LaneArrays() {}

  public static Object zeros(Lane lane, int length) {
    return switch (lane) {
      case BITS_8 -> new byte[length];
      case BITS_16 -> new short[length];
      case BITS_32 -> new int[length];
      case BITS_64 -> new long[length];
    };
  }

  public static long get(Lane lane, Object array, int at) {
    long value =
        switch (lane) {
          case BITS_8 -> ((byte[]) array)[at];
          case BITS_16 -> ((short[]) array)[at];
          case BITS_32 -> ((int[]) array)[at];
          case BITS_64 -> ((long[]) array)[at];
        };
    return value == lane.infinity() ? INFINITY : value;
  }

  public static void set(Lane lane, Object array, int at, long value) {
    long saturated = Math.min(value, lane.infinity());
    switch (lane) {
      case BITS_8 -> ((byte[]) array)[at] = (byte) saturated;
      case BITS_16 -> ((short[]) array)[at] = (short) saturated;
      case BITS_32 -> ((int[]) array)[at] = (int) saturated;
      case BITS_64 -> ((long[]) array)[at] = saturated;
    }
  }

  /** Reads entries from an offset into the start of {@code values}. */
  public static void read(Lane lane, Object array, int offset, long[] values, int count) {
    switch (lane) {
      case BITS_8 -> widen((byte[]) array, offset, values, count);
      case BITS_16 -> widen((short[]) array, offset, values, count);
      case BITS_32 -> widen((int[]) array, offset, values, count);
      case BITS_64 -> System.arraycopy(array, offset, values, 0, count);
    }
  }

  /** The inverse of {@link #read}. */
  public static void write(Lane lane, long[] values, Object array, int offset, int count) {
    write(lane, values, 0, array, offset, count);
  }

  /** Writes values from the first on to the entries from an offset. */
  public static void write(
      Lane lane, long[] values, int first, Object array, int offset, int count) {
    switch (lane) {
      case BITS_8 -> narrow(values, first, (byte[]) array, offset, count);
      case BITS_16 -> narrow(values, first, (short[]) array, offset, count);
      case BITS_32 -> narrow(values, first, (int[]) array, offset, count);
      case BITS_64 -> narrow(values, first, (long[]) array, offset, count);
    }
  }

  /** Whether the start of one array equals the entries of another from an offset. */
  public static boolean equal(Lane lane, Object start, Object array, int offset, int count) {
    int end = offset + count;
    return switch (lane) {
      case BITS_8 -> Arrays.equals((byte[]) start, 0, count, (byte[]) array, offset, end);
      case BITS_16 -> Arrays.equals((short[]) start, 0, count, (short[]) array, offset, end);
      case BITS_32 -> Arrays.equals((int[]) start, 0, count, (int[]) array, offset, end);
      case BITS_64 -> Arrays.equals((long[]) start, 0, count, (long[]) array, offset, end);
    };
  }

  private static void widen(byte[] row, int offset, long[] values, int count) {
    for (int j = 0; j < count; j++) {
      long value = row[offset + j];
      values[j] = value | ((Byte.MAX_VALUE - 1 - value) >> 63 & INFINITY);
    }
  }

  private static void widen(short[] row, int offset, long[] values, int count) {
    for (int j = 0; j < count; j++) {
      long value = row[offset + j];
      values[j] = value | ((Short.MAX_VALUE - 1 - value) >> 63 & INFINITY);
    }
  }

  private static void widen(int[] row, int offset, long[] values, int count) {
    for (int j = 0; j < count; j++) {
      long value = row[offset + j];
      values[j] = value | ((INFINITY_32 - 1 - value) >> 63 & INFINITY);
    }
  }

  private static void narrow(long[] values, int first, byte[] row, int offset, int count) {
    for (int j = 0; j < count; j++) {
      row[offset + j] = (byte) least(values[first + j], Byte.MAX_VALUE);
    }
  }

  private static void narrow(long[] values, int first, short[] row, int offset, int count) {
    for (int j = 0; j < count; j++) {
      row[offset + j] = (short) least(values[first + j], Short.MAX_VALUE);
    }
  }

  private static void narrow(long[] values, int first, int[] row, int offset, int count) {
    for (int j = 0; j < count; j++) {
      row[offset + j] = (int) least(values[first + j], INFINITY_32);
    }
  }

  private static void narrow(long[] values, int first, long[] row, int offset, int count) {
    for (int j = 0; j < count; j++) {
      row[offset + j] = least(values[first + j], INFINITY);
    }
  }

  /** A minimum without a branch: whether an entry is finite is rarely predictable. */
  private static long least(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> 63));
  }
}
