package org.mincycle.opencl;

import org.mincycle.matrix.CpuBackend;
import org.mincycle.matrix.Tiling;
import org.mincycle.work.Parallel;

/** A backend that runs one program on one station, before that program is trusted. */
final class Trial extends OperationBackend {
  private final DeviceQueue station;
  private final Program program;

  Trial(DeviceQueue station, Program program) {
    this.station = station;
    this.program = program;
  }

  /** Throws unless the program agrees with the CPU on a workload of this size. */
  void check(Kernel kernel, int rows, int columns, int steps) {
    int depth = kernel.family() == Kernel.Family.BOOLEAN ? Integer.SIZE * steps : steps;
    Workload expected = new Workload(kernel, rows, columns, depth);
    Workload actual = new Workload(kernel, rows, columns, depth);
    expected.run(new CpuBackend(Parallel.SERIAL));
    actual.run(this);
    if (!actual.agreesWith(expected)) {
      throw new DeviceFault("kernel " + kernel.name() + " failed its known-answer test");
    }
  }

  @Override
  void execute(Operation operation) {
    Tiling tiles = TileRunner.tiling(operation, station.hardware);
    TileRunner runner = new TileRunner(station, program, operation, tiles, Thread.currentThread());
    for (int i = 0; i < tiles.count(); i++) {
      runner.compute(tiles.tile(i));
    }
  }
}
