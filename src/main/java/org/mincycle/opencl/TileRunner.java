package org.mincycle.opencl;

import org.jocl.CLException;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.Tiling;
import org.mincycle.matrix.Tiling.Tile;
import org.mincycle.opencl.Operation.Flow;
import org.mincycle.opencl.TilePlan.Role;
import org.mincycle.work.Cancelled;

/** Moves tiles of one operation through one station: upload, pack, multiply, download. */
final class TileRunner {
  /** All bits set: to a kernel, heavier than any triangle. */
  private static final int NO_FINDING = -1;

  private final DeviceQueue station;
  private final Driver driver;
  private final Program program;
  private final KernelShape shape;
  private final Operation operation;
  private final Tiling tiles;
  private final Thread caller;
  private TilePlan plan;
  private PanelSlots leftSlots;
  private PanelSlots rightSlots;
  private int leftRow = -1;

  /**
   * Readies a station for tiles of a tiling.
   *
   * @param caller the thread whose interruption cancels the work
   */
  TileRunner(
      DeviceQueue station, Program program, Operation operation, Tiling tiles, Thread caller) {
    this.station = station;
    this.driver = station.driver;
    this.program = program;
    this.shape = program.shape();
    this.operation = operation;
    this.tiles = tiles;
    this.caller = caller;
    replan();
  }

  /** Tiles that are large enough to pay for their transfers, and launch in well under a second. */
  static Tiling tiling(Operation operation, Hardware device) {
    int scale = device.info().type() == DeviceInfo.Type.CPU ? 1 : 2;
    return new Tiling(
        operation.rows(),
        operation.columns(),
        Tiling.evenSize(operation.rows(), 1024 * scale, 128),
        Tiling.evenSize(operation.columns(), 2048 * scale, 256));
  }

  private void replan() {
    plan = station.plan(operation, shape, tiles);
    leftSlots = new PanelSlots(plan.leftSlots());
    rightSlots = new PanelSlots(plan.rightSlots());
  }

  /** Finishes a tile, in smaller pieces each time that memory runs out. */
  void compute(Tile tile) {
    while (true) {
      try {
        station.provide(plan);
        Tiling pieces = new Tiling(tile.height(), tile.width(), plan.rows(), plan.columns());
        for (int i = 0; i < pieces.count(); i++) {
          Tile piece = pieces.tile(i);
          computePiece(
              new Tile(
                  tile.row() + piece.row(),
                  tile.column() + piece.column(),
                  piece.height(),
                  piece.width()));
        }
        return;
      } catch (CLException failure) {
        if (!Driver.isOutOfMemory(failure)) {
          throw failure;
        }
        station.shrinkBelow(plan);
        try {
          replan();
        } catch (DeviceFault nothingSmaller) {
          throw failure;
        }
      }
    }
  }

  private void computePiece(Tile piece) {
    Matrix block = operation.block(piece);
    int rows = Tiling.roundUp(piece.height(), shape.panelRows());
    int stride = Tiling.roundUp(piece.width(), shape.panelColumns());
    int groups = plan.findings(rows, stride);
    if (operation.flow == Flow.PRODUCED) {
      long bytes = (long) operation.storedRows(rows) * stride * block.lane().bytes();
      driver.fill(station.queue(), station.buffer(Role.TILE), bytes, 0);
    } else {
      station.upload(block, Role.TILE, stride);
    }
    if (operation.flow == Flow.SEARCHED) {
      long bytes = TilePlan.FINDING_BYTES * groups;
      driver.fill(station.queue(), station.buffer(Role.FINDINGS), bytes, NO_FINDING);
    }
    if (piece.row() != leftRow) {
      leftSlots.clear();
      leftRow = piece.row();
    }
    for (int start = 0; start < operation.depth(); start += plan.depth()) {
      if (caller.isInterrupted()) {
        throw new Cancelled();
      }
      multiply(piece, rows, stride, start, Math.min(plan.depth(), operation.depth() - start));
    }
    if (operation.flow == Flow.SEARCHED) {
      collectFindings(piece, rows, groups);
    } else {
      station.download(block, Role.TILE, stride);
    }
  }

  private void multiply(Tile piece, int rows, int stride, int start, int depth) {
    long[] leftOffset = packed(Role.LEFT, piece, start, depth);
    long[] rightOffset = packed(Role.RIGHT, piece, start, depth);
    long[] items = {
      (long) shape.group() * (stride / shape.panelColumns()),
      (long) shape.group() * Tiling.pieces(rows, shape.groupRows())
    };
    driver.launch(
        station.queue(),
        program.product(),
        items,
        shape.group(),
        station.buffer(Role.LEFT),
        leftOffset,
        station.buffer(Role.RIGHT),
        rightOffset,
        station.buffer(Role.TILE),
        station.buffer(Role.FINDINGS),
        stride,
        rows,
        depth,
        operation.given(piece));
  }

  /** Where a part of an operand lies in its buffer, after packing it if it is not there yet. */
  private long[] packed(Role side, Tile piece, int start, int depth) {
    boolean isLeft = side == Role.LEFT;
    PanelSlots slots = isLeft ? leftSlots : rightSlots;
    int origin = isLeft ? piece.row() : piece.column();
    long slotEntries = (long) plan.depth() * (isLeft ? plan.rows() : plan.columns());
    int slot = slots.find(origin, start);
    if (slot >= 0) {
      return new long[] {slot * slotEntries};
    }
    long[] offset = {slots.claim(origin, start) * slotEntries};
    Matrix part =
        isLeft ? operation.left(piece, start, depth) : operation.right(piece, start, depth);
    station.upload(part, Role.STAGING, part.columns());
    int count = isLeft ? piece.height() : piece.width();
    int panel = isLeft ? shape.panelRows() : shape.panelColumns();
    long[] items = {
      shape.isGpu() ? Tiling.roundUp(count, panel) : Tiling.pieces(count, panel),
      Tiling.roundUp(Tiling.pieces(depth, shape.packedRun()), shape.group())
    };
    driver.launch(
        station.queue(),
        program.pack(),
        items,
        shape.group(),
        station.buffer(Role.STAGING),
        station.buffer(side),
        offset,
        part.columns(),
        count,
        depth,
        isLeft ? 1 : 0);
    return offset;
  }

  private void collectFindings(Tile piece, int rows, int groups) {
    Matrix findings = Matrix.zeros(Lane.BITS_64, 1, groups);
    station.download(findings, Role.FINDINGS, findings.columns());
    for (int group = 0; group < groups; group++) {
      long weight = findings.get(0, group);
      if (weight != NO_FINDING && group % rows < piece.height()) {
        operation.found(weight, piece.row() + group % rows);
      }
    }
  }
}
