package org.mincycle.matrix;

import org.mincycle.work.Parallel;

/**
 * Yuval's distance product: the lowest degree in each entry of a product of monomials.
 *
 * <p>A coefficient counts witnesses, at most the depth of the product, so modulo one larger prime
 * none vanishes. The output is made a tile at a time, and the wider the range of weights the
 * smaller the tile: memory does not grow with the range.
 */
final class PolynomialProduct {
  static final int VALUES_ALWAYS_ALLOWED = 1 << 26;

  private final Backend backend;
  private final int strassenCutoff;
  private final int valuesAlwaysAllowed;
  private final Parallel parallel;

  PolynomialProduct(
      Backend backend, int strassenCutoff, int valuesAlwaysAllowed, Parallel parallel) {
    this.backend = backend;
    this.strassenCutoff = strassenCutoff;
    this.valuesAlwaysAllowed = valuesAlwaysAllowed;
    this.parallel = parallel;
  }

  /** A few matrices' worth, so that tiles grow with n and Strassen's recursion reaches them. */
  double valuesHeld(int depth) {
    return Math.max(valuesAlwaysAllowed, 4.0 * depth * depth);
  }

  /** As {@link Backend#minPlus}. */
  void minPlus(Matrix c, Matrix a, Matrix b) {
    Monomials left = Monomials.of(Rows.of(a), Rows.of(a).range(parallel), parallel);
    Monomials right = Monomials.of(Rows.of(b), Rows.of(b).range(parallel), parallel);
    int depth = a.columns();
    EvaluationPoints points =
        EvaluationPoints.covering((long) left.degree() + right.degree(), depth).get(0);
    int side = Math.max(1, (int) Math.sqrt(valuesHeld(depth) / points.count()));
    for (int row = 0; row < c.rows(); row += side) {
      int height = Math.min(side, c.rows() - row);
      for (int column = 0; column < c.columns(); column += side) {
        int width = Math.min(side, c.columns() - column);
        multiplyTile(
            c.window(row, column, height, width),
            left.window(row, 0, height, depth),
            right.window(0, column, depth, width),
            points);
      }
    }
  }

  private void multiplyTile(Matrix c, Monomials left, Monomials right, EvaluationPoints points) {
    int[][][] values = new int[c.rows()][points.count()][c.columns()];
    Workspace.use(
        backend,
        space -> {
          PointProducts products = new PointProducts(space, left, right, points, strassenCutoff);
          for (int first = 0; first < points.count(); first += products.batch()) {
            int count = Math.min(products.batch(), points.count() - first);
            products.multiply(first, count);
            for (int index = 0; index < count; index++) {
              collect(space, products, index, values, first + index);
            }
          }
        });
    long shift = left.shift() + right.shift();
    parallel
        .forSteps(c.entries() * points.count())
        .forEach(
            c.rows(), row -> mergeLowest(c, row, points.scaledCoefficients(values[row]), shift));
  }

  private static void collect(
      Workspace space, PointProducts products, int index, int[][][] values, int point) {
    Tiling tiling = products.tiling();
    for (int i = 0; i < tiling.down(); i++) {
      for (int j = 0; j < tiling.across(); j++) {
        Tiling.Tile tile = tiling.tile(i, j);
        Matrix product = space.read(products.tile(i, j, index));
        for (int row = 0; row < tile.height(); row++) {
          int[] target = values[tile.row() + row][point];
          System.arraycopy(
              product.intRow(row), product.columnOffset(), target, tile.column(), tile.width());
        }
      }
    }
  }

  private static void mergeLowest(Matrix c, int row, int[][] coefficients, long shift) {
    for (int column = 0; column < c.columns(); column++) {
      int degree = 0;
      while (degree < coefficients.length && coefficients[degree][column] == 0) {
        degree++;
      }
      if (degree < coefficients.length) {
        c.set(row, column, Math.min(c.get(row, column), shift + degree));
      }
    }
  }
}
