package org.mincycle.matrix.vector;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.mincycle.lane.Lane;
import org.mincycle.work.Cancelled;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes {@link VectorKernel}s, and hands out only those that the compiler has turned into vector
 * instructions. Until it has, which takes most of a second, they are a thousand times slower.
 */
public final class VectorKernels {
  private static final Logger LOG = LoggerFactory.getLogger(VectorKernels.class);

  /**
   * While its queue is long, HotSpot 17 can strand so large a method in a slow tier for good. The
   * launchers turn that tier off; elsewhere a fresh copy gets through once the queue is short.
   */
  private static final int ATTEMPTS = 4;

  private static final long NANOS_AN_ATTEMPT = 1_200_000_000L;

  /** Compiled, a step of a patch takes under 10 ns; with its vectors on the heap, hundreds. */
  private static final int SLOWEST_STEP_NANOS = 40;

  private static final int DEPTH = 256;

  private record Use(Lane lane, boolean masked) {}

  private static final Map<Use, Optional<VectorKernel>> READY = new HashMap<>();

  private VectorKernels() {}

  /** A kernel whose {@code relaxAbove} is fast if masked, and else whose {@code relax} is. */
  public static synchronized Optional<VectorKernel> compiled(Lane lane, boolean masked) {
    return READY.computeIfAbsent(new Use(lane, masked), VectorKernels::compile);
  }

  private static Optional<VectorKernel> compile(Use use) {
    try {
      VectorSteps steps = VectorSteps.of(use.lane);
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        VectorKernel kernel = define(steps);
        if (becomesFast(kernel, use.masked)) {
          LOG.debug("the CPU multiplies {}-bit lanes by the Vector API", use.lane.bits());
          return Optional.of(kernel);
        }
      }
      LOG.debug("no Vector API: this Java does not compile it to vector instructions");
    } catch (ReflectiveOperationException | IOException | LinkageError e) {
      LOG.debug("no Vector API: {}", String.valueOf(e.getCause() == null ? e : e.getCause()));
    }
    return Optional.empty();
  }

  /** A kernel that is right, but not yet fast. */
  public static VectorKernel define(Lane lane) throws ReflectiveOperationException, IOException {
    return define(VectorSteps.of(lane));
  }

  private static VectorKernel define(VectorSteps steps)
      throws ReflectiveOperationException, IOException {
    try (InputStream template = VectorKernels.class.getResourceAsStream("LaneKernel.class")) {
      if (template == null) {
        throw new ClassNotFoundException("LaneKernel");
      }
      return MethodHandles.lookup()
          .defineHiddenClassWithClassData(template.readAllBytes(), steps, true)
          .lookupClass()
          .asSubclass(VectorKernel.class)
          .getDeclaredConstructor()
          .newInstance();
    }
  }

  private static boolean becomesFast(VectorKernel kernel, boolean masked) {
    long[] patch = new long[VectorKernel.ROWS * kernel.width()];
    long[] operand = new long[DEPTH * Math.max(VectorKernel.ROWS, kernel.width())];
    for (long began = System.nanoTime(); System.nanoTime() - began < NANOS_AN_ATTEMPT; ) {
      Cancelled.check();
      long started = System.nanoTime();

      if (masked) {
        kernel.relaxAbove(patch, patch, 0, operand, operand, DEPTH);
      } else {
        kernel.relax(patch, 0, operand, operand, DEPTH);
      }
      if (System.nanoTime() - started < SLOWEST_STEP_NANOS * DEPTH) {
        return true;
      }
    }
    return false;
  }
}
