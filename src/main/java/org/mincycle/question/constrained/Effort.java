package org.mincycle.question.constrained;

import org.mincycle.work.Cancelled;

/** Counts one thread's steps, and stops it when they run out or the asker is interrupted. */
final class Effort {
  /** The steps have run out. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Thread asker;
  private long steps;
  private long allowed = Long.MAX_VALUE;

  Effort(Thread asker) {
    this.asker = asker;
  }

  void restart(long most) {
    steps = 0;
    allowed = most;
  }

  long steps() {
    return steps;
  }

  void spend(int more) {
    steps += more;
    if (steps > allowed) {
      throw new Spent();
    }
    if (asker.isInterrupted()) {
      throw new Cancelled();
    }
  }
}
