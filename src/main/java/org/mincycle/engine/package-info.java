/** The one pipeline that every question goes through: prepare, plan, run, refine, check. */
@Internal
@NullMarked
package org.mincycle.engine;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
