package org.mincycle.answer;

import java.util.List;

/** The checked answer to a question. */
public interface Answer {
  /** The cycle that proves it, or the fact that there is none. */
  Witness witness();

  /** What else it says. Every method must give the same facts. */
  default List<Fact> facts() {
    return List.of();
  }
}
