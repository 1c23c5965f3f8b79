package org.mincycle.opencl;

import org.mincycle.matrix.Backend;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.RowMinima;
import org.mincycle.matrix.Tiling.Tile;
import org.mincycle.matrix.TriangleJob;

/** A minimum triangle as tiles of the closing matrix. */
final class TriangleSearch extends Operation {
  private final TriangleJob job;
  private final RowMinima lightest;

  TriangleSearch(TriangleJob job) {
    super(
        Kernel.triangle(job.mask(), job.closing().lane()),
        Flow.SEARCHED,
        job.first(),
        job.second());
    this.job = job;
    this.lightest = new RowMinima(job.closing().rows(), job.bound());
  }

  long[] result() {
    return lightest.result();
  }

  @Override
  Matrix block(Tile tile) {
    return tile.of(job.closing());
  }

  @Override
  long[] given(Tile tile) {
    return new long[] {job.bound(), job.threshold(), tile.row(), tile.column()};
  }

  /** Looks for a closing side below the bound, which is quickly found if there are many. */
  @Override
  boolean needs(Tile tile) {
    long bound = job.bound();
    Matrix closing = block(tile);
    long[] weights = new long[tile.width()];
    for (int row = 0; row < tile.height(); row++) {
      closing.readRow(row, weights);
      if (anyBelow(weights, bound)) {
        return true;
      }
    }
    return false;
  }

  private static boolean anyBelow(long[] weights, long bound) {
    long signs = 0;
    for (long weight : weights) {
      signs |= weight - bound;
    }
    return signs < 0;
  }

  @Override
  void found(long weight, int row) {
    lightest.offer(weight, row);
  }

  @Override
  void computeOn(Backend backend, Tile tile) {
    TriangleJob part =
        new TriangleJob(
            renumbered(left(tile), tile.column(), tile.width()),
            renumbered(right(tile), tile.row(), tile.height()),
            block(tile),
            job.mask(),
            job.threshold(),
            job.bound());
    long[] minima = backend.rowMinima(part);
    for (int row = 0; row < minima.length; row++) {
      found(minima[row], tile.row() + row);
    }
  }

  /** A side whose tags count from the corner of a tile, as those of a job of its own must. */
  private Matrix renumbered(Matrix side, int origin, int extent) {
    if (job.mask() != TriangleJob.Mask.TAGS || origin == 0) {
      return side;
    }
    Matrix copy = Matrix.zeros(side.lane(), side.rows(), side.columns());
    copy.copyFrom(side);
    for (int row = 1; row < copy.rows(); row += 2) {
      for (int column = 0; column < copy.columns(); column++) {
        long tag = copy.get(row, column) - origin;
        copy.set(row, column, tag >= 0 && tag < extent ? tag : Matrix.INFINITY);
      }
    }
    return copy;
  }
}
