/** The values behind the options. */
@Internal
@NullMarked
package org.mincycle.settings;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
