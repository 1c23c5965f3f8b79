/** What every mode needs of Spark: jobs on the driver's side, devices on the executor's. */
@Internal
@NullMarked
package org.mincycle.spark.cluster;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
