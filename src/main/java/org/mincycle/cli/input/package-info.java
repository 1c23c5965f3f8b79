/** The files named on the command line: graphs, and saved results. */
@Internal
@NullMarked
package org.mincycle.cli.input;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
