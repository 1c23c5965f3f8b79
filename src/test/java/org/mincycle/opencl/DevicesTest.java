package org.mincycle.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mincycle.opencl.driver.DeviceInfo;
import org.mincycle.opencl.driver.Devices;
import org.mincycle.opencl.driver.Driver;
import org.mincycle.opencl.driver.Hardware;
import org.mincycle.opencl.kernel.Kernel;
import org.mincycle.opencl.kernel.KernelShape;
import org.mincycle.opencl.kernel.TuningFile;
import org.mincycle.work.MissingResource;

/** Finding and ranking devices, on a machine that a made-up driver describes. */
class DevicesTest {
  private static final int INTEL = 0x8086;

  private record Card(String version, long type, int vendor, boolean discrete, int units) {
    Card(long type, int vendor, boolean discrete, int units) {
      this("OpenCL 3.0", type, vendor, discrete, units);
    }
  }

  /** A platform for each card; a missing card is one whose driver answers with this status. */
  private static final class Machine extends Driver {
    private final Card[] cards;
    private final int status;
    private int current = -1;

    Machine(int status, Card... cards) {
      this.status = status;
      this.cards = cards;
    }

    @Override
    public cl_platform_id[] platforms() {
      return new cl_platform_id[cards.length];
    }

    @Override
    public ByteBuffer platformName(cl_platform_id platform) {
      return text("Acme");
    }

    @Override
    public cl_device_id[] devices(cl_platform_id platform) {
      if (cards[++current] == null) {
        throw new CLException(CL.stringFor_errorCode(status), status);
      }
      return new cl_device_id[1];
    }

    @Override
    @SuppressWarnings("deprecation")
    public ByteBuffer deviceInfo(cl_device_id device, int name) {
      Card card = cards[current];
      ByteBuffer value = ByteBuffer.allocate(Long.BYTES);
      return switch (name) {
        case CL.CL_DEVICE_VERSION -> text(card.version);
        case CL.CL_DEVICE_NAME, CL.CL_DRIVER_VERSION -> text("Card " + current);
        case CL.CL_DEVICE_TYPE -> value.putLong(0, card.type);
        case CL.CL_DEVICE_VENDOR_ID -> value.putInt(0, card.vendor);
        case CL.CL_DEVICE_HOST_UNIFIED_MEMORY -> value.putInt(0, card.discrete ? 0 : 1);
        case CL.CL_DEVICE_MAX_COMPUTE_UNITS -> value.putInt(0, card.units);
        default -> value.putInt(0, 1000);
      };
    }

    private static ByteBuffer text(String text) {
      return StandardCharsets.UTF_8.encode(text);
    }
  }

  private static final Card[] CARDS = {
    new Card(CL.CL_DEVICE_TYPE_CPU, INTEL, false, 128),
    new Card(CL.CL_DEVICE_TYPE_GPU, Hardware.AMD, false, 96),
    // An integrated GPU that does not say so, and counts units an eighth the size.
    new Card(CL.CL_DEVICE_TYPE_GPU, INTEL, true, 96),
    new Card(CL.CL_DEVICE_TYPE_GPU, Hardware.NVIDIA, true, 20),
    new Card(CL.CL_DEVICE_TYPE_GPU, Hardware.AMD, true, 80)
  };

  @TempDir Path cache;

  private DevicePool open(Driver driver, Integer... numbers) {
    DeviceRequest request = new DeviceRequest(List.of(numbers), false, Long.MAX_VALUE);
    return new DevicePool(request, driver, Map.of("MINCYCLE_CACHE", cache.toString()));
  }

  private List<Integer> select(Integer... numbers) {
    try (DevicePool pool = open(new Machine(0, CARDS), numbers)) {
      return pool.devices().stream().map(each -> each.hardware.info().number()).toList();
    }
  }

  @Test
  void theLargestDiscreteGpuComesFirstAndTheCpuLast() {
    assertEquals(List.of(4, 3, 2, 1, 0), select());
  }

  @Test
  void aMeasuredRateOutranksTheGuess() throws IOException {
    DeviceInfo small = new Devices(new Machine(0, CARDS)).usable().get(3).info();
    TuningFile.read(cache, warning -> fail(warning))
        .store(small, Kernel.named("min-plus-32"), new KernelShape(16, 8, 2, 4, 512), 1e14);
    assertEquals(List.of(3, 4, 2, 1, 0), select());
  }

  @Test
  void aNumberCountsOnceAndMustExist() {
    assertEquals(List.of(1, 0), select(0, 1, 0));
    assertEquals(
        "there is no OpenCL device 5; they are 0 to 4",
        assertThrows(MissingResource.class, () -> select(0, 5)).getMessage());
  }

  @Test
  void aDriversErrorIsShownAndHidesNoOtherPlatform() {
    String error = "the OpenCL platform Acme lists no device: CL_INVALID_DEVICE_TYPE";
    Devices found = new Devices(new Machine(CL.CL_INVALID_DEVICE_TYPE, null, CARDS[0]));
    assertEquals(List.of(error), found.problems());
    assertEquals(1, found.usable().size());
    List<String> warnings = new ArrayList<>();
    open(new Machine(CL.CL_INVALID_DEVICE_TYPE, null, CARDS[0])).backend(null, warnings::add);
    assertEquals(List.of(error), warnings);
    assertEquals(
        List.of(), new Devices(new Machine(CL.CL_DEVICE_NOT_FOUND, null, CARDS[0])).problems());
  }

  @Test
  void aDeviceOfVersionOnePointOneIsSkipped() {
    Card old = new Card("OpenCL 1.1 Mesa", CL.CL_DEVICE_TYPE_GPU, Hardware.AMD, true, 8);
    assertEquals(1, new Devices(new Machine(0, old, CARDS[0])).usable().size());
    String advice =
        assertThrows(MissingResource.class, () -> open(new Machine(0, old))).getMessage();
    assertTrue(advice.contains("it has OpenCL 1.1 Mesa, and 1.2 is needed"), advice);
  }

  @Test
  void aMissingLibraryGetsAdvice() {
    Driver missing =
        new Driver() {
          @Override
          public cl_platform_id[] platforms() {
            throw new UnsatisfiedLinkError("libOpenCL.so");
          }
        };
    String advice = new Devices(missing).advice();
    assertTrue(advice.startsWith("no OpenCL library could be loaded; install"), advice);
  }
}
