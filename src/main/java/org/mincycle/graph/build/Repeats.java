package org.mincycle.graph.build;

import java.util.List;
import org.mincycle.graph.store.RawLinks;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.work.IntList;
import org.mincycle.work.Parallel;

/**
 * Finds the links that repeat a lighter one, or an earlier one of equal weight.
 *
 * <p>The suspects of a {@link RepeatFilter} are split by hash into parts, and each part is settled
 * in a small table of its own.
 */
final class Repeats {
  /** 2^64 over the golden ratio: multiplying by it spreads numbers over the high bits. */
  private static final long SCATTER = 0x9E37_79B9_7F4A_7C15L;

  private static final int LINKS_A_PART = 1 << 17;
  private static final int MOST_PARTS = 1 << 10;

  private final List<RawLinks> blocks;
  private final int vertexCount;
  private final int parts;
  private final boolean[][] repeated;

  /** For each block, its suspects by part, and where each part starts among them. */
  private final int[][] suspects;

  private final int[][] starts;

  private Repeats(List<RawLinks> blocks, int vertexCount, long linkCount) {
    this.blocks = blocks;
    this.vertexCount = vertexCount;
    this.parts = (int) Math.min(MOST_PARTS, linkCount / LINKS_A_PART + 1);
    this.repeated = new boolean[blocks.size()][0];
    this.suspects = new int[blocks.size()][];
    this.starts = new int[blocks.size()][];
  }

  /** For each block, all edges or all arcs, a flag a link; or no flags if it has no repeat. */
  static boolean[][] find(List<RawLinks> blocks, int vertexCount, Parallel threads) {
    long linkCount = 0;
    for (RawLinks block : blocks) {
      linkCount += block.size;
    }
    Parallel parallel = threads.forSteps(linkCount);
    Repeats repeats = new Repeats(blocks, vertexCount, linkCount);
    RepeatFilter filter = new RepeatFilter(blocks, vertexCount, linkCount, parallel);
    if (!filter.isClear()) {
      parallel.forEach(blocks.size(), block -> repeats.gather(block, filter));
      parallel.forEach(repeats.parts, repeats::settle);
    }
    return repeats.repeated;
  }

  /** A number that two links share exactly when one repeats the other. */
  static long pair(RawLinks block, int index, long vertexCount) {
    int u = block.from[index];
    int v = block.to[index];
    // Without a branch: which end is the lesser cannot be predicted.
    int swap = block.directed ? 0 : (v - u) & (v - u) >> 31;
    return (u + swap) * vertexCount + (v - swap);
  }

  static long hash(long pair) {
    long scattered = pair * SCATTER;
    scattered = (scattered ^ scattered >>> 32) * SCATTER;
    return scattered ^ scattered >>> 32;
  }

  private int part(RawLinks block, int index) {
    return (int) (((hash(pair(block, index, vertexCount)) >>> 48) * parts) >>> 16);
  }

  private void gather(int number, RepeatFilter filter) {
    RawLinks block = blocks.get(number);
    IntList found = new IntList();
    for (int i = 0; i < block.size; i++) {
      if (filter.isSuspect(block, i)) {
        found.add(i);
      }
    }
    int count = found.size();
    int[] start = new int[parts + 2];
    for (int i = 0; i < count; i++) {
      start[part(block, found.get(i)) + 2]++;
    }
    for (int part = 2; part < start.length; part++) {
      start[part] += start[part - 1];
    }
    int[] sorted = new int[count];
    for (int i = 0; i < count; i++) {
      sorted[start[part(block, found.get(i)) + 1]++] = found.get(i);
    }
    suspects[number] = sorted;
    starts[number] = start;
  }

  private void settle(int part) {
    int count = 0;
    for (int[] start : starts) {
      count += start[part + 1] - start[part];
    }
    Winners winners = new Winners(count);
    for (int block = 0; block < starts.length; block++) {
      for (int at = starts[block][part]; at < starts[block][part + 1]; at++) {
        winners.offer(block, suspects[block][at]);
      }
    }
  }

  private void flag(int block, int index) {
    synchronized (suspects[block]) {
      if (repeated[block].length == 0) {
        repeated[block] = new boolean[blocks.get(block).size];
      }
      repeated[block][index] = true;
    }
  }

  /** The lightest link so far of each pair, by open addressing. */
  private final class Winners {
    private final Decimal offered = new Decimal();
    private final Decimal held = new Decimal();

    /** A slot is the pair plus one, then the block and index of its link. */
    private final long[] slots;

    Winners(int count) {
      slots = new long[8 * Integer.highestOneBit(count + 1)];
    }

    void offer(int block, int index) {
      long key = pair(blocks.get(block), index, vertexCount) + 1;
      int slot = (int) (hash(key - 1) >>> 16) << 1 & (slots.length - 1);
      while (slots[slot] != 0 && slots[slot] != key) {
        slot = (slot + 2) & (slots.length - 1);
      }
      if (slots[slot] == key) {
        int heldBlock = (int) (slots[slot + 1] >>> 32);
        int heldIndex = (int) slots[slot + 1];
        blocks.get(heldBlock).weights.get(heldIndex, held);
        if (!blocks.get(block).weights.get(index, offered).isBelow(held)) {
          flag(block, index);
          return;
        }
        flag(heldBlock, heldIndex);
      }
      slots[slot] = key;
      slots[slot + 1] = (long) block << 32 | index;
    }
  }
}
