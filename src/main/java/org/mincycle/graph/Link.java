package org.mincycle.graph;

import java.math.BigDecimal;

/**
 * An edge or an arc, as the graph was given it.
 *
 * @param id its position in the input, from 0, where edges, arcs and the links that were dropped
 *     all count; in a dense matrix of n rows, {@code row * n + column}
 * @param from the number of the end that was given first
 * @param to the number of the other end
 * @param weight its exact weight, with no trailing zero after the point
 * @param directed whether it is an arc
 */
public record Link(long id, int from, int to, BigDecimal weight, boolean directed) {
  /** Such as {@code #7: 2 -> 5 of weight 0.5}, with {@code --} for an edge. */
  @Override
  public String toString() {
    String ends = from + (directed ? " -> " : " -- ") + to;
    return "#" + id + ": " + ends + " of weight " + weight.toPlainString();
  }
}
