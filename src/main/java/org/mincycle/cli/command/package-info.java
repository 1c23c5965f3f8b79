/** One class a command. */
@Internal
@NullMarked
package org.mincycle.cli.command;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
