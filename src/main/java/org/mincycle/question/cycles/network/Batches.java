package org.mincycle.question.cycles.network;

import java.util.List;

/** Cycles in ascending order, found some at a time. */
public interface Batches {
  /** The next cycles; empty at the end, and from then on. */
  List<Trail> next();

  /** What is left, to be read without moving this on. */
  Batches fork();

  /** These cycles, and then what is left. */
  default Batches after(List<Trail> first) {
    Batches rest = this;
    return new Batches() {
      private List<Trail> unread = first;

      @Override
      public List<Trail> next() {
        List<Trail> batch = unread.isEmpty() ? rest.next() : unread;
        unread = List.of();
        return batch;
      }

      @Override
      public Batches fork() {
        return rest.fork().after(unread);
      }
    };
  }
}
