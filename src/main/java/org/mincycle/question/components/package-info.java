/** The minimum cycle of each component. */
@Internal
@NullMarked
package org.mincycle.question.components;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
