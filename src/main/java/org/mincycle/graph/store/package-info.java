/** How links are held and read: as a list, as a matrix, or as a view of either. */
@Internal
@NullMarked
package org.mincycle.graph.store;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
