/** Results as text, JSON, CSV and pictures. */
@Internal
@NullMarked
package org.mincycle.cli.output;

import org.jspecify.annotations.NullMarked;
import org.mincycle.work.Internal;
