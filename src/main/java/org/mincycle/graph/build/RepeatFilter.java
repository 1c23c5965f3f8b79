package org.mincycle.graph.build;

import java.util.List;
import org.mincycle.graph.store.RawLinks;
import org.mincycle.work.Cancelled;

/**
 * One quick pass that clears a graph without repeats, and most links of one with few.
 *
 * <p>A dense graph has a bit for each pair of vertices. A sparse one has a hash table that holds 32
 * bits of each pair's hash, and so now and then suspects a link wrongly.
 */
final class RepeatFilter {
  /** Short calls get a method compiled sooner than one long loop does. */
  private static final int STRIDE = 32;

  private static final int MOST_SLOTS = Integer.MAX_VALUE - 8;

  private final long vertexCount;
  private final boolean dense;

  /** Bits by pair, or fingerprints by slot. */
  private final int[] seen;

  /** A bit for each pair, or for each slot, at which a repeat starts its search. */
  private final int[] twice;

  private final long[] hashes = new long[STRIDE];
  private boolean clear = true;

  /** Keeps the compiler from dropping the reads that warm the cache. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  RepeatFilter(List<RawLinks> blocks, int vertexCount, long linkCount) {
    this.vertexCount = vertexCount;
    long words = this.vertexCount * vertexCount / Integer.SIZE + 1;
    int slots = (int) Math.min(MOST_SLOTS, 5 * linkCount / 2 + 1);
    this.dense = words <= slots / 2;
    this.seen = new int[dense ? (int) words : slots];
    this.twice = new int[dense ? seen.length : slots / Integer.SIZE + 1];
    for (RawLinks block : blocks) {
      Cancelled.check();
      for (int start = 0; start < block.size; start += STRIDE) {
        if (dense) {
          markBits(block, start, Math.min(block.size, start + STRIDE));
        } else {
          markSlots(block, start, Math.min(block.size, start + STRIDE));
        }
      }
    }
  }

  /** Whether there is certainly no repeat. */
  boolean isClear() {
    return clear;
  }

  boolean isSuspect(RawLinks block, int index) {
    long pair = Repeats.pair(block, index, vertexCount);
    long bit = dense ? pair : slot(Repeats.hash(pair));
    return (twice[(int) (bit >>> 5)] & 1 << (int) bit) != 0;
  }

  private void markBits(RawLinks block, int start, int end) {
    for (int i = start; i < end; i++) {
      long pair = Repeats.pair(block, i, vertexCount);
      int word = seen[(int) (pair >>> 5)];
      seen[(int) (pair >>> 5)] = word | 1 << (int) pair;
      if ((word & 1 << (int) pair) != 0) {
        suspect(pair);
      }
    }
  }

  private void markSlots(RawLinks block, int start, int end) {
    // First touch every slot, so that the cache misses overlap and wait for no branch.
    for (int i = start; i < end; i++) {
      hashes[i - start] = Repeats.hash(Repeats.pair(block, i, vertexCount));
      touched += seen[slot(hashes[i - start])];
    }
    for (int i = 0; i < end - start; i++) {
      int print = (int) hashes[i] | 1;
      int slot = slot(hashes[i]);
      while (seen[slot] != 0 && seen[slot] != print) {
        slot = (slot == 0 ? seen.length : slot) - 1;
      }
      if (seen[slot] == print) {
        suspect(slot(hashes[i]));
      }
      seen[slot] = print;
    }
  }

  private int slot(long hash) {
    return (int) (((hash >>> 32) * seen.length) >>> 32);
  }

  private void suspect(long bit) {
    twice[(int) (bit >>> 5)] |= 1 << (int) bit;
    clear = false;
  }
}
