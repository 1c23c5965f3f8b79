/** From links as they were given to a graph: loops and repeats set aside, weights scaled. */
@Internal
@NullMarked
package org.mincycle.graph.build;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
