/** Spreadsheets. */
@Internal
@NullMarked
package org.mincycle.io.format.sheet;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
