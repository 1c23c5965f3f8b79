/** The minimum weight cycle of the whole graph. */
@Internal
@NullMarked
package org.mincycle.question.girth;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
