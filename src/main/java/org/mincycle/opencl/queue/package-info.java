/** One device at work: its buffers, its command queues, and operations turned into launches. */
@Internal
@NullMarked
package org.mincycle.opencl.queue;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
