/** Binary arrays. */
@Internal
@NullMarked
package org.mincycle.io.format.array;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
