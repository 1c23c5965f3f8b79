/** The commands and options: the tables behind parsing, help, completion and the man page. */
@Internal
@NullMarked
package org.mincycle.cli.args;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
