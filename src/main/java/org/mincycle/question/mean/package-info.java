/** The directed cycle of least or greatest mean weight. */
@Internal
@NullMarked
package org.mincycle.question.mean;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
