/** The second opinion on lists and counts. */
@Internal
@NullMarked
package org.mincycle.question.cycles.plain;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
