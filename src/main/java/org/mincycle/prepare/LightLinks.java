package org.mincycle.prepare;

import java.util.List;
import org.mincycle.graph.store.LinkBlock;
import org.mincycle.graph.store.LinkList;
import org.mincycle.graph.store.Links;
import org.mincycle.work.Parallel;

/** About the lightest so many links: a small subgraph in which a good cycle is cheap to find. */
public final class LightLinks {
  /** Buckets of weight grow like floating-point numbers with this many bits of mantissa. */
  private static final int PRECISION = 5;

  private static final int BUCKETS = 64 << PRECISION;

  /** The sample is dense enough to hold about this many of the wanted links. */
  private static final int SAMPLE_HITS = 512;

  private final LinkBlock edges = new LinkBlock(0, false);
  private final LinkBlock arcs = new LinkBlock(0, true);
  private long tiesLeft;

  private long room;

  private LightLinks(long ties, long room) {
    this.tiesLeft = ties;
    this.room = room;
  }

  /** Never more than twice the number wanted, however the sample misleads. */
  public static Links of(Links links, int wanted, Parallel parallel) {
    int stride = Math.max(1, wanted / SAMPLE_HITS);
    long[] counts = new long[BUCKETS];
    links.forEachBlock(
        parallel,
        (block, index) -> sample(block, index % stride, stride, links.lightest(), counts));
    int bucket = 0;
    long below = 0;
    while (bucket < BUCKETS - 1 && below + counts[bucket] * stride < wanted) {
      below += counts[bucket++] * stride;
    }
    if (bucket == BUCKETS - 1) {
      bucket = bucket(links.heaviest() - links.lightest());
    }
    long tiesFrom = links.lightest() + start(bucket);
    long tiesUntil = links.lightest() + start(bucket + 1);
    LightLinks light = new LightLinks(Math.max(1, wanted - below), 2L * wanted);
    LinkBlock scratch = LinkBlock.scratch();
    for (int index = 0; index < links.blockCount() && (bucket > 0 || light.tiesLeft > 0); index++) {
      light.take(links.block(index, scratch), tiesFrom, tiesUntil);
    }
    return new LinkList(links.vertexCount(), List.of(light.edges, light.arcs));
  }

  private static void sample(LinkBlock block, int first, int stride, long least, long[] counts) {
    synchronized (counts) {
      for (int i = first; i < block.size; i += stride) {
        counts[bucket(block.weight[i] - least)]++;
      }
    }
  }

  private void take(LinkBlock block, long tiesFrom, long tiesUntil) {
    LinkBlock kept = block.directed ? arcs : edges;
    long until = tiesLeft > 0 ? tiesUntil : tiesFrom;
    for (int i = 0; i < block.size; i++) {
      if (block.weight[i] < until && (block.weight[i] < tiesFrom || tiesLeft-- > 0) && room-- > 0) {
        kept.add(block.from[i], block.to[i], block.weight[i]);
      }
    }
  }

  private static int bucket(long excess) {
    int dropped = Math.max(0, 63 - PRECISION - Long.numberOfLeadingZeros(excess));
    return (dropped << PRECISION) + (int) (excess >> dropped);
  }

  private static long start(int bucket) {
    int dropped = Math.max(0, (bucket >> PRECISION) - 1);
    return (long) (bucket - (dropped << PRECISION)) << dropped;
  }
}
