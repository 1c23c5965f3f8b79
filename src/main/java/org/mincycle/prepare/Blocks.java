package org.mincycle.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mincycle.graph.store.LinkBlock;
import org.mincycle.graph.store.LinkList;
import org.mincycle.graph.store.Links;
import org.mincycle.graph.store.Part;
import org.mincycle.work.Memory;
import org.mincycle.work.Parallel;

/** Pulls a graph apart at the vertices where only one vertex holds it together. */
public final class Blocks {
  private Blocks() {}

  /**
   * The same cycles, in biconnected blocks that do not touch: each has its own copy of a vertex
   * that they shared. So a search does not stray from one into the others.
   *
   * @return a part whose originals are the vertices of {@code links}
   */
  public static Part apart(Links links, Parallel parallel) {
    Part whole = Part.whole(links);
    Components blocks = new Components(whole, true, parallel);
    if (blocks.count() <= 1) {
      return whole;
    }
    int n = links.vertexCount();
    Memory.require(20.0 * links.size() + 8.0 * n, "splitting this graph into components");
    int[] original = new int[n + blocks.count()];
    Arrays.setAll(original, v -> v < n ? v : 0);
    List<LinkBlock> copies = new ArrayList<>();
    links.forEachBlock(
        Parallel.SERIAL, (block, index) -> copies.add(copy(block, blocks, n, original)));
    return whole.subpart(new LinkList(original.length, copies), original);
  }

  /** All of a block's vertices but one are its own. That one's copy is numbered after all. */
  private static LinkBlock copy(LinkBlock links, Components blocks, int n, int[] original) {
    LinkBlock copy = new LinkBlock(links.size, links.directed);
    for (int i = 0; i < links.size; i++) {
      int block = blocks.ofLink(links.from[i], links.to[i]);
      if (!blocks.trivial(block)) {
        int from = blocks.ofVertex(links.from[i]) == block ? links.from[i] : n + block;
        int to = blocks.ofVertex(links.to[i]) == block ? links.to[i] : n + block;
        original[from] = links.from[i];
        original[to] = links.to[i];
        copy.add(from, to, links.weight[i]);
      }
    }
    return copy;
  }
}
