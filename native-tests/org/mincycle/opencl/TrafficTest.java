package org.mincycle.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mincycle.opencl.queue.DeviceWork;

/** How often a method's matrix crosses the bus. */
class TrafficTest {
  private static final int N = 2048;

  private static double timesMoved(DenseRuns method, int n, int devices, long memory) {
    SpyDriver driver = new SpyDriver(devices);
    try (DevicePool pool = Pools.open(new DeviceRequest(List.of(), true, memory), driver)) {
      OpenClBackend backend = Pools.strict(pool);
      method.assertRightOn(backend, n);
      assertEquals(devices, backend.devicesUsed().size());
      assertTrue(driver.peakBytes() / devices <= memory, "peak " + driver.peakBytes());
      DeviceWork work = backend.work();
      assertTrue(work.busyNanos() > 0 && work.kernelNanos() > 0, work::toString);
      return (double) work.bytes() / method.matrixBytes(n);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ELIMINATION, 1, 0, 1, 1.5",
    "UNDIRECTED, 1, 0, 1.5, 2.5",
    "ELIMINATION, 1, 4, 2, 6",
    "UNDIRECTED, 1, 4, 2, 6",
    "ELIMINATION, 2, 0, 1.5, 2.5",
    "UNDIRECTED, 2, 0, 2, 3"
  })
  void staysWithinItsLimit(DenseRuns method, int devices, int fraction, double least, double most) {
    long memory = fraction == 0 ? Long.MAX_VALUE : method.matrixBytes(N) / fraction;
    double times = timesMoved(method, N, devices, memory);
    assertTrue(times >= least && times <= most, "moved " + times + " times");
  }

  @ParameterizedTest
  @EnumSource(DenseRuns.class)
  void twoSmallDevicesGiveTheSameCycle(DenseRuns method) {
    assertTrue(timesMoved(method, 300, 2, 100_000) > 2);
  }
}
