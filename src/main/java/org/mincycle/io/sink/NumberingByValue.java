package org.mincycle.io.sink;

import java.util.List;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.LinkSink.Batch;
import org.mincycle.io.text.Text;

/** For names that are all small integers: a vertex's number is the rank of its name. */
final class NumberingByValue implements Numbering {
  private static final int STRIDE = 64;

  private final List<Batch> batches;
  private final int least;
  private final int span;
  private final long[] used;
  private int count;

  NumberingByValue(List<Batch> batches, int least, int greatest) {
    this.batches = batches;
    this.least = least;
    this.span = greatest - least + 1;
    this.used = new long[span / Long.SIZE + 1];
    // A dense graph has named all its vertices long before its end.
    for (int i = 0; i < batches.size() && count < span; i++) {
      int size = batches.get(i).links().size;
      for (int start = 0; start < size; start += STRIDE) {
        mark(batches.get(i).links().from, start, Math.min(size, start + STRIDE));
        mark(batches.get(i).links().to, start, Math.min(size, start + STRIDE));
      }
    }
  }

  private void mark(int[] ends, int start, int end) {
    int fresh = 0;
    for (int i = start; i < end; i++) {
      int bit = ends[i] - least;
      long word = used[bit >>> 6];
      fresh += (int) (~word >>> bit) & 1;
      used[bit >>> 6] = word | 1L << bit;
    }
    count += fresh;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public boolean has(String name) {
    long bit = Text.count(name) - least;
    return bit >= 0
        && bit < span
        && name.equals(Long.toString(bit + least))
        && (used[(int) (bit >>> 6)] & 1L << bit) != 0;
  }

  @Override
  public VertexNames apply(ReadContext input) {
    if (count == span) {
      Numbering.shift(batches, -least, -least, input);
      return VertexNames.from(least, count);
    }
    int[] before = new int[used.length];
    int[] values = new int[count];
    int vertex = 0;
    for (int word = 0; word < used.length; word++) {
      before[word] = vertex;
      for (long bits = used[word]; bits != 0; bits &= bits - 1) {
        values[vertex++] = least + Long.SIZE * word + Long.numberOfTrailingZeros(bits);
      }
    }
    input.parallel.forEach(
        batches.size(),
        i -> {
          rank(batches.get(i).links().from, before);
          rank(batches.get(i).links().to, before);
        });
    return new VertexNames(count, number -> Integer.toString(values[number]));
  }

  private void rank(int[] ends, int[] before) {
    for (int i = 0; i < ends.length; i++) {
      int bit = ends[i] - least;
      ends[i] = before[bit >>> 6] + Long.bitCount(used[bit >>> 6] & ~(-1L << bit));
    }
  }
}
