/** A cycle on its way from a method's claim to a checked answer. */
@Internal
@NullMarked
package org.mincycle.graph.cycle;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
