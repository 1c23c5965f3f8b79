/** The weight of the lightest cycle through each vertex. */
@Internal
@NullMarked
package org.mincycle.question.pervertex;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
