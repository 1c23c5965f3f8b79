/** What a question gives back, in a form that can be printed and checked without knowing it. */
@Internal
@NullMarked
package org.mincycle.answer;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
