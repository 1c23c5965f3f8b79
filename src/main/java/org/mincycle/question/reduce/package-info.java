/** The paper's instances, for other programs to solve. */
@Internal
@NullMarked
package org.mincycle.question.reduce;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
