/** Counts cycles, where it can without listing them. */
@Internal
@NullMarked
package org.mincycle.question.cycles.count;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
