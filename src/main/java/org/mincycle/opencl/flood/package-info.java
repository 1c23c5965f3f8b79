/** Floods on a device, with the graph resident. */
@Internal
@NullMarked
package org.mincycle.opencl.flood;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
