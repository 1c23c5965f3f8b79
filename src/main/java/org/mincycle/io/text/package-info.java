/** Bytes as lines, words, fields and numbers, and the faults and limits of reading them. */
@Internal
@NullMarked
package org.mincycle.io.text;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
