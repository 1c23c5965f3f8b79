/** Many graphs, each solved whole by one executor. */
@Internal
@NullMarked
package org.mincycle.spark.many;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
