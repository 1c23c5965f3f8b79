/** The lightest cycle through one vertex. */
@Internal
@NullMarked
package org.mincycle.question.through;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
