/** mincycle on Apache Spark. This package is the API; start at {@link SparkMinCycle}. */
@NullMarked
package org.mincycle.spark;

import org.jspecify.annotations.NullMarked;
