/** Formats written in XML. */
@Internal
@NullMarked
package org.mincycle.io.format.xml;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
