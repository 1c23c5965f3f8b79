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
 *
 * <p>An incumbent that {@link #screens} wants the near misses too. When the method ends, every
 * cycle lighter than {@link #weight} must pass through a vertex that was named to {@link #suspect},
 * with a bound that the cycle is not below.
 */
public final class Incumbent {
  private final BiConsumer<Long, Supplier<Candidate>> onImprovement;
  private final @Nullable Suspects suspects;
  private long weight;
  private long lightestOffered = Long.MAX_VALUE;
  private @Nullable Supplier<Candidate> tracer;

  /** Starts with no cycle, and will take any. */
  public Incumbent() {
    this(Weights.INFINITY);
  }

  /** Starts with no cycle, and will take only those lighter than the bound. */
  public Incumbent(long bound) {
    this(bound, null, (weight, tracer) -> {});
  }

  /** As {@link #Incumbent(long)}, for weights that were rounded down. */
  public static Incumbent screening(long bound, Suspects suspects) {
    return new Incumbent(bound, suspects, (weight, tracer) -> {});
  }

  private Incumbent(
      long bound,
      @Nullable Suspects suspects,
      BiConsumer<Long, Supplier<Candidate>> onImprovement) {
    this.weight = bound;
    this.suspects = suspects;
    this.onImprovement = onImprovement;
  }

  /** An incumbent in a part's own numbering, which passes on to this one what it takes. */
  public Incumbent within(Part part) {
    return within(part, suspects == null ? null : suspects.within(part));
  }

  /** As {@link #within}, for a method that cannot screen: it wants only the minimum. */
  public Incumbent minimumWithin(Part part) {
    return within(part, null);
  }

  private Incumbent within(Part part, @Nullable Suspects local) {
    return new Incumbent(
        weight, local, (atMost, cycle) -> offer(atMost, () -> part.original(cycle.get())));
  }

  /** As {@link #within}, but a cycle as light as this one's replaces it. */
  public Incumbent rematchWithin(Part part) {
    if (screens()) {
      return within(part); // The margin already leaves room for it.
    }
    return new Incumbent(
        hasCycle() ? weight + 1 : weight,
        null,
        (atMost, local) -> take(atMost, () -> part.original(local.get())));
  }

  public boolean hasCycle() {
    return tracer != null;
  }

  /**
   * What a cycle must weigh less than to matter. It is the lightest cycle's weight, plus a margin
   * if this incumbent screens.
   */
  public long weight() {
    return weight;
  }

  /** The weight of the lightest cycle offered, if there is one. */
  public long lightest() {
    return lightestOffered;
  }

  /** What {@link #weight} would be at most, once a cycle of this weight were offered. */
  public long weightAfter(long offered) {
    return suspects == null ? offered : offered + suspects.margin(offered);
  }

  public boolean screens() {
    return suspects != null;
  }

  /**
   * Names a vertex that cycles as light as the bound may pass through. Threads may call it at once.
   */
  public void suspect(int vertex, long bound) {
    if (suspects != null && bound < weight) {
      suspects.add(vertex, bound);
    }
  }

  /** Offers a cycle of at most this weight, which the tracer can produce. */
  public void offer(long atMost, Supplier<Candidate> tracer) {
    if (atMost < Math.min(weight, lightestOffered)) {
      take(atMost, tracer);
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
    if (cycle.weight() > lightestOffered) {
      throw new IllegalStateException(
          "a cycle of weight " + lightestOffered + " was claimed, but it weighs " + cycle.weight());
    }
    take(cycle.weight(), () -> cycle);
    return Optional.of(cycle);
  }

  private void take(long atMost, Supplier<Candidate> tracer) {
    this.weight = Math.min(weight, weightAfter(atMost));
    this.lightestOffered = atMost;
    this.tracer = tracer;
  }
}
