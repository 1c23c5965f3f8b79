package org.mincycle.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jocl.CL;
import org.jocl.cl_context;
import org.jocl.cl_mem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.BackendComparison;
import org.mincycle.matrix.TriangleJob.Mask;
import org.mincycle.work.MissingResource;

/** Injected faults: the result stays right, the user is told, and every object is released. */
class FaultTest {
  private static final int LOST = CL.CL_DEVICE_NOT_AVAILABLE;

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path emptyCache;

  private static void largeProduct(OpenClBackend backend) {
    Pools.againstCpu(backend).minPlus(Lane.BITS_16, 2100, 300, 20);
  }

  /** Fails every call on a device once it has made some of one kind. */
  private static SpyDriver.Hook loseDevice(int lost, String trigger, int allowed) {
    AtomicInteger seen = new AtomicInteger();
    return (call, device, bytes) -> {
      if (device == lost && seen.addAndGet(call.equals(trigger) ? 1 : 0) > allowed) {
        throw SpyDriver.failure(LOST);
      }
    };
  }

  private void assertWarnedOnce(String... phrases) {
    assertEquals(1, warnings.size(), warnings.toString());
    for (String phrase : phrases) {
      assertTrue(warnings.get(0).contains(phrase), warnings.get(0));
    }
    warnings.clear();
  }

  @ParameterizedTest
  @ValueSource(strings = {"createBuffer", "upload", "download"})
  void aFailedAllocationRetriesWithSmallerTiles(String failing) {
    SpyDriver driver = new SpyDriver();
    AtomicInteger refusals = new AtomicInteger();
    driver.hook =
        (call, device, bytes) -> {
          if (call.equals(failing) && bytes > 50_000) {
            refusals.incrementAndGet();
            throw SpyDriver.failure(CL.CL_MEM_OBJECT_ALLOCATION_FAILURE);
          }
        };
    try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver)) {
      largeProduct(Pools.strict(pool));
    }
    assertTrue(refusals.get() > 0);
    driver.assertAllReleased();
  }

  @Test
  void aDeviceWithNoMemoryAtAllIsGivenUp() {
    SpyDriver driver = new SpyDriver();
    try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver)) {
      pool.prepareMinPlus(Lane.BITS_16);
      driver.hook =
          (call, device, bytes) -> {
            throw SpyDriver.failure(CL.CL_OUT_OF_RESOURCES);
          };
      largeProduct(pool.backend(Pools.CPU, warnings::add));
    }
    assertWarnedOnce("injected", "moves to the CPU");
    driver.assertAllReleased();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "createContext",
        "createQueue",
        "build",
        "createKernel",
        "createBuffer",
        "upload",
        "launch",
        "download"
      })
  void aDeviceThatFailsFromTheStartLeavesItsWorkToTheNext(String failing) {
    SpyDriver driver = new SpyDriver(2);
    driver.hook = loseDevice(0, failing, 0);
    try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver)) {
      OpenClBackend backend = pool.backend(null, warnings::add);
      largeProduct(backend);
      assertEquals(1, backend.devicesUsed().size());
    }
    assertWarnedOnce("OpenCL device 0", "moves to another device");
    driver.assertAllReleased();
  }

  @Test
  void aDeviceLostMidwayLeavesItsTilesToTheOthers() {
    SpyDriver driver = new SpyDriver(2);
    try (DevicePool pool = Pools.open(Pools.ALL, driver)) {
      pool.prepareMinPlus(Lane.BITS_16);
      driver.hook = loseDevice(0, "launch", 2);
      OpenClBackend backend = pool.backend(null, warnings::add);
      for (int round = 0; round < 20 && warnings.isEmpty(); round++) {
        largeProduct(backend);
      }
    }
    assertWarnedOnce("OpenCL device 0", "moves to another device");
    driver.assertAllReleased();
  }

  @Test
  void theCpuFinishesEveryKindOfProductThatTheLastDeviceBegan() {
    List<Consumer<BackendComparison>> products =
        List.of(
            comparison -> comparison.minPlus(Lane.BITS_16, 2100, 2100, 3),
            comparison -> comparison.triangle(Lane.BITS_16, Mask.TAGS, 2100, 2100, 3),
            comparison -> comparison.modular(2100, 2100, 3),
            comparison -> comparison.bool(2100, 2100, 3));
    for (Consumer<BackendComparison> product : products) {
      SpyDriver driver = new SpyDriver();
      // One download is the known-answer test's, and one finishes a tile.
      driver.hook = loseDevice(0, "download", 2);
      try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver)) {
        OpenClBackend backend = pool.backend(Pools.CPU, warnings::add);
        product.accept(Pools.againstCpu(backend));
        assertEquals(1, backend.devicesUsed().size());
      }
      assertWarnedOnce("moves to the CPU");
      driver.assertAllReleased();
    }
  }

  @Test
  void aFailedBuildIsReportedWithTheCompilersWords() {
    SpyDriver driver = new SpyDriver();
    driver.editSource = source -> "#error deliberately broken\n";
    try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver, emptyCache, "")) {
      pool.prepareMinPlus(Lane.BITS_16);
      OpenClBackend backend = pool.backend(Pools.CPU, warnings::add);
      largeProduct(backend);
      assertWarnedOnce("did not build", "deliberately broken", "moves to the CPU");
      assertEquals(List.of(), backend.devicesUsed());

      MissingResource refusal =
          assertThrows(MissingResource.class, () -> largeProduct(Pools.strict(pool)));
      assertTrue(refusal.getMessage().contains("did not build"), refusal.getMessage());
    }
    driver.assertAllReleased();
  }

  @Test
  void aDeviceThatComputesWronglyIsNeverTrusted() {
    SpyDriver driver = new SpyDriver();
    driver.editSource = source -> source.replace("lesser(sum, a + b)", "lesser(sum, a | b)");
    try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver, emptyCache, "cpu")) {
      largeProduct(pool.backend(Pools.CPU, warnings::add));
    }
    assertWarnedOnce("min-plus-16 failed its known-answer test");
    assertEquals(0, emptyCache.toFile().list().length, "a wrong kernel was cached");
    driver.assertAllReleased();
  }

  @Test
  void aCompilerWithoutLongVectorsGetsThePortableShape() {
    SpyDriver driver = new SpyDriver();
    driver.editSource = source -> source.replace("ext_vector_type(WIDTH)", "aligned(3)");
    try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver, emptyCache, "cpu")) {
      Pools.againstCpu(Pools.strict(pool)).minPlus(Lane.BITS_8, 65, 257, 300);
    }
    assertTrue(driver.buildOptions.get(driver.buildOptions.size() - 1).contains("-DWIDTH=16"));
    driver.assertAllReleased();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRealFailureIsHandledWithJoclsExceptionsOnOrOff(boolean exceptions) {
    SpyDriver driver =
        new SpyDriver() {
          @Override
          cl_mem createBuffer(cl_context context, long bytes) {
            return super.createBuffer(context, bytes > 50_000 ? 1L << 60 : bytes);
          }
        };
    try (DevicePool pool = Pools.open(DeviceRequest.DEFAULT, driver)) {
      CL.setExceptionsEnabled(exceptions);
      largeProduct(Pools.strict(pool));
    } finally {
      CL.setExceptionsEnabled(false);
    }
    driver.assertAllReleased();
  }
}
