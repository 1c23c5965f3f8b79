/** The lightest cycle of a given parity or length, or along a given link. */
@Internal
@NullMarked
package org.mincycle.question.constrained;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
