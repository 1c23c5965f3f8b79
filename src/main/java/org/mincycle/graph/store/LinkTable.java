package org.mincycle.graph.store;

import java.util.function.LongBinaryOperator;
import org.mincycle.work.Memory;

/** A hash table of fixed capacity, from keys to places of links, which are not negative. */
final class LinkTable {
  static final long NONE = -1;

  /** Each slot is a key, then its place plus one. */
  private final long[] slots;

  LinkTable(long capacity) {
    long length = 2 * (capacity + capacity / 2 + 1);
    Memory.require((double) Long.BYTES * length, "an index of this graph's links");
    this.slots = new long[Math.toIntExact(length)];
  }

  /** A key that two links share exactly when one repeats the other. Fingerprints hash it. */
  static long key(long from, long to, boolean directed) {
    return directed ? (from << 32) | to : ~((Math.min(from, to) << 32) | Math.max(from, to));
  }

  /** Stores the place, or the better of it and the one that the key has. */
  void put(long key, long place, LongBinaryOperator better) {
    int slot = slot(key);
    long held = slots[slot + 1] - 1;
    slots[slot] = key;
    slots[slot + 1] = 1 + (held == NONE ? place : better.applyAsLong(held, place));
  }

  long get(long key) {
    return slots[slot(key) + 1] - 1;
  }

  private int slot(long key) {
    int slot = 2 * (int) (((Fingerprint.mix(0, key) >>> 32) * (slots.length / 2)) >>> 32);
    while (slots[slot + 1] != 0 && slots[slot] != key) {
      slot = (slot == 0 ? slots.length : slot) - 2;
    }
    return slot;
  }
}
