package org.mincycle.matrix;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mincycle.lane.Lane;
import org.mincycle.work.Cancelled;
import org.mincycle.work.Parallel;

class CpuBackendTest {
  private final Backend backend = new CpuBackend(new Parallel(3));

  @ParameterizedTest
  @CsvSource({
    "0,3,3",
    "3,0,3",
    "3,3,0",
    "1,1,1",
    "7,7,7",
    "2,3,2",
    "63,64,65",
    "65,63,130",
    "257,70,64",
    "5,2100,9",
    "3,5,4200"
  })
  void agreesWithTheDefinitions(int rows, int columns, int depth) {
    new BackendComparison(new NaiveBackend(), backend).everything(rows, columns, depth);
  }

  @Test
  void anInterruptedThreadIsCancelled() {
    Matrix operand = Matrix.zeros(Lane.BITS_8, 2, 2);
    Matrix out = Matrix.zeros(Lane.BITS_8, 2, 2);
    Thread.currentThread().interrupt();
    assertThrows(Cancelled.class, () -> backend.minPlus(out, operand, operand));
    assertTrue(Thread.interrupted());
  }
}
