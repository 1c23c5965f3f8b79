/** Which backend a run's products go to, and what they are likely to cost. */
@Internal
@NullMarked
package org.mincycle.engine.backend;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
