/** Compression and archives around a file. */
@Internal
@NullMarked
package org.mincycle.io.wrapper;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
