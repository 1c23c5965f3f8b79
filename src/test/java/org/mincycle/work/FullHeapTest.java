package org.mincycle.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mincycle.MinCycle;
import org.mincycle.graph.Graph;

class FullHeapTest {
  /** Fills the heap as a caller with a large cache has, then solves a triangle. */
  public static void main(String[] args) {
    Runtime runtime = Runtime.getRuntime();
    List<byte[]> cache = new ArrayList<>();
    while (cache.size() * 65_536.0 < 0.92 * (double) runtime.maxMemory()) {
      cache.add(new byte[65_536 - 16]);
    }
    Graph graph = Graph.builder().edge("a", "b").edge("b", "c").edge("c", "a").build();
    System.out.print(
        MinCycle.of(graph).witness().orElseThrow().weight() + " beside " + cache.size() / 4000);
  }

  @Test
  void aTinyGraphIsSolvedInAHeapThatIsNearlyFull() throws IOException {
    String java = System.getProperty("java.home") + "/bin/java";
    String classPath = System.getProperty("java.class.path");
    Process child =
        new ProcessBuilder(
                java, "-Xmx512m", "-XX:+UseG1GC", "-cp", classPath, FullHeapTest.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertTrue(output.endsWith("3 beside 1"), output);
  }
}
