package org.mincycle.opencl;

import org.mincycle.matrix.Tiling;

/**
 * The largest piece of an operation that a station does at once, and the memory that it takes.
 *
 * @param rows a multiple of the shape's panel and of a word of bits
 * @param columns a multiple of the shape's panel
 * @param depth even, so that weights stay with their tags
 * @param leftSlots how many packed parts of the left operand stay on the device
 */
record TilePlan(
    Operation operation,
    KernelShape shape,
    int rows,
    int columns,
    int depth,
    int leftSlots,
    int rightSlots) {

  /** The least weight in one row of one panel. */
  static final long FINDING_BYTES = Long.BYTES;

  /** The buffers of a station. */
  enum Role {
    TILE,
    STAGING,
    LEFT,
    RIGHT,
    FINDINGS
  }

  /**
   * The plan for tiles up to a size, halved until it fits.
   *
   * @param panelLimit the most bytes worth spending on either operand's packed panels
   */
  static TilePlan fit(
      Operation operation,
      KernelShape shape,
      Tiling tiles,
      long budget,
      long largestAllocation,
      long panelLimit) {
    int rowUnit = Math.max(Integer.SIZE, shape.panelRows());
    int columnUnit = shape.panelColumns();
    int rows = Tiling.roundUp(Math.min(tiles.rows(), tiles.tileRows()), rowUnit);
    int columns = Tiling.roundUp(Math.min(tiles.columns(), tiles.tileColumns()), columnUnit);
    int depth = Tiling.evenSize(operation.depth(), shape.depth(), 2);
    while (true) {
      TilePlan plan = new TilePlan(operation, shape, rows, columns, depth, 1, 1);
      if (plan.fits(budget, largestAllocation)) {
        return plan.keepingPanels(budget, Math.min(largestAllocation, panelLimit));
      }
      if (columns > columnUnit && columns >= Math.max(rows, depth)) {
        columns = Tiling.roundUp(columns / 2, columnUnit);
      } else if (rows > rowUnit && rows >= depth) {
        rows = Tiling.roundUp(rows / 2, rowUnit);
      } else if (depth > 2) {
        depth = Tiling.roundUp(depth / 2, 2);
      } else if (columns > columnUnit) {
        columns = Tiling.roundUp(columns / 2, columnUnit);
      } else {
        long needed = plan.totalBytes() * Device.STATIONS;
        throw new DeviceFault("its memory does not hold the smallest tiles (" + needed + " bytes)");
      }
    }
  }

  private boolean fits(long budget, long largestAllocation) {
    for (Role role : Role.values()) {
      if (bytes(role) > largestAllocation) {
        return false;
      }
    }
    return totalBytes() <= budget;
  }

  /** Right panels serve every row of tiles. Left ones serve one, which the stations share. */
  private TilePlan keepingPanels(long budget, long limit) {
    long spare = budget - totalBytes();
    int parts = Tiling.pieces(operation.depth(), depth);
    long across = Tiling.pieces(operation.columns(), columns);
    int left = slots(across > Device.STATIONS ? parts : 1, bytes(Role.LEFT), spare, limit);
    spare -= (left - 1) * bytes(Role.LEFT);
    int right =
        slots(operation.rows() > rows ? across * parts : 1, bytes(Role.RIGHT), spare, limit);
    return new TilePlan(operation, shape, rows, columns, depth, left, right);
  }

  private static int slots(long useful, long slotBytes, long spare, long limit) {
    return (int) Math.max(1, Math.min(useful, Math.min(1 + spare / slotBytes, limit / slotBytes)));
  }

  long bytes(Role role) {
    long entry = operation.kernel.lane().bytes();
    return switch (role) {
      case TILE -> entry * operation.storedRows(rows) * columns;
      case STAGING -> entry * Math.max(rows, columns) * depth;
      case LEFT -> (long) operation.kernel.wordBytes() * rows * depth * leftSlots;
      case RIGHT -> entry * columns * depth * rightSlots;
      case FINDINGS -> FINDING_BYTES * findings(rows, columns);
    };
  }

  int findings(int height, int width) {
    return height * Tiling.pieces(width, shape.panelColumns());
  }

  long totalBytes() {
    long total = 0;
    for (Role role : Role.values()) {
      total += bytes(role);
    }
    return total;
  }
}
