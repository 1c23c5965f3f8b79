package org.mincycle.opencl.flood;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.mincycle.graph.flood.CpuFlood;
import org.mincycle.graph.flood.Flood;
import org.mincycle.graph.store.Adjacency;
import org.mincycle.graph.store.LinkBlock;
import org.mincycle.graph.store.LinkList;
import org.mincycle.graph.store.Links;
import org.mincycle.opencl.driver.DeviceFault;
import org.mincycle.opencl.driver.SignalTrap;
import org.mincycle.opencl.kernel.Kernel;
import org.mincycle.opencl.kernel.KernelShape;
import org.mincycle.opencl.kernel.Program;
import org.mincycle.opencl.kernel.ProgramText;
import org.mincycle.opencl.queue.Executor;
import org.mincycle.work.IntList;
import org.mincycle.work.Parallel;

/** Builds the flood's kernels, and trusts them only after a known-answer test. */
public final class FloodProgram {
  /** More than two work-groups, and a ragged one. */
  private static final int VERTICES = 150;

  private static final int LEVELS = 6;

  private FloodProgram() {}

  public static Program trusted(Executor executor) {
    try {
      Program program =
          new Program(
              executor.driver,
              executor.hardware.id(),
              executor.driver.createProgram(executor.context(), ProgramText.read("flood.cl")),
              "-cl-std=CL1.2 -w",
              KernelShape.portable(Kernel.BOOLEAN, executor.hardware, false)); // It needs none.
      try {
        check(executor, program);
        return program;
      } catch (RuntimeException failure) {
        program.close();
        throw failure;
      }
    } finally {
      SignalTrap.reclaim();
    }
  }

  private static void check(Executor executor, Program program) {
    Random random = new Random(1);
    LinkBlock arcs = new LinkBlock(0, true);
    for (int i = 0; i < 2 * VERTICES; i++) {
      arcs.add(random.nextInt(VERTICES), random.nextInt(VERTICES), 1);
    }
    Links links = new LinkList(VERTICES, List.of(arcs));
    Adjacency out = Adjacency.leaving(links);
    Adjacency in = Adjacency.entering(links);
    IntList[] sets = {pairs(random, 1), pairs(random, 2), pairs(random, 12)};
    try (Flood actual = new ResidentFlood(executor, program, out, in)) {
      Flood expected = new CpuFlood(out, in, Parallel.SERIAL);
      actual.start(sets[0], sets[1], sets[2]);
      expected.start(sets[0], sets[1], sets[2]);
      for (int level = 0; level <= LEVELS; level++) {
        long[] open = new long[Flood.WORDS];
        for (int word = 0; word < open.length && level < LEVELS; word++) {
          open[word] = random.nextLong();
        }
        long[] met = new long[Flood.WORDS];
        long[] known = new long[Flood.WORDS];
        boolean forwards = level % 2 == 0;
        if (actual.grow(forwards, open, met) != expected.grow(forwards, open, known)
            || !Arrays.equals(met, known)) {
          throw new DeviceFault("the kernel flood failed its known-answer test");
        }
      }
    }
  }

  private static IntList pairs(Random random, int perLane) {
    IntList pairs = new IntList();
    for (int i = 0; i < perLane * Flood.LANES; i++) {
      pairs.add(random.nextInt(VERTICES));
      pairs.add(i % Flood.LANES);
    }
    return pairs;
  }
}
