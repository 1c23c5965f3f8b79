package org.mincycle.io.sink;

import java.util.IdentityHashMap;
import java.util.List;
import org.mincycle.graph.store.RawLinks;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.LinkSink.Batch;

/** For any names: vertices are numbered in order of first mention, whichever thread read them. */
final class NumberingByMention implements Numbering {
  private static final int MOST_DIGITS = 10;

  private final List<Batch> batches;
  private final NameTable names = new NameTable();

  /** For each thread's table: the number of each of its words, plus one. */
  private final IdentityHashMap<NameTable, int[]> numbers = new IdentityHashMap<>();

  NumberingByMention(List<Batch> batches) {
    this.batches = batches;
    for (Batch batch : batches) {
      visit(batch, false);
    }
  }

  @Override
  public int count() {
    return names.size();
  }

  @Override
  public boolean has(String name) {
    return names.contains(name);
  }

  @Override
  public VertexNames apply(ReadContext input) {
    input.parallel.forEach(batches.size(), i -> visit(batches.get(i), true));
    return VertexNames.of(names, input);
  }

  /** A second visit finds every name known, and so only reads the tables. */
  private void visit(Batch batch, boolean rewrite) {
    int[] known = numbers.computeIfAbsent(batch.words(), words -> new int[words.size()]);
    byte[] digits = new byte[MOST_DIGITS];
    RawLinks links = batch.links();
    for (int i = 0; i < links.size; i++) {
      int from = number(links.from[i], batch.words(), known, digits);
      int to = number(links.to[i], batch.words(), known, digits);
      if (rewrite) {
        links.from[i] = from;
        links.to[i] = to;
      }
    }
  }

  private int number(int end, NameTable words, int[] known, byte[] digits) {
    if (end < 0) {
      if (known[~end] == 0) {
        known[~end] = names.number(words, ~end) + 1;
      }
      return known[~end] - 1;
    }
    int start = digits.length;
    for (int rest = end; rest > 0 || start == digits.length; rest /= 10) {
      digits[--start] = (byte) ('0' + rest % 10);
    }
    return names.number(digits, start, digits.length);
  }
}
