/** Where readers put links and names: the rules that all formats share. */
@Internal
@NullMarked
package org.mincycle.io.sink;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
