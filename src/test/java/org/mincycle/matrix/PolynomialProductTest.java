package org.mincycle.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.LongSupplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mincycle.lane.Lane;
import org.mincycle.message.Setting;
import org.mincycle.testing.RecordingBackend;
import org.mincycle.testing.Seeds;
import org.mincycle.work.Parallel;
import org.mincycle.work.Refusal;

class PolynomialProductTest {
  private static final int PRIME = 67_108_859;

  private static Matrix filled(Lane lane, int rows, int columns, LongSupplier entries) {
    return new Rows(
            rows, columns, () -> (row, into) -> Arrays.setAll(into, j -> entries.getAsLong()))
        .store(lane, Parallel.SERIAL);
  }

  private static void assertSame(Matrix expected, Matrix actual) {
    long[][] rows = new long[2][expected.columns()];
    for (int row = 0; row < expected.rows(); row++) {
      expected.readRow(row, rows[0]);
      actual.readRow(row, rows[1]);
      assertArrayEquals(rows[0], rows[1]);
    }
  }

  @Property(tries = 200, seed = "1")
  void equalsTheDirectProductInEveryLaneAndTiling(
      @ForAll(supplier = Seeds.class) long seed, @ForAll Lane lane) {
    Random random = new Random(seed);
    int[] sides = random.ints(3, 1, 24).toArray();
    long least = random.nextBoolean() ? 0 : lane.infinity() / 2 - 20;
    int range = 1 + random.nextInt(40);
    LongSupplier entries =
        () -> random.nextInt(4) == 0 ? Matrix.INFINITY : least + random.nextInt(range);
    Matrix a = filled(lane, sides[0], sides[1], entries);
    Matrix b = filled(lane, sides[1], sides[2], entries);
    Matrix actual = filled(lane, sides[0], sides[2], entries);
    Matrix expected = actual.copy();
    new NaiveBackend().minPlus(expected, a, b);
    int cutoff = 8 + random.nextInt(30);
    int held = 2000 << random.nextInt(8);
    new PolynomialProduct(new CpuBackend(Parallel.SERIAL), cutoff, held, Parallel.SERIAL)
        .minPlus(actual, a, b);
    assertSame(expected, actual);
  }

  @Property(tries = 100, seed = "2")
  void strassenEqualsThePlainProduct(@ForAll(supplier = Seeds.class) long seed) {
    Random random = new Random(seed);
    int[] sides = random.ints(3, 1, 9).map(side -> side << random.nextInt(4)).toArray();
    LongSupplier residues = () -> random.nextBoolean() ? PRIME - 1 : random.nextInt(PRIME);
    Matrix a = filled(Lane.BITS_32, sides[0], sides[1], residues);
    Matrix b = filled(Lane.BITS_32, sides[1], sides[2], residues);
    Matrix expected = Matrix.zeros(Lane.BITS_32, sides[0], sides[2]);
    new NaiveBackend().modularProduct(expected, a, b, PRIME);
    int levels = Integer.numberOfTrailingZeros(sides[0] | sides[1] | sides[2]);
    assertStrassen(expected, a, b, levels, new CpuBackend(Parallel.SERIAL));
  }

  private static void assertStrassen(Matrix expected, Matrix a, Matrix b, int levels, Backend on) {
    int height = a.rows() >> levels;
    int depth = b.rows() >> levels;
    int width = b.columns() >> levels;
    Tiling tiling = new Tiling(a.rows(), b.columns(), height, width);
    Workspace.use(
        on,
        space -> {
          TiledMatrix c = TiledMatrix.zeros(space, tiling, Lane.BITS_32);
          TiledMatrix left = TiledMatrix.over(space, a, height, depth);
          new Strassen(space, PRIME)
              .multiply(c, left, TiledMatrix.over(space, b, depth, width), levels);
          for (int i = 0; i < c.down(); i++) {
            for (int j = 0; j < c.across(); j++) {
              assertSame(tiling.tile(i, j).of(expected), space.read(c.tile(i, j)));
            }
          }
        });
  }

  @Example
  void strassenTakesSevenProductsForEight() {
    RecordingBackend backend = new RecordingBackend();
    Matrix zeros = Matrix.zeros(Lane.BITS_32, 64, 64);
    assertStrassen(zeros, zeros, zeros, Strassen.levels(zeros.rows(), 16), backend);
    assertEquals(7 * 7 * 7 * 8 * 8 * 8, backend.multiplications);
  }

  @Example
  void theLongestPolynomialHasPrimesEnoughAndALongerOneIsRefused() {
    int degree = EvaluationPoints.MOST_COEFFICIENTS - 1;
    assertEquals(3, EvaluationPoints.covering(degree, 9e18).size());
    Refusal refusal = assertThrows(Refusal.class, () -> EvaluationPoints.covering(degree + 1, 1));
    assertTrue(refusal.getMessage().contains(Setting.PRODUCT.to("direct")));
    assertTrue(refusal.getMessage().contains(Setting.EPSILON.toString()));
  }
}
