package org.mincycle.matrix;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.store.CountedLinks;
import org.mincycle.graph.store.LinkBlock;
import org.mincycle.graph.store.Links;
import org.mincycle.work.Parallel;

/** Links that keep their {@link WeightMatrix} once it is built, for whoever needs it next. */
public final class KeptLinks extends CountedLinks {
  /** A larger matrix is built again, so that it never stands beside those of a method. */
  private static final long MOST_ENTRIES = 1 << 27;

  private final Links links;
  private @Nullable Matrix matrix;

  private KeptLinks(Links links) {
    super(links.vertexCount(), links);
    this.links = links;
  }

  public static boolean keeps(int vertexCount) {
    return (long) vertexCount * vertexCount <= MOST_ENTRIES;
  }

  public static Links of(Links links) {
    return keeps(links.vertexCount()) ? new KeptLinks(links) : links;
  }

  synchronized Matrix matrix(Parallel parallel) {
    if (matrix == null) {
      matrix = WeightMatrix.of(links, parallel);
    }
    return matrix;
  }

  @Override
  public int blockCount() {
    return links.blockCount();
  }

  @Override
  public LinkBlock block(int index, LinkBlock scratch) {
    return links.block(index, scratch);
  }

  @Override
  public Optional<Links> bothWays() {
    return links.bothWays();
  }
}
