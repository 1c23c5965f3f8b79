package org.mincycle.bench;

import java.util.List;
import org.jocl.cl_context;
import org.jocl.cl_event;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.mincycle.lane.Lane;
import org.mincycle.opencl.DevicePool;
import org.mincycle.opencl.DeviceRequest;
import org.mincycle.opencl.driver.Driver;
import org.mincycle.opencl.driver.Hardware;
import org.mincycle.opencl.kernel.Kernel;
import org.mincycle.opencl.kernel.KernelShape;
import org.mincycle.opencl.kernel.Program;
import org.mincycle.opencl.kernel.ProgramText;

/**
 * Prints the most min-plus steps a second that the default device can do in each lane: an addition
 * and a minimum on the kernel's own vectors, with every operand in a register.
 */
public final class RegisterLimit {
  private static final int CHAINS = 24;
  private static final int TURNS = 20_000;
  private static final String SOURCE =
      """
      KERNEL(spin) {
        vector_t chains[CHAINS];
        UNROLL for (int i = 0; i < CHAINS; i++) {
          chains[i] = WIDEN(LOAD_WHOLE(m0 + i + get_local_id(0)));
        }
        const vector_t addend = WIDEN(LOAD_WHOLE(m0 + 128));
        const vector_t ceiling = WIDEN(LOAD_WHOLE(m0 + 256));
        for (uint turn = 0; turn < HEIGHT; turn++) {
          UNROLL for (int i = 0; i < CHAINS; i++) { chains[i] = lesser(chains[i] + addend, ceiling); }
        }
        if (LENGTH != 0) {  // never, but the compiler cannot know
          UNROLL for (int i = 0; i < CHAINS; i++) { STORE_WHOLE(NARROW(chains[i]), m0 + i * WIDTH); }
        }
      }
      """;

  private RegisterLimit() {}

  public static void main(String[] arguments) {
    Driver driver = new Driver();
    Hardware device;
    try (DevicePool pool = DevicePool.open(DeviceRequest.DEFAULT)) {
      device = pool.best();
    }
    cl_context context = driver.createContext(device);
    Driver.Turn turn = new Driver.Turn(driver.createQueue(context, device.id()), List.of());
    cl_mem memory = driver.createBuffer(context, 1 << 16);
    for (Lane lane : Lane.values()) {
      Kernel kernel = new Kernel(Kernel.Family.MIN_PLUS, lane);
      KernelShape shape = KernelShape.preferred(kernel, device, device.runsLikeGpu());
      // A CPU without AVX-512 has 16 vector registers, and a GPU's vectors take several each.
      int chains = device.runsLikeGpu() || device.vectorBytes() < 64 ? CHAINS / 2 : CHAINS;
      ProgramText text = ProgramText.of(kernel, shape);
      cl_program handle = driver.createProgram(context, text.source() + SOURCE);
      String options = text.options() + " -DCHAINS=" + chains;
      try (Program program = new Program(driver, device.id(), handle, options, shape)) {
        long groups = device.info().computeUnits() * (shape.isGpu() ? 8L : 256L);
        long[] items = {groups * shape.group(), shape.group()};
        int[] sizes = {TURNS, 0, 0, 0};
        Object[] given = {
          memory, memory, memory, memory, new int[4], new int[4], sizes, new long[4]
        };
        long fastest = Long.MAX_VALUE;
        for (int run = 0; run < 8; run++) {
          long start = System.nanoTime();
          cl_event done =
              driver.launch(turn, program.function("spin"), items, shape.group(), given);
          driver.await(done);
          fastest = Math.min(fastest, System.nanoTime() - start);
          driver.release(done);
        }
        double steps = (double) items[0] * items[1] * TURNS * chains * shape.width();
        System.out.println(kernel.name() + " " + 1e9 * steps / fastest);
      }
    }
  }
}
