/** The links that light cycles can use, with weights that have lost nothing. */
@Internal
@NullMarked
package org.mincycle.question.cycles.network;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
