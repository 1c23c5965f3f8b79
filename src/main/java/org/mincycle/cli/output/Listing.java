package org.mincycle.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.mincycle.cli.console.Interruption;
import org.mincycle.graph.Cycle;
import org.mincycle.work.Cancelled;

/** A list of cycles on its way out. It is gone through once, and only its start is kept. */
public final class Listing {
  /** As many as a picture shows. */
  static final int KEPT = 12;

  private final Iterable<Cycle> cycles;
  private final Interruption interruption;
  private final List<Cycle> start = new ArrayList<>();
  private long count;
  private long nanos;

  public Listing(Iterable<Cycle> cycles, Interruption interruption) {
    this.cycles = cycles;
    this.interruption = interruption;
  }

  /** Finding the next cycle is solving; printing it is not. */
  void forEach(Consumer<Cycle> printer) {
    long started = System.nanoTime();
    interruption.setSolving(true);
    try {
      for (Cycle cycle : cycles) {
        interruption.setSolving(false);
        Cancelled.check();
        if (count++ < KEPT) {
          start.add(cycle);
        }
        printer.accept(cycle);
        interruption.setSolving(true);
      }
    } finally {
      interruption.setSolving(false);
      nanos = System.nanoTime() - started;
    }
  }

  List<Cycle> start() {
    return start;
  }

  long count() {
    return count;
  }

  long nanos() {
    return nanos;
  }
}
