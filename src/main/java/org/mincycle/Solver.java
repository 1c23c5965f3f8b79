package org.mincycle;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mincycle.engine.backend.LazyDevices;
import org.mincycle.graph.Graph;
import org.mincycle.settings.Settings;

/**
 * Answers questions about any number of graphs under one set of options, keeping its devices open
 * and its kernels compiled between them. Several threads may use it at once.
 *
 * <p>{@link MinCycle} defines a cycle. Every method throws {@link MinCycleException} when it cannot
 * answer, and soon after its thread is interrupted.
 */
public final class Solver implements AutoCloseable {
  private final Settings options;
  private final LazyDevices devices;

  Solver(Options options) {
    this.options = options.settings();
    this.devices = new LazyDevices(this.options);
  }

  /** Starts OpenCL in the background if the options force it, so that reading a file hides that. */
  public void warmUp() {
    if (options.backend == BackendChoice.OPENCL) {
      devices.openInBackground(pool -> {});
    }
  }

  /** The minimum weight cycle, a negative cycle, or the fact that there is no cycle. */
  public Result solve(Graph graph) {
    return answer(graph, Question.GIRTH);
  }

  /**
   * The lightest cycle through a vertex, by one search in O(m log n). A negative cycle anywhere in
   * the graph is reported instead, since it makes this question NP-hard too. It uses no checkpoint.
   *
   * @param vertex its number, from {@link Graph#vertex}
   */
  public Result through(Graph graph, int vertex) {
    return answer(graph, Question.through(Objects.checkIndex(vertex, graph.vertexCount())));
  }

  /** The weight of the lightest cycle through each vertex, by n searches on all threads. */
  public LocalGirths perVertex(Graph graph) {
    return run(graph, "cycle through each vertex", LocalCycles::throughEach);
  }

  /**
   * The lightest cycle of exactly three links, or {@link Result.Acyclic} if there is none. Weights
   * may be negative in any kind of graph, and so may the minimum. O(m^1.5) time, or n^3 kernel
   * steps.
   */
  public Result triangle(Graph graph) {
    return answer(graph, Question.TRIANGLE);
  }

  /** The number of triangles at each weight, from the polynomial trace or by listing them. */
  public TriangleHistogram triangleHistogram(Graph graph) {
    return run(graph, "triangle histogram", Triangles::histogram);
  }

  /** The paper's instances for a graph. They take n^2 memory for n vertices on cycles. */
  public Reduction reduce(Graph graph, Target target) {
    return run(graph, "reduction", session -> new Posing(session, target).reduction());
  }

  /** Checks a claimed answer against the graph, and its minimality by a method on the CPU. */
  public Verdict verify(Graph graph, Claim claim) {
    return run(graph, "verification", session -> Verification.check(session, claim));
  }

  private Result answer(Graph graph, Question question) {
    return run(
        graph,
        question.describe(),
        session -> {
          Answer answer = question.answer(session);
          if (options.verify) {
            Verification.confirm(session, question, answer);
          }
          return answer.result(session.report());
        });
  }

  private <T> T run(Graph graph, @Nullable String question, Function<Session, T> work) {
    devices.requireOpen();
    return new Session(graph, options, devices).run(question, work);
  }

  /** Waits for the products under way and releases the devices. Later questions are refused. */
  @Override
  public void close() {
    devices.close();
  }
}
