package org.mincycle.question.cycles.network;

import java.math.BigInteger;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.cycle.CycleCheck;

/** A cycle that is not yet checked: a vertex, and the links of a table that lead round from it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record UncheckedCycle(BigInteger weight, LinkSubset table, int start, int[] links) {
  public Cycle check(CycleCheck check) {
    int[] vertices = new int[links.length];
    long[] ids = new long[links.length];
    int at = start;
    for (int i = 0; i < links.length; i++) {
      vertices[i] = at;
      ids[i] = table.id(links[i]);
      at = table.otherEnd(links[i], at);
    }
    return check.check(vertices, ids);
  }
}
