package org.mincycle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphKind;
import org.mincycle.testing.Agreement;
import org.mincycle.testing.Sample;

/**
 * Graphs taller than one band of a product, whose only minimum cycle is among the last vertices.
 */
class BandsTest {
  private static final int N = 2100;

  @TempDir Path folder;

  /**
   * Every other cycle has at least four links of 20 or more; this one is too heavy to be met first.
   */
  private static Sample planted(GraphKind kind) {
    Random random = new Random(1);
    List<Sample.Link> links = new ArrayList<>();
    for (int i = 0; i < 160_000; i++) {
      int u = random.nextInt(N - 4);
      int v = 4 * random.nextInt(N / 4 - 1) + (u + 1) % 4;
      boolean arc = kind == GraphKind.DIRECTED || (kind == GraphKind.MIXED && (u + v) % 3 == 0);
      links.add(new Sample.Link(u, v, 20 + random.nextInt(3), arc));
    }
    for (int i = 0; i < 3; i++) {
      links.add(new Sample.Link(N - 1 - i, N - 1 - (i + 1) % 3, 26, kind == GraphKind.DIRECTED));
    }
    return new Sample(N, links, false);
  }

  /** Nothing is fetched on the way out, so the second run has only the saves that were due. */
  @ParameterizedTest
  @CsvSource({"REDUCTION,distances over 4", "ELIMINATION,elimination"})
  void aKilledRunResumesFromMatricesFetchedWhenASaveWasDue(Method method, String phase) {
    Sample sample = planted(GraphKind.DIRECTED);
    Graph graph = sample.graph();
    Options saving =
        Options.defaults()
            .withMethod(method)
            .withBackend(BackendChoice.OPENCL)
            .withCheckpoint(folder.resolve("state"));
    Options killed =
        saving
            .withCheckpointEvery(Duration.ZERO)
            .withProgress(
                progress -> {
                  if (progress.fraction() > 0.9 && progress.phase().startsWith(phase)) {
                    throw new UnsupportedOperationException("killed");
                  }
                });
    assertThrows(UnsupportedOperationException.class, () -> MinCycle.of(graph, killed));
    List<Progress> reports = new ArrayList<>();
    Agreement.assertGirth(sample, 78, MinCycle.of(graph, saving.withProgress(reports::add)));
    assertTrue(reports.stream().noneMatch(each -> each.phase().startsWith("distances over 2")));
    assertTrue(
        reports.stream()
            .noneMatch(each -> each.phase().equals("elimination") && each.fraction() < 0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "UNDIRECTED,REDUCTION",
    "DIRECTED,REDUCTION",
    "MIXED,REDUCTION",
    "DIRECTED,ELIMINATION"
  })
  void theLastBandIsSearchedAfterAnInterruptionBeforeIt(GraphKind kind, Method method) {
    Sample sample = planted(kind);
    Graph graph = sample.graph();
    List<String> stoppedIn = new ArrayList<>();
    Options options =
        Options.defaults()
            .withMethod(method)
            .withBackend(BackendChoice.OPENCL)
            .withCheckpoint(folder.resolve("state"))
            .withProgress(
                progress -> {
                  if (progress.fraction() > 0.9 && !stoppedIn.contains(progress.phase())) {
                    stoppedIn.add(progress.phase());
                    Thread.currentThread().interrupt();
                  }
                });
    try (Solver solver = MinCycle.solver(options)) {
      Result result = null;
      while (result == null) {
        try {
          result = solver.solve(graph);
        } catch (MinCycleException stopped) {
          assertTrue(Thread.interrupted());
          assertEquals(MinCycleException.Reason.INTERRUPTED, stopped.reason());
        }
      }
      Agreement.assertGirth(sample, 78, result);
      assertTrue(
          stoppedIn.contains(method == Method.REDUCTION ? "minimum triangle" : "elimination"));
    }
  }
}
