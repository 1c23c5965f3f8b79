package org.mincycle;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mincycle.graph.Graph;
import org.mincycle.testing.Sample;

/** Each claim here is false in one way only, which no other check would notice. */
class FalseClaimsTest {
  /** A square and two triangles, all of weight 12. */
  private static final Graph GRAPH =
      Sample.parse("0-1:3 1-2:3 2-3:3 3-0:3 4-5:4 5-6:4 6-4:4 7-8:6 8-9:3 9-7:3").graph();

  private static final BigDecimal GIRTH = BigDecimal.valueOf(12);

  private static Claim minimum(String... vertices) {
    return Claim.minimum(List.of(vertices), GIRTH, GIRTH);
  }

  private static Verdict verdict(Claim claim) {
    try (Solver solver = MinCycle.solver(Options.defaults().withBackend(BackendChoice.CPU))) {
      return solver.verify(GRAPH, claim);
    }
  }

  private static void assertRejected(String words, Claim claim) {
    Verdict verdict = verdict(claim);
    assertFalse(verdict.holds());
    assertTrue(verdict.explanation().contains(words), verdict.explanation());
  }

  @Test
  void aSquareIsNoTriangle() {
    assertTrue(verdict(minimum("4", "5", "6").triangle()).holds());
    assertRejected("not a triangle", minimum("0", "1", "2", "3").triangle());
  }

  @Test
  void aCycleMustPassThroughItsVertex() {
    assertTrue(verdict(minimum("4", "5", "6").through("5")).holds());
    assertRejected("does not pass through 0", minimum("4", "5", "6").through("0"));
  }

  @Test
  void noEdgeIsACycleFromEitherEnd() {
    assertRejected("along one edge and back", minimum("7", "8"));
    assertRejected("along one edge and back", minimum("8", "7"));
  }
}
