/** What several questions share. Each question has a folder of its own below. */
@Internal
@NullMarked
package org.mincycle.question;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
