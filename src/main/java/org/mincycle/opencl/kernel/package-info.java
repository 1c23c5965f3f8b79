/** Kernels, their shapes, their programs, and what is stored of them between runs. */
@Internal
@NullMarked
package org.mincycle.opencl.kernel;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
