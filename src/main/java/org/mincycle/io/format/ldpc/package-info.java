/** The parity-check matrices of codes. */
@Internal
@NullMarked
package org.mincycle.io.format.ldpc;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
