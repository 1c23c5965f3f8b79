/** The Graph Modelling Language. */
@Internal
@NullMarked
package org.mincycle.io.format.gml;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
