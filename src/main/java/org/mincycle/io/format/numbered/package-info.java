/** Formats that declare how many vertices there are, and name them by number. */
@Internal
@NullMarked
package org.mincycle.io.format.numbered;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
