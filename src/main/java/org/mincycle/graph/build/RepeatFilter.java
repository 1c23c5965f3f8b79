package org.mincycle.graph.build;

import java.util.List;
import org.mincycle.graph.store.RawLinks;
import org.mincycle.work.Cancelled;
import org.mincycle.work.Parallel;

/**
 * One quick pass that clears most links of a graph with few repeats.
 *
 * <p>A dense graph has a bit for each pair of vertices. A sparse one has a Bloom filter, small
 * enough for the cache, which now and then suspects a link wrongly. Each thread fills a share of
 * it.
 */
final class RepeatFilter {
  /** Short calls get a method compiled sooner than one long loop does. */
  private static final int STRIDE = 256;

  private static final int LINKS_A_WORD = 4;
  private static final int MOST_WORDS = 1 << 30;

  /** Every thread hashes every link, so more would gain little. */
  private static final int MOST_SHARES = 4;

  private final long vertexCount;
  private final boolean dense;
  private final long[] seen;

  /** A bit for each pair, or for each word of the filter, that may have come twice. */
  private final long[] twice;

  private boolean clear = true;

  RepeatFilter(List<RawLinks> blocks, int vertexCount, long linkCount, Parallel parallel) {
    this.vertexCount = vertexCount;
    long pairWords = this.vertexCount * vertexCount / Long.SIZE + 1;
    this.dense = pairWords <= Math.min(MOST_WORDS, linkCount / 2);
    int shares = dense ? 1 : Math.min(MOST_SHARES, parallel.threads());
    // Whole words of both arrays belong to one share.
    int unit = Long.SIZE * shares;
    long words = (Math.min(MOST_WORDS, linkCount / LINKS_A_WORD) / unit + 1) * unit;
    this.seen = new long[(int) (dense ? pairWords : words)];
    this.twice = new long[dense ? seen.length : seen.length / Long.SIZE];
    parallel.forEach(shares, share -> mark(blocks, share, seen.length / shares));
  }

  /** Whether there is certainly no repeat. */
  boolean isClear() {
    return clear;
  }

  boolean isSuspect(RawLinks block, int index) {
    long pair = Repeats.pair(block, index, vertexCount);
    long bit = dense ? pair : word(Repeats.hash(pair));
    return (twice[(int) (bit >>> 6)] & 1L << bit) != 0;
  }

  private void mark(List<RawLinks> blocks, int share, int words) {
    long[] hashes = new long[STRIDE + 1];
    for (RawLinks block : blocks) {
      Cancelled.check();
      for (int start = 0; start < block.size; start += STRIDE) {
        int end = Math.min(block.size, start + STRIDE);
        if (dense) {
          markPairs(block, start, end);
        } else {
          markHashes(hashes, hashShare(block, start, end, share * words, words, hashes));
        }
      }
    }
  }

  private void markPairs(RawLinks block, int start, int end) {
    for (int i = start; i < end; i++) {
      long pair = Repeats.pair(block, i, vertexCount);
      long word = seen[(int) (pair >>> 6)];
      seen[(int) (pair >>> 6)] = word | 1L << pair;
      if ((word & 1L << pair) != 0) {
        suspect(pair);
      }
    }
  }

  /** Lists the hashes that fall in some words, without a branch, and returns their number. */
  private int hashShare(RawLinks block, int start, int end, int first, int words, long[] hashes) {
    int count = 0;
    for (int i = start; i < end; i++) {
      long hash = Repeats.hash(Repeats.pair(block, i, vertexCount));
      int offset = word(hash) - first;
      hashes[count] = hash;
      count += (~offset & (offset - words)) >>> 31;
    }
    return count;
  }

  private void markHashes(long[] hashes, int count) {
    for (int i = 0; i < count; i++) {
      long hash = hashes[i];
      long bits = 1L << hash | 1L << (hash >> 6) | 1L << (hash >> 12) | 1L << (hash >> 18);
      int at = word(hash);
      long held = seen[at];
      seen[at] = held | bits;
      if ((held & bits) == bits) {
        suspect(at);
      }
    }
  }

  private int word(long hash) {
    return (int) (((hash >>> 32) * seen.length) >>> 32);
  }

  private void suspect(long bit) {
    twice[(int) (bit >>> 6)] |= 1L << bit;
    clear = false;
  }
}
