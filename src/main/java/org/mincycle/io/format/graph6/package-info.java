/** The formats of nauty: one graph a line. */
@Internal
@NullMarked
package org.mincycle.io.format.graph6;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
