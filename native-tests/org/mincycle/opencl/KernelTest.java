package org.mincycle.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mincycle.matrix.BackendComparison;
import org.mincycle.opencl.kernel.Kernel;

/** Every kernel in both shapes against the CPU backend, on the default device. */
class KernelTest {
  /** Rows, columns and depth: each awkward size in each place, and more than a launch deep. */
  static final int[][] SIZES = {
    {1, 1, 1},
    {7, 7, 7},
    {63, 63, 63},
    {64, 64, 64},
    {65, 65, 65},
    {257, 257, 257},
    {1, 257, 7},
    {257, 1, 64},
    {7, 65, 1},
    {9, 11, 2100},
    {0, 3, 3},
    {3, 0, 3},
    {3, 3, 0}
  };

  @ParameterizedTest
  @CsvSource({"cpu, -DGROUP=1", "gpu, -DGROUP=16"})
  void agreesWithTheCpuAtAwkwardSizes(String shape, String option) {
    SpyDriver driver = new SpyDriver();
    try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver, Pools.SHARED_CACHE, shape)) {
      BackendComparison comparison = Pools.againstCpu(Pools.strict(pool));
      for (int[] size : SIZES) {
        comparison.everything(size[0], size[1], size[2]);
      }
    }
    assertEquals(Kernel.all().size(), driver.count("build"), "a preferred shape was replaced");
    assertTrue(driver.buildOptions.stream().allMatch(options -> options.contains(option + " ")));
    driver.assertAllReleased();
  }
}
