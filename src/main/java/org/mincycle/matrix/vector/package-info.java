/** Min-plus kernels on the Vector API, where this Java can load it. */
@Internal
@NullMarked
package org.mincycle.matrix.vector;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
