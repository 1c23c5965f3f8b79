/** Graphs and cycles. Start at {@link org.mincycle.graph.Graph}. */
@NullMarked
package org.mincycle.graph;

import org.jspecify.annotations.NullMarked;
