/** The integer widths that distances are stored in, and arrays of each. */
@Internal
@NullMarked
package org.mincycle.lane;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
