/** What the rows and columns of a table mean. */
@Internal
@NullMarked
package org.mincycle.io.table;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
