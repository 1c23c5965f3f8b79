package org.mincycle.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.junit.jupiter.api.Test;
import org.mincycle.work.MissingResource;

class DevicesTest {
  private static final List<Hardware> MACHINE =
      List.of(
          device(0, DeviceInfo.Type.CPU, false, 128),
          device(1, DeviceInfo.Type.GPU, false, 96),
          device(2, DeviceInfo.Type.GPU, true, 20),
          device(3, DeviceInfo.Type.GPU, true, 80));

  private static Hardware device(int number, DeviceInfo.Type type, boolean discrete, int units) {
    DeviceInfo info = new DeviceInfo(number, "name", "platform", type, "1", units, 1, 1);
    return new Hardware(info, new cl_platform_id(), new cl_device_id(), discrete, 1000, 16);
  }

  private static List<Integer> select(Integer... numbers) {
    DeviceRequest request = new DeviceRequest(List.of(numbers), false, Long.MAX_VALUE);
    return Devices.select(MACHINE, request).stream().map(each -> each.info().number()).toList();
  }

  @Test
  void theLargestDiscreteGpuComesFirstAndTheCpuLast() {
    assertEquals(List.of(3, 2, 1, 0), select());
  }

  @Test
  void aNumberCountsOnceAndMustExist() {
    assertEquals(List.of(1, 0), select(0, 1, 0));
    assertEquals(
        "there is no OpenCL device 4; they are 0 to 3",
        assertThrows(MissingResource.class, () -> select(0, 4)).getMessage());
  }

  @Test
  void aMissingLibraryIsAShortageWithAdvice() {
    Driver missing =
        new Driver() {
          @Override
          cl_platform_id[] platforms() {
            throw new UnsatisfiedLinkError("libOpenCL.so");
          }
        };
    String advice = assertThrows(MissingResource.class, () -> Devices.all(missing)).getMessage();
    assertTrue(advice.startsWith("no OpenCL library could be loaded; install"), advice);
  }
}
