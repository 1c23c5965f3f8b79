package org.mincycle.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mincycle.opencl.driver.DeviceInfo;
import org.mincycle.opencl.kernel.Kernel;
import org.mincycle.opencl.kernel.KernelSettings;
import org.mincycle.opencl.kernel.KernelShape;
import org.mincycle.opencl.kernel.TuningFile;

class TuningFileTest {
  /** As version 1 writes it. Every later release must read it. */
  private static final String VERSION_1 =
      """
      mincycle tuning 1
      Acme | Card 9 | 1.0\tboolean\tgroup=8 rows=8 vectors=2 width=4 depth=512
      Acme | Card 9 | 1.0\ttriangle-threshold-16\tgroup=16 rows=4 vectors=1 width=4 depth=128
      """;

  private static final DeviceInfo CARD = card("1.0");

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  private static DeviceInfo card(String driver) {
    return new DeviceInfo(0, "Card 9", "Acme", DeviceInfo.Type.GPU, driver, 8, 1 << 30, 1 << 28);
  }

  private TuningFile read(String text) throws IOException {
    Files.writeString(folder.resolve("tuning.tsv"), text);
    return TuningFile.read(folder, warnings::add);
  }

  @Test
  void readsVersionOneForTheSameDeviceAndDriver() throws IOException {
    TuningFile file = read(VERSION_1);
    Kernel kernel = Kernel.named("triangle-threshold-16");
    assertEquals(new KernelShape(16, 4, 1, 4, 128), file.shape(CARD, kernel));
    assertNull(file.shape(card("2.0"), kernel));
    assertNull(file.shape(CARD, Kernel.MODULAR));
    assertEquals(List.of(), warnings);
  }

  @Test
  void storingKeepsOtherDevicesResults() throws IOException {
    KernelShape shape = new KernelShape(16, 4, 1, 4, 1024, true, 2);
    read(VERSION_1).store(card("2.0"), Kernel.BOOLEAN, shape, 5e9);
    TuningFile again = TuningFile.read(folder, warnings::add);
    assertEquals(shape, again.shape(card("2.0"), Kernel.BOOLEAN));
    assertEquals(5e9, again.rate(card("2.0"), Kernel.BOOLEAN));
    assertEquals(0, again.rate(CARD, Kernel.BOOLEAN));
    assertEquals(5e9, again.bestRate(Kernel.BOOLEAN));
    assertEquals(0, again.bestRate(Kernel.MODULAR));
    assertEquals(new KernelShape(8, 8, 2, 4, 512), again.shape(CARD, Kernel.BOOLEAN));
  }

  @ParameterizedTest
  @CsvSource({
    "tuning 1, tuning 3, line 1",
    "depth=128, depth=4096, line 3",
    "depth=128, depth=, line 3",
    "rows=4 vectors=1, vectors=4 rows=1, line 3",
    "rows=4 vectors=1, rows=16 vectors=8, line 3",
    "'\tboolean', '', line 2"
  })
  void aDamagedFileIsIgnoredWithAWarning(String good, String bad, String place) throws IOException {
    assertNull(read(VERSION_1.replace(good, bad)).shape(CARD, Kernel.BOOLEAN));
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("tuning.tsv is ignored: " + place), warnings.get(0));
  }

  @Test
  void anUnknownShapeIsIgnoredWithAWarning() {
    Map<String, String> environment =
        Map.of("MINCYCLE_CACHE", folder.toString(), "MINCYCLE_KERNEL_SHAPE", "tpu");
    assertEquals("", KernelSettings.of(environment, warnings::add).forcedShape());
    assertEquals(List.of("MINCYCLE_KERNEL_SHAPE is ignored: it must be cpu or gpu"), warnings);
  }
}
