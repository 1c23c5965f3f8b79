/** How a message names an option, in the words of whoever will read it. */
@Internal
@NullMarked
package org.mincycle.message;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
