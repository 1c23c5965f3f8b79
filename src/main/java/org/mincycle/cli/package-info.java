/** The command line: the only code that prints or exits. */
@Internal
@NullMarked
package org.mincycle.cli;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
