/** A minimum weight cycle basis of an undirected graph. */
@Internal
@NullMarked
package org.mincycle.question.basis;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
