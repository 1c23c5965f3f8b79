package org.mincycle.matrix;

import org.mincycle.lane.Lane;

/** Products of matrices of any size, as operations on their tiles. */
public final class TiledProducts {
  private static final int LEAST_SIDE = 512;

  /** Starts the operation that adds step k of the depth to output tile (i, j). */
  public interface Step {
    void run(int i, int j, int k);
  }

  private interface TileProduct {
    Operation of(Block out, Block left, Block right);
  }

  private TiledProducts() {}

  /**
   * Takes every step. A square of output tiles stays on the device while its operands stream past,
   * which moves the least if they do not all fit.
   */
  public static void forEach(int down, int across, int deep, int square, Step step) {
    for (int top = 0; top < down; top += square) {
      for (int left = 0; left < across; left += square) {
        for (int k = 0; k < deep; k++) {
          for (int i = top; i < Math.min(down, top + square); i++) {
            for (int j = left; j < Math.min(across, left + square); j++) {
              step.run(i, j, k);
            }
          }
        }
      }
    }
  }

  static void minPlus(Backend backend, Matrix c, Matrix a, Matrix b) {
    product(backend, c, false, a, b, Operation::minPlus);
  }

  static void modular(Backend backend, Matrix c, Matrix a, Matrix b, int modulus) {
    product(
        backend, c, true, a, b, (out, left, right) -> Operation.modular(out, left, right, modulus));
  }

  private static void product(
      Backend backend, Matrix c, boolean fromZeros, Matrix a, Matrix b, TileProduct product) {
    Workspace.use(
        backend,
        space -> {
          int side = side(space, c.lane(), c);
          TiledMatrix out =
              fromZeros
                  ? TiledMatrix.zerosOver(space, c, side, side)
                  : TiledMatrix.over(space, c, side, side);
          TiledMatrix left = TiledMatrix.over(space, a, side, side);
          TiledMatrix right = TiledMatrix.over(space, b, side, side);
          fill(
              space,
              out,
              right.down(),
              (i, j, k) ->
                  space.run(product.of(out.tile(i, j), left.tile(i, k), right.tile(k, j))));
        });
  }

  static void bool(Backend backend, Matrix c, Matrix a, Matrix b) {
    Workspace.use(
        backend,
        space -> {
          int side = side(space, c.lane(), c);
          TiledMatrix out = TiledMatrix.zerosOver(space, c, side / Integer.SIZE, side);
          TiledMatrix left = TiledMatrix.over(space, a, side, side);
          TiledMatrix right = TiledMatrix.over(space, b, side, side);
          fill(
              space,
              out,
              right.down(),
              (i, j, k) ->
                  space.run(Operation.bool(out.tile(i, j), left.tile(k, i), right.tile(k, j))));
        });
  }

  static long[] rowMinima(Backend backend, TriangleJob job) {
    Matrix minima = Matrix.infinite(job.closing().lane(), 1, job.closing().rows());
    Workspace.use(
        backend,
        space -> {
          int side = side(space, minima.lane(), job.closing());
          TiledMatrix out = TiledMatrix.over(space, minima, 1, side);
          TiledMatrix first = TiledMatrix.over(space, job.first(), side, side);
          TiledMatrix second = TiledMatrix.over(space, job.second(), side, side);
          TiledMatrix closing = TiledMatrix.over(space, job.closing(), side, side);
          forEach(
              closing.down(),
              closing.across(),
              first.down(),
              space.capacity(minima.lane()).square(side),
              (i, j, k) ->
                  space.run(
                      Operation.triangles(
                          out.tile(0, i),
                          first.tile(k, i),
                          second.tile(k, j),
                          closing.tile(i, j),
                          job.rule().at(i * side, j * side))));
          out.flush();
        });
    long[] weights = new long[minima.columns()];
    minima.readRow(0, weights);
    return weights;
  }

  private static int side(Workspace space, Lane lane, Matrix output) {
    return space.capacity(lane).side(Math.max(output.rows(), output.columns()), LEAST_SIDE);
  }

  private static void fill(Workspace space, TiledMatrix out, int deep, Step step) {
    int square = space.capacity(out.lane()).square(out.tiling().tileColumns());
    forEach(out.down(), out.across(), deep, square, step);
    forEach(out.down(), out.across(), 1, square, (i, j, k) -> space.read(out.tile(i, j)));
  }
}
