package org.mincycle.graph.build;

import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;

/**
 * A graph, and the loops and repeats met on the way to it, which only a multigraph keeps.
 *
 * @param negativeLoop the first loop of negative weight, if there is one
 */
public record Assembly(Graph graph, long loops, long repeats, Cycle.@Nullable Step negativeLoop) {}
