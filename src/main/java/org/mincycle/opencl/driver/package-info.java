/** Every call into OpenCL, and the devices that the drivers offer. */
@Internal
@NullMarked
package org.mincycle.opencl.driver;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
