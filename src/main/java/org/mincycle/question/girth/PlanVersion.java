package org.mincycle.question.girth;

import org.mincycle.Method;
import org.mincycle.checkpoint.Journal;
import org.mincycle.search.Tactics;

/**
 * A checkpoint holds positions in a plan, and the shortcuts change the plan: the first bound, the
 * parts and the order of sources. So a run that finds work of format 1 finishes it without them.
 */
final class PlanVersion {
  private static final String KEY = "plan version";

  private static final long CURRENT = 3;

  private PlanVersion() {}

  static Tactics tactics(Journal journal, boolean linkByLink) {
    if (linkByLink) {
      return Tactics.LINK_BY_LINK; // Its plan is the same in both formats.
    }
    if (journal.numbers(KEY).length == 0 && holdsWork(journal)) {
      return Tactics.PLAIN;
    }
    journal.record(KEY, journal.numbers(KEY, CURRENT)[0]);
    return Tactics.QUICK;
  }

  /** Earlier plans took sorting a dense graph's lists for cheap, and so tried the search sooner. */
  static boolean countsSorting(Tactics tactics, Journal journal) {
    return tactics == Tactics.QUICK && journal.numbers(KEY, CURRENT)[0] >= CURRENT;
  }

  private static boolean holdsWork(Journal journal) {
    boolean holds = !journal.scope("part").isEmpty();
    for (Method method : Method.values()) {
      holds |= journal.numbers("ran " + method).length > 0;
    }
    return holds;
  }
}
