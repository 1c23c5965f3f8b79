package org.mincycle.graph.cycle;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.store.Part;
import org.mincycle.graph.weight.Weights;

/**
 * The lightest cycle so far. Methods learn a cycle's weight long before they trace its vertices, so
 * tracing is put off until someone asks.
 */
public final class Incumbent {
  private final BiConsumer<Long, Supplier<Candidate>> onImprovement;
  private long weight;
  private @Nullable Supplier<Candidate> tracer;

  /** Starts with no cycle, and will take any. */
  public Incumbent() {
    this(Weights.INFINITY);
  }

  /** Starts with no cycle, and will take only those lighter than the bound. */
  public Incumbent(long bound) {
    this(bound, (weight, tracer) -> {});
  }

  private Incumbent(long bound, BiConsumer<Long, Supplier<Candidate>> onImprovement) {
    this.weight = bound;
    this.onImprovement = onImprovement;
  }

  /** An incumbent in a part's own numbering, which passes on to this one what it takes. */
  public Incumbent within(Part part) {
    return new Incumbent(
        weight, (atMost, local) -> offer(atMost, () -> part.original(local.get())));
  }

  /** As {@link #within}, but a cycle as light as this one's replaces it. */
  public Incumbent rematchWithin(Part part) {
    return new Incumbent(
        hasCycle() ? weight + 1 : weight,
        (atMost, local) -> {
          weight = atMost;
          tracer = () -> part.original(local.get());
        });
  }

  public boolean hasCycle() {
    return tracer != null;
  }

  /** What a cycle must weigh less than to be taken. */
  public long weight() {
    return weight;
  }

  /** Offers a cycle of at most this weight, which the tracer can produce. */
  public void offer(long atMost, Supplier<Candidate> tracer) {
    if (atMost < weight) {
      this.weight = atMost;
      this.tracer = tracer;
      onImprovement.accept(atMost, tracer);
    }
  }

  public void offer(Candidate cycle) {
    offer(cycle.weight(), () -> cycle);
  }

  /** Traces the cycle, and lets go of whatever the tracer held. */
  public Optional<Candidate> cycle() {
    if (tracer == null) {
      return Optional.empty();
    }
    Candidate cycle = tracer.get();
    if (cycle.weight() > weight) {
      throw new IllegalStateException(
          "a cycle of weight " + weight + " was claimed, but it weighs " + cycle.weight());
    }
    weight = cycle.weight();
    tracer = () -> cycle;
    return Optional.of(cycle);
  }
}
