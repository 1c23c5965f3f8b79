/** One graph on the driver, with the sources of its search spread over the executors. */
@Internal
@NullMarked
package org.mincycle.spark.sparse;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
