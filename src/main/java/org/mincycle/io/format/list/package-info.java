/** Lists of links and of neighbours. */
@Internal
@NullMarked
package org.mincycle.io.format.list;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
