/** The terminal: streams, logging, progress, Ctrl-C, and failures as one line and a status. */
@Internal
@NullMarked
package org.mincycle.cli.console;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
