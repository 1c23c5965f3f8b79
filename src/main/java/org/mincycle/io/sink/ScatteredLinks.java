package org.mincycle.io.sink;

import java.util.BitSet;
import java.util.List;
import org.mincycle.graph.store.RawLinks;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.LinkSink.Batch;
import org.mincycle.message.Setting;

/**
 * A misread file nearly always gives links that do not meet, and so seems acyclic. This says so, of
 * links whose ends have their numbers.
 */
public final class ScatteredLinks {
  private static final int FEWEST_LINKS = 3;

  private final List<Batch> batches;
  private final int vertices;
  private long links;
  private boolean directed = true;

  public ScatteredLinks(LinkSink sink, VertexNames names) {
    this.batches = sink.batches();
    this.vertices = names.count();
    for (Batch batch : batches) {
      links += batch.links().size;
      directed &= batch.links().directed || !batch.present();
    }
  }

  public void note(ReadContext input) {
    if (links < FEWEST_LINKS) {
      return;
    }
    boolean apart = 2L * vertices > 3 * links && isForest();
    boolean fewLinks = directed || (vertices > links + 1 && isForest());
    if (apart || (fewLinks && !anyNameIsAtBothEnds())) {
      input.noteAssumption(
          ("the " + links + " links barely touch, so the file may have been misread; see ")
              + (Setting.FORMAT + ", " + Setting.COLUMNS + " and " + Setting.DELIMITER));
    }
  }

  /** False only if there are edges that close a cycle. */
  public boolean mayBeAcyclic() {
    return directed || isForest();
  }

  private boolean anyNameIsAtBothEnds() {
    BitSet starts = new BitSet();
    BitSet ends = new BitSet();
    for (Batch batch : batches) {
      RawLinks block = batch.links();
      for (int i = 0; i < block.size; i++) {
        starts.set(block.from[i]);
        ends.set(block.to[i]);
        if (starts.get(block.to[i]) || ends.get(block.from[i])) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isForest() {
    if (links >= vertices) {
      return false;
    }
    int[] parent = new int[vertices];
    for (int vertex = 0; vertex < vertices; vertex++) {
      parent[vertex] = vertex;
    }
    for (Batch batch : batches) {
      for (int i = 0; i < batch.links().size; i++) {
        int from = root(parent, batch.links().from[i]);
        int to = root(parent, batch.links().to[i]);
        if (from == to) {
          return false;
        }
        parent[from] = to;
      }
    }
    return true;
  }

  private static int root(int[] parent, int vertex) {
    int root = vertex;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
