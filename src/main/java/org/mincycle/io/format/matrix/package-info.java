/** Matrices written as text. */
@Internal
@NullMarked
package org.mincycle.io.format.matrix;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
