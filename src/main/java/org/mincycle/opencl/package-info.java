/**
 * The matrix operations on OpenCL devices.
 *
 * <p>{@code OpenClBackend} gives each operation to the device of a {@code DevicePool} that owns its
 * output, and deals with faults. That device's {@code queue.Executor} brings the operands and
 * starts a {@code kernel.Program} that has passed {@code check}. Every call into OpenCL is in
 * {@code driver}.
 */
@Internal
@NullMarked
package org.mincycle.opencl;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
