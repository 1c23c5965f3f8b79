/** What shrinks a graph before a method sees it: short cycles, potentials, components. */
@Internal
@NullMarked
package org.mincycle.prepare;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
