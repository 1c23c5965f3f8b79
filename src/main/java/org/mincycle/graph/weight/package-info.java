/** Exact decimal weights, and how they become the integers that the methods add. */
@Internal
@NullMarked
package org.mincycle.graph.weight;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
