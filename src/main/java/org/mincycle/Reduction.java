package org.mincycle;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.store.Part;
import org.mincycle.question.reduce.PosedInstance;
import org.mincycle.question.reduce.ReductionInstances;

/**
 * A graph's problem posed as plain undirected graphs with positive integer weights.
 *
 * <p>The answer, times 10 to the {@link #scale}, is the least of the fallback's weight and, over
 * the instances, the target's minimum plus the instance's offset. With n vertices outside the
 * graph's hanging trees and a range of weights M, an instance has 3n vertices, or kn for k-cycles,
 * and weights in 1..O(M). A directed graph has one instance; any other has O(log^3 n). Instances
 * are computed as they are read, so they take no memory.
 */
public final class Reduction {
  /** Receives the edges of an instance. */
  @FunctionalInterface
  public interface EdgeVisitor {
    /** Receives one undirected edge. */
    void edge(int u, int v, long weight);
  }

  /** One undirected graph. */
  public static final class Instance {
    private final PosedInstance posed;

    private Instance(PosedInstance posed) {
      this.posed = posed;
    }

    /** Vertices are numbered from 0 to one less than this; some have no edge. */
    public int vertexCount() {
      return posed.graph().vertexCount();
    }

    /** Shows each edge once, in O(n^2) time. */
    public void forEachEdge(EdgeVisitor visitor) {
      posed.graph().forEachEdge(visitor::edge);
    }

    /** What to add to a weight in this instance to get one in the graph. */
    public long offset() {
      return posed.offset();
    }

    /** A cycle that weighs more than this, before the offset, stands for nothing. */
    public OptionalLong limit() {
      return posed.limit();
    }

    /** The graph's vertex of which an instance vertex is a copy; the same in every instance. */
    public int original(int instanceVertex) {
      Part part = posed.part();
      return part.original(Objects.checkIndex(instanceVertex, vertexCount()) % part.size());
    }

    /**
     * The graph's cycle for a triangle or k-cycle of this instance, in O(n^2) time. It weighs at
     * most as much as that plus the offset.
     *
     * @throws IllegalArgumentException if the vertices are no such cycle, or stand for nothing
     */
    public Cycle toCycle(int... instanceVertices) {
      return posed.tracer().apply(posed.graph().triangle(instanceVertices));
    }
  }

  private final List<Instance> instances;
  private final @Nullable Cycle cycle;
  private final int scale;
  private final long estimatedBytes;
  private final Report report;

  Reduction(ReductionInstances.Posed posed, int scale, Report report) {
    this.instances = posed.instances().stream().map(Instance::new).toList();
    this.cycle = posed.witness().cycle();
    this.scale = scale;
    this.estimatedBytes = posed.estimatedBytes();
    this.report = report;
  }

  /** A negative cycle, if the graph has one. There is then no instance and no fallback. */
  public Optional<Cycle> negativeCycle() {
    return Optional.ofNullable(cycle).filter(found -> found.weight().signum() < 0);
  }

  /** A cycle that the reduction met on its way, and that no instance need stand for. */
  public Optional<Cycle> fallback() {
    return Optional.ofNullable(cycle).filter(found -> found.weight().signum() >= 0);
  }

  /** The number of instances; 0 if none could have a triangle. */
  public int instanceCount() {
    return instances.size();
  }

  /** An instance, by its number from 0. */
  public Instance instance(int index) {
    return instances.get(index);
  }

  /** An integer weight w stands for w / 10^scale. */
  public int scale() {
    return scale;
  }

  /** Roughly the size of all instances as text, from a sample of them. */
  public long estimatedBytes() {
    return estimatedBytes;
  }

  /** What ran. */
  public Report report() {
    return report;
  }

  @Override
  public String toString() {
    return "Reduction[" + instances.size() + " instances at scale " + scale + ", " + report + "]";
  }
}
