/** Several cycles: the lightest few, or all up to a weight, listed or counted. */
@Internal
@NullMarked
package org.mincycle.question.cycles;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
