/** The command line: its options, its Spark context, and the way that each file takes. */
@Internal
@NullMarked
package org.mincycle.spark.cli;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
