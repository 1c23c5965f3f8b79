/** Operands with known answers, by which a program is checked and timed. */
@Internal
@NullMarked
package org.mincycle.opencl.check;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
