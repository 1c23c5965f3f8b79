/** The lightest triangle, and the number of triangles at each weight. */
@Internal
@NullMarked
package org.mincycle.question.triangle;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
