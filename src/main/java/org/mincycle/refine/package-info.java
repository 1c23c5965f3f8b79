/** Bound, then refine: exact answers from methods that ran on weights rounded down. */
@Internal
@NullMarked
package org.mincycle.refine;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
