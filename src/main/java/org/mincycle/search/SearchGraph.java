package org.mincycle.search;

import org.mincycle.graph.GraphKind;
import org.mincycle.graph.store.Adjacency;
import org.mincycle.graph.store.Part;
import org.mincycle.work.Memory;
import org.mincycle.work.Parallel;

/** A part as the searches read it: weight-sorted lists both ways. No weight is negative. */
final class SearchGraph {
  private static final double SCRATCH_BYTES_PER_VERTEX = 40;

  final Adjacency out;
  final Adjacency in;
  final long lightest;

  /** As many of the run's threads as have room for their labels. */
  final Parallel parallel;

  private final GraphKind kind;
  private final boolean linkByLink;

  SearchGraph(Part part, boolean linkByLink, Parallel parallel) {
    Memory.require(bytes(part), "searching this graph");
    this.kind = part.kind();
    this.linkByLink = linkByLink;
    this.lightest = part.links().lightest();
    this.out = Adjacency.leaving(part.links()).sortByWeight(parallel);
    this.in =
        kind == GraphKind.UNDIRECTED
            ? out
            : Adjacency.entering(part.links()).sortByWeight(parallel);
    double room = Memory.free() / (SCRATCH_BYTES_PER_VERTEX * (part.size() + 1));
    this.parallel =
        new Parallel((int) Math.max(1, Math.min(parallel.threads(), room)))
            .forSteps(64 * part.links().size());
  }

  static double bytes(Part part) {
    int directions = part.kind() == GraphKind.UNDIRECTED ? 1 : 2;
    return directions * Adjacency.bytes(part.links()) + SCRATCH_BYTES_PER_VERTEX * part.size();
  }

  int size() {
    return out.vertexCount();
  }

  /** A search that enters no vertex of lower rank than its source. */
  SourceSearch newSearch(int[] rank) {
    if (linkByLink) {
      return new LinkByLinkSearch(this, rank);
    }
    return switch (kind) {
      case UNDIRECTED -> new UndirectedSearch(this, rank);
      case DIRECTED -> new DirectedSearch(this, rank);
      case MIXED -> new MixedSearch(this, rank);
    };
  }
}
