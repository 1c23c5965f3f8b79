package org.mincycle.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.BackendComparison;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.TriangleJob;
import org.mincycle.matrix.TriangleJob.Mask;
import org.mincycle.opencl.check.Workload;
import org.mincycle.opencl.kernel.Kernel;
import org.mincycle.work.Cancelled;
import org.mincycle.work.MissingResource;
import org.mincycle.work.Parallel;

/** Products larger than a tile or than the device's memory, and a pool shared between threads. */
class TilingTest {
  private final SpyDriver driver = new SpyDriver();

  private static DeviceRequest limitedTo(long bytes) {
    return new DeviceRequest(List.of(), false, bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpu", "gpu"})
  void staysWithinASmallMemoryLimit(String shape) {
    long limit = 400_000;
    try (DevicePool pool = Pools.open(limitedTo(limit), driver, Pools.SHARED_CACHE, shape)) {
      Pools.againstCpu(Pools.strict(pool)).everything(290, 270, 150);
    }
    assertTrue(driver.peakBytes() <= limit, "peak " + driver.peakBytes());
    driver.assertAllReleased();
  }

  @Test
  void refusesALimitBelowTheSmallestTiles() {
    try (DevicePool pool = Pools.open(limitedTo(100), driver)) {
      BackendComparison comparison = Pools.againstCpu(Pools.strict(pool));
      MissingResource refusal =
          assertThrows(MissingResource.class, () -> comparison.modular(3, 3, 3));
      assertTrue(refusal.getMessage().contains("smallest tiles"), refusal.getMessage());
    }
    driver.assertAllReleased();
  }

  @Test
  void manyTilesAgreeWithTheCpu() {
    try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver)) {
      BackendComparison comparison = Pools.againstCpu(Pools.strict(pool));
      comparison.minPlus(Lane.BITS_8, 2100, 4200, 1030);
      comparison.triangle(Lane.BITS_16, Mask.TAGS, 1100, 2100, 5);
      comparison.triangle(Lane.BITS_8, Mask.THRESHOLD, 2100, 300, 600);
      comparison.modular(1100, 2100, 3);
      comparison.bool(2100, 2100, 3);
    }
  }

  @Test
  void onlyAForcedDeviceGetsTinyProducts() {
    Matrix nothing = Matrix.infinite(Lane.BITS_8, 1, 1);
    TriangleJob job = new TriangleJob(nothing, nothing, nothing, Mask.NONE, 0, 0);
    try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver)) {
      OpenClBackend relaxed = pool.backend(Pools.CPU, warning -> {});
      relaxed.rowMinima(job);
      assertEquals(List.of(), relaxed.devicesUsed());
      assertEquals(0, driver.count("launch"));

      OpenClBackend forced = Pools.strict(pool);
      forced.rowMinima(job);
      int launches = driver.count("launch");
      forced.rowMinima(job);
      assertTrue(driver.count("launch") > launches);
      assertEquals(1, forced.devicesUsed().size());
    }
  }

  @Test
  void threadsShareAPoolAndItsKernels() {
    try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver)) {
      new Parallel(5)
          .forEach(
              40,
              run -> {
                pool.prepare(Kernel.named("min-plus-16"));
                Pools.againstCpu(Pools.strict(pool)).minPlus(Lane.BITS_16, 1 + 30 * run, 70, 9);
              });
    }
    assertEquals(1, driver.count("build"));
    driver.assertAllReleased();
  }

  @Test
  void anInterruptedProductStopsAndLeavesThePoolUsable() {
    Thread caller = Thread.currentThread();
    Workload deep = new Workload(Kernel.named("min-plus-8"), 8, 8, 100_000);
    try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver)) {
      pool.prepare(Kernel.named("min-plus-8"));
      int before = driver.count("launch");
      driver.hook = (call, device, bytes) -> caller.interrupt();
      assertThrows(Cancelled.class, () -> deep.run(Pools.strict(pool)));
      assertTrue(Thread.interrupted());
      assertTrue(driver.count("launch") <= before + 1);

      driver.hook = (call, device, bytes) -> {};
      Pools.againstCpu(Pools.strict(pool)).minPlus(Lane.BITS_8, 9, 9, 9);
    }
    driver.assertAllReleased();
  }

  @Test
  void aClosedPoolRefusesWork() {
    DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver);
    BackendComparison comparison = Pools.againstCpu(Pools.strict(pool));
    pool.close();
    pool.prepare(Kernel.named("min-plus-8"));
    assertThrows(IllegalStateException.class, () -> comparison.modular(2, 2, 2));
    assertEquals(0, driver.count("createContext"));
  }
}
