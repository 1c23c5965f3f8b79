/** Graphviz's DOT language. */
@Internal
@NullMarked
package org.mincycle.io.format.dot;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
