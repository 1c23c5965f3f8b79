package org.mincycle.question.constrained.cost;

import java.util.Arrays;
import org.mincycle.work.IntList;

/** A network's links sorted into groups that share no vertex: one that they would is copied. */
public final class LinkGroups {
  /** All the groups side by side. */
  public final CostedLinks net;

  private final int[] firstLink;
  private final int[] firstVertex;

  /** Gathers the links by their groups, which are numbered from 0, or -1 for none. */
  public LinkGroups(CostedLinks source, int[] group, int count) {
    firstLink = new int[count + 1];
    firstVertex = new int[count + 1];
    for (int each : group) {
      firstLink[each + 1] += each < 0 ? 0 : 1;
    }
    for (int g = 0; g < count; g++) {
      firstLink[g + 1] += firstLink[g];
    }
    int[] links = new int[firstLink[count]];
    int[] next = Arrays.copyOf(firstLink, count);
    for (int link = 0; link < group.length; link++) {
      if (group[link] >= 0) {
        links[next[group[link]]++] = link;
      }
    }
    int[] ends = new int[2 * links.length];
    net =
        new CostedLinks(renumber(source, links, ends), links.length, source.isWhole(), source.zero);
    for (int i = 0; i < links.length; i++) {
      net.copy(i, source, links[i], ends[2 * i], ends[2 * i + 1]);
    }
  }

  /** Groups links whose ends are in the same group. */
  public static LinkGroups byVertex(CostedLinks net, int[] groupOfVertex) {
    int[] group = new int[net.size()];
    Arrays.setAll(group, link -> groupOfVertex[net.from[link]]);
    return new LinkGroups(net, group, Arrays.stream(group).max().orElse(-1) + 1);
  }

  /** Fills in the links' new ends, and returns the graph's number for each new vertex. */
  private int[] renumber(CostedLinks source, int[] links, int[] ends) {
    int[] latest = new int[source.vertexCount()];
    Arrays.fill(latest, -1);
    IntList vertices = new IntList();
    for (int g = 0; g < count(); g++) {
      for (int i = 2 * firstLink[g]; i < 2 * firstLink[g + 1]; i++) {
        int v = (i % 2 == 0 ? source.from : source.to)[links[i / 2]];
        if (latest[v] < firstVertex[g]) {
          latest[v] = vertices.size();
          vertices.add(source.vertex[v]);
        }
        ends[i] = latest[v];
      }
      firstVertex[g + 1] = vertices.size();
    }
    return vertices.toArray();
  }

  public int count() {
    return firstLink.length - 1;
  }

  public int linkCount(int group) {
    return firstLink[group + 1] - firstLink[group];
  }

  /** The most vertices in a group. */
  public int largest() {
    int most = 0;
    for (int g = 0; g < count(); g++) {
      most = Math.max(most, firstVertex[g + 1] - firstVertex[g]);
    }
    return most;
  }

  /** One group alone. */
  public CostedLinks get(int group) {
    int shift = firstVertex[group];
    int[] vertices = Arrays.copyOfRange(net.vertex, shift, firstVertex[group + 1]);
    CostedLinks part = new CostedLinks(vertices, linkCount(group), net.isWhole(), net.zero);
    for (int i = 0, link = firstLink[group]; i < part.size(); i++, link++) {
      part.copy(i, net, link, net.from[link] - shift, net.to[link] - shift);
    }
    return part;
  }
}
