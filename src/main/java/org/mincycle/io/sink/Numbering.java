package org.mincycle.io.sink;

import java.util.List;
import org.mincycle.graph.store.RawLinks;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.LinkSink.Batch;

/** Turns the ends that {@link LinkSink#name} made into vertex numbers from 0, without gaps. */
public interface Numbering {
  /** Names may lie this much farther apart than links and still be told apart by a bit each. */
  int MOST_SPREAD = 64;

  /** The number of distinct names. */
  int count();

  boolean has(String name);

  /** Rewrites the ends. */
  VertexNames apply(ReadContext input);

  static Numbering survey(List<Batch> batches) {
    int least = Integer.MAX_VALUE;
    int greatest = 0;
    long links = 0;
    for (Batch batch : batches) {
      least = Math.min(least, batch.links().leastEnd);
      greatest = Math.max(greatest, batch.links().greatestEnd);
      links += batch.links().size;
    }
    return links > 0 && least >= 0 && greatest - least < MOST_SPREAD * links
        ? new NumberingByValue(batches, least, greatest)
        : new NumberingByMention(batches);
  }

  /** Adds a constant to every first end, and another to every second end. */
  static void shift(List<Batch> batches, int fromShift, int toShift, ReadContext input) {
    if (fromShift != 0 || toShift != 0) {
      input.parallel.forEach(
          batches.size(),
          i -> {
            RawLinks links = batches.get(i).links();
            shift(links.from, fromShift);
            shift(links.to, toShift);
          });
    }
  }

  private static void shift(int[] ends, int shift) {
    for (int i = 0; i < ends.length; i++) {
      ends[i] += shift;
    }
  }
}
