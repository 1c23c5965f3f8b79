/** The cycle of exchange rates with the greatest product. */
@Internal
@NullMarked
package org.mincycle.question.rates;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
