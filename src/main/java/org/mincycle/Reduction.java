package org.mincycle;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.store.Part;
import org.mincycle.reduction.PlainGraph;
import org.mincycle.triangle.Triangle;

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
    private final PlainGraph graph;
    private final Part part;
    private final long offset;
    private final OptionalLong limit;
    private final Function<Triangle, Cycle> tracer;

    Instance(
        PlainGraph graph,
        Part part,
        long offset,
        OptionalLong limit,
        Function<Triangle, Cycle> tracer) {
      this.graph = graph;
      this.part = part;
      this.offset = offset;
      this.limit = limit;
      this.tracer = tracer;
    }

    /** Vertices are numbered from 0 to one less than this; some have no edge. */
    public int vertexCount() {
      return graph.vertexCount();
    }

    /** Shows each edge once, in O(n^2) time. */
    public void forEachEdge(EdgeVisitor visitor) {
      graph.forEachEdge(visitor::edge);
    }

    /** What to add to a weight in this instance to get one in the graph. */
    public long offset() {
      return offset;
    }

    /** A cycle that weighs more than this, before the offset, stands for nothing. */
    public OptionalLong limit() {
      return limit;
    }

    /** The graph's vertex of which an instance vertex is a copy; the same in every instance. */
    public int original(int instanceVertex) {
      return part.original(Objects.checkIndex(instanceVertex, vertexCount()) % part.size());
    }

    /**
     * The graph's cycle for a triangle or k-cycle of this instance, in O(n^2) time. It weighs at
     * most as much as that plus the offset.
     *
     * @throws IllegalArgumentException if the vertices are no such cycle, or stand for nothing
     */
    public Cycle toCycle(int... instanceVertices) {
      return tracer.apply(graph.triangle(instanceVertices));
    }
  }

  private final List<Instance> instances;
  private final @Nullable Cycle cycle;
  private final int scale;
  private final long estimatedBytes;
  private final Report report;

  Reduction(
      List<Instance> instances,
      @Nullable Cycle cycle,
      int scale,
      long estimatedBytes,
      Report report) {
    this.instances = List.copyOf(instances);
    this.cycle = cycle;
    this.scale = scale;
    this.estimatedBytes = estimatedBytes;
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
}
