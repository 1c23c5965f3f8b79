/** Tables as documents and consoles show them, rewritten as plain ones. */
@Internal
@NullMarked
package org.mincycle.io.pasted;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
