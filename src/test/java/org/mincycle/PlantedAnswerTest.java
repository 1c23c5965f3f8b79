package org.mincycle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mincycle.graph.GraphKind.DIRECTED;
import static org.mincycle.graph.GraphKind.MIXED;
import static org.mincycle.graph.GraphKind.UNDIRECTED;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mincycle.graph.Graph;
import org.mincycle.testing.Planted;

/** Runs whose first bound is not the answer, so that whatever a checkpoint forgets is lost. */
class PlantedAnswerTest {
  private static final Options CPU =
      Options.defaults().withBackend(BackendChoice.CPU).withThreads(1);
  private static final Options REDUCTION = CPU.withMethod(Method.REDUCTION);

  @TempDir Path folder;

  static Stream<Arguments> runs() {
    Planted small = new Planted(UNDIRECTED, 1, 40, 4, 2, 36);
    return Stream.of(
        Arguments.of(new Planted(DIRECTED, 1, 300, 4, 100, 100), CPU.withMethod(Method.SEARCH)),
        Arguments.of(new Planted(DIRECTED, 2, 200, 4, 100, 20), CPU.withMethod(Method.ELIMINATION)),
        Arguments.of(new Planted(MIXED, 3, 100, 4, 100, 20), REDUCTION),
        Arguments.of(new Planted(UNDIRECTED, 2, 100, 4, 100, 20), REDUCTION.withEpsilon(0.05)),
        Arguments.of(small, REDUCTION.withFilter(Filter.COLORS)),
        Arguments.of(small, REDUCTION.withProduct(Product.POLYNOMIAL)));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aRunInterruptedAtAnyReportResumesToIt(Planted planted, Options options) throws IOException {
    Graph graph = planted.graph(Planted.Form.PLAIN, folder);
    Method method = MinCycle.of(graph, options).report().method();
    int report = 0;
    for (boolean stopped = true; stopped; report++) {
      Options saving = options.withCheckpoint(folder.resolve("at " + report));
      stopped = stopsAt(report, graph, saving);
      Result resumed = MinCycle.of(graph, saving);
      assertTrue(resumed.report().resumed());
      assertEquals(planted.cycle(), Set.copyOf(resumed.witness().orElseThrow().vertices()));
      assertEquals(method, resumed.report().method());
    }
    assertTrue(report > 3);
  }

  private static boolean stopsAt(int report, Graph graph, Options options) {
    int[] reports = {0};
    try {
      MinCycle.of(
          graph,
          options.withProgress(
              progress -> {
                if (reports[0]++ == report) {
                  Thread.currentThread().interrupt();
                }
              }));
      return false;
    } catch (MinCycleException stopped) {
      assertEquals(MinCycleException.Reason.INTERRUPTED, stopped.reason());
      return Thread.interrupted();
    }
  }
}
