/** What every reader is given and what it gives back. */
@Internal
@NullMarked
package org.mincycle.io.context;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
