/** Lists cycles in ascending order, by depth-first search in bands of weight. */
@Internal
@NullMarked
package org.mincycle.question.cycles.list;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
