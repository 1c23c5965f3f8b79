package org.mincycle.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mincycle.graph.store.Part;
import org.mincycle.testing.Oracle;
import org.mincycle.testing.Sample;
import org.mincycle.testing.Seeds;
import org.mincycle.work.Parallel;

class TreeBallTest {
  /** In any order of sources, since the test keeps its marks from one to the next. */
  @Property(tries = 600, seed = "1")
  void noSourceOnAShortCycleIsCleared(@ForAll(supplier = Seeds.class) long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(4, 32);
    Set<Sample.Link> edges = new LinkedHashSet<>();
    for (int i = n + random.nextInt(n / 3); i > 0; i--) {
      int u = random.nextInt(1, n);
      edges.add(new Sample.Link(random.nextInt(u), u, 1, false));
    }
    Sample sample = new Sample(n, List.copyOf(edges), false);
    Part part = Part.whole(sample.graph().scaled().links());
    SearchGraph graph = new SearchGraph(part, Tactics.QUICK, Parallel.SERIAL);
    SourceOrder order = new SourceOrder(n);
    IntStream.range(0, n).forEach(order::leave);
    TreeBall ball = new TreeBall(graph, order);
    for (int source : random.ints(12, 0, n).toArray()) {
      Sample rest = new Sample(n, edges.stream().filter(e -> e.from() >= source).toList(), false);
      long through = new Oracle(rest).throughEach()[source];
      long girth = new Oracle(rest).girthByPaths();
      for (int most = 2; most < 14; most++) {
        boolean cleared = ball.clears(source, most);
        assertTrue(most >= through ? !cleared : cleared || most >= girth, sample::toString);
      }
    }
  }
}
