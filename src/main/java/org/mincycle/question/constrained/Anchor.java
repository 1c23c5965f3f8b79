package org.mincycle.question.constrained;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mincycle.graph.Graph;
import org.mincycle.graph.store.StoredLinks;
import org.mincycle.question.Constraints;
import org.mincycle.question.constrained.cost.CostedLinks;
import org.mincycle.question.constrained.cost.Walk;
import org.mincycle.work.Parallel;
import org.mincycle.work.Refusal;

/** The vertex or the link that a cycle must take, if any. */
final class Anchor {
  private final int first;

  /** The link's second end, if a link is wanted. */
  private final int second;

  Anchor(Constraints wanted) {
    List<Constraints.Vertex> ends = wanted.throughLink();
    first =
        ends.isEmpty()
            ? wanted.through().map(Constraints.Vertex::number).orElse(Walk.NOWHERE)
            : ends.get(0).number();
    second = ends.isEmpty() ? Walk.NOWHERE : ends.get(1).number();
  }

  /** Refuses a link that the graph lacks, and one that is wanted with a vertex elsewhere. */
  static void require(Constraints wanted, Graph graph, boolean loops, Parallel parallel) {
    if (wanted.throughLink().isEmpty()) {
      return;
    }
    Constraints.Vertex u = wanted.throughLink().get(0);
    Constraints.Vertex v = wanted.throughLink().get(1);
    boolean loop = u.number() == v.number();
    StoredLinks.Finder links =
        (loop ? graph.scaled().loopsAndRepeats() : graph.scaled().links())
            .finder(end -> end == u.number() || end == v.number(), parallel);
    if ((loop && !loops)
        || (links.find(u.number(), v.number(), true) == null
            && links.find(u.number(), v.number(), false) == null)) {
      boolean reversed = !loop && links.find(v.number(), u.number(), true) != null;
      throw new Refusal(
          ("no link leads from '" + u.name() + "' to '" + v.name() + "'")
              + (reversed ? ", though an arc leads the other way" : ""));
    }
    if (wanted.through().filter(vertex -> !wanted.throughLink().contains(vertex)).isPresent()) {
      throw new Refusal(
          "a cycle can be sought through a vertex or along a link, but not both: among arcs it is"
              + " NP-hard even to tell whether there is one");
    }
  }

  /** Whether a cycle with this link has what is wanted. */
  boolean isMetBy(CostedLinks net, int link) {
    int u = net.vertex[net.from[link]];
    int v = net.vertex[net.to[link]];
    if (second == Walk.NOWHERE) {
      return first == Walk.NOWHERE || u == first || v == first;
    }
    return (u == first && v == second) || (u == second && v == first && !net.directed[link]);
  }

  /** The walks of which every wanted cycle begins with one, or with a dearer parallel link. */
  List<Walk> starts(CostedLinks net) {
    if (second == Walk.NOWHERE) {
      return IntStream.range(0, net.vertexCount())
          .filter(v -> net.vertex[v] == first)
          .mapToObj(Walk::at)
          .toList();
    }
    Walk forth = null;
    Walk back = null;
    for (int link = 0; link < net.size(); link++) {
      if (isMetBy(net, link)) {
        int u = net.vertex[net.from[link]] == first ? net.from[link] : net.to[link];
        int v = net.from[link] + net.to[link] - u;
        Walk there = Walk.at(u).then(link, v, net);
        Walk hither = Walk.at(v).then(link, u, net);
        forth = there.isBelow(forth, net) ? there : forth;
        back = !net.directed[link] && hither.isBelow(back, net) ? hither : back;
      }
    }
    return Stream.of(forth, net.hasArcs() ? back : null).filter(Objects::nonNull).toList();
  }
}
