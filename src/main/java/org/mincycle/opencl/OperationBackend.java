package org.mincycle.opencl;

import java.math.BigInteger;
import org.mincycle.matrix.Backend;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.Tiling;
import org.mincycle.matrix.Tiling.Tile;
import org.mincycle.matrix.TriangleJob;

/** Turns each call into an {@link Operation}, and leaves where it runs to a subclass. */
abstract class OperationBackend implements Backend {
  abstract void execute(Operation operation);

  @Override
  public final void minPlus(Matrix c, Matrix a, Matrix b) {
    Kernel kernel = new Kernel(Kernel.Family.MIN_PLUS, c.lane());
    execute(
        new Operation(kernel, Operation.Flow.UPDATED, a, b) {
          @Override
          Matrix block(Tile tile) {
            return tile.of(c);
          }

          @Override
          void computeOn(Backend backend, Tile tile) {
            backend.minPlus(block(tile), left(tile), right(tile));
          }
        });
  }

  @Override
  public final long[] rowMinima(TriangleJob job) {
    TriangleSearch search = new TriangleSearch(job);
    execute(search);
    return search.result();
  }

  @Override
  public final void modularProduct(Matrix c, Matrix a, Matrix b, int modulus) {
    BigInteger radix = BigInteger.ONE.shiftLeft(Integer.SIZE);
    long negatedInverse = BigInteger.valueOf(-modulus).modInverse(radix).longValue();
    long radixSquared = radix.pow(2).mod(BigInteger.valueOf(modulus)).longValue();
    execute(
        new Operation(Kernel.MODULAR, Operation.Flow.PRODUCED, a, b) {
          @Override
          Matrix block(Tile tile) {
            return tile.of(c);
          }

          @Override
          long[] given(Tile tile) {
            return new long[] {modulus, negatedInverse, radixSquared, 0};
          }

          @Override
          void computeOn(Backend backend, Tile tile) {
            backend.modularProduct(block(tile), left(tile), right(tile), modulus);
          }
        });
  }

  @Override
  public final void booleanProduct(Matrix c, Matrix a, Matrix b) {
    execute(
        new Operation(Kernel.BOOLEAN, Operation.Flow.PRODUCED, a, b) {
          @Override
          int storedRows(int outputRows) {
            return Tiling.pieces(outputRows, Integer.SIZE);
          }

          @Override
          Matrix block(Tile tile) {
            return c.window(
                storedRows(tile.row()), tile.column(), storedRows(tile.height()), tile.width());
          }

          @Override
          void computeOn(Backend backend, Tile tile) {
            backend.booleanProduct(block(tile), left(tile), right(tile));
          }
        });
  }
}
