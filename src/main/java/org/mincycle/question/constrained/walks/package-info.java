/** The searches from one start. */
@Internal
@NullMarked
package org.mincycle.question.constrained.walks;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
