/** Telling a file's format, and choosing its reader. */
@Internal
@NullMarked
package org.mincycle.io.detect;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
