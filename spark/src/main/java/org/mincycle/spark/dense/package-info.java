/** A matrix in a file, of which each process reads only the rows that it needs. */
@Internal
@NullMarked
package org.mincycle.spark.dense;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
