/** Graphs in JSON, read as a stream. */
@Internal
@NullMarked
package org.mincycle.io.format.json;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
