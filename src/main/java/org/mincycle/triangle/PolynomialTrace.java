package org.mincycle.triangle;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mincycle.checkpoint.Run;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.EvaluationPoints;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.Monomials;
import org.mincycle.matrix.Products;
import org.mincycle.matrix.Rows;
import org.mincycle.matrix.Transpose;
import org.mincycle.matrix.TriangleJob;
import org.mincycle.work.Cancelled;
import org.mincycle.work.Memory;

/**
 * Counts an instance's true triangles by weight: the coefficients of the sum of x^weight over all
 * triangles, which is the trace of a product of three matrices of monomials, less the false ones.
 *
 * <p>The trace is kept apart for groups of rows b, which tells where a triangle is and keeps the
 * counts small. The groups grow with the degree, so the memory does not.
 */
final class PolynomialTrace {
  private static final int MOST_COUNTS = 1 << 22;

  /** This many products of two residues fit a {@code long}. */
  private static final int TERMS_BEFORE_REDUCING = 1024;

  private final Run run;
  private final Monomials first;
  private final Monomials second;
  private final Monomials closing;
  private final int n;
  private final int groupSize;

  /** By excess over the base, then by group. */
  private final long[][] counts;

  PolynomialTrace(
      TriangleInstance instance, TriangleInstance.Ranges ranges, Products products, Run run) {
    this(instance, ranges, products, run, MOST_COUNTS);
  }

  PolynomialTrace(
      TriangleInstance instance,
      TriangleInstance.Ranges ranges,
      Products products,
      Run run,
      int mostCounts) {
    EvaluationPoints.requirePractical(ranges.span());
    this.run = run;
    this.n = instance.size();
    Memory.require(products.workspaceBytes(n), "the polynomial product");
    Monomials byA = Monomials.of(instance.first(), ranges.first(), run.parallel());
    this.first =
        new Monomials(Transpose.of(byA.exponents(), run.parallel()), byA.degree(), byA.shift());
    this.second =
        instance.symmetric()
            ? byA
            : Monomials.of(instance.second(), ranges.second(), run.parallel());
    this.closing = Monomials.of(instance.closing(), ranges.closing(), run.parallel());
    int degree = (int) ranges.span();
    this.groupSize = 1 + (int) ((long) n * degree / mostCounts);
    this.counts = new long[degree + 1][(n + groupSize - 1) / groupSize];
    List<EvaluationPoints> fields = EvaluationPoints.covering(degree, (double) groupSize * n * n);
    long modulus = 1;
    for (int i = 0; i < fields.size(); i++) {
      EvaluationPoints points = fields.get(i);
      lift(points, points.scaledCoefficients(evaluate(fields, i, products)), modulus);
      modulus *= points.prime();
    }
    FalseTriangles filter = instance.falseTriangles();
    if (filter != null) {
      subtract(filter);
    }
  }

  /** The least excess over the base, and a row not after the first that has it. */
  Optional<TriangleJob.Minimum> minimum() {
    for (int excess = 0; excess < counts.length; excess++) {
      for (int group = 0; group < counts[excess].length; group++) {
        if (counts[excess][group] != 0) {
          return Optional.of(new TriangleJob.Minimum(excess, group * groupSize));
        }
      }
    }
    return Optional.empty();
  }

  /** The number of triangles at each weight that has any. */
  SortedMap<Long, Long> histogram() {
    long base = first.shift() + second.shift() + closing.shift();
    SortedMap<Long, Long> histogram = new TreeMap<>();
    for (int excess = 0; excess < counts.length; excess++) {
      for (long count : counts[excess]) {
        if (count != 0) {
          histogram.merge(base + excess, count, Long::sum);
        }
      }
    }
    return histogram;
  }

  /** Each group's trace at each point modulo one of the primes. */
  private int[][] evaluate(List<EvaluationPoints> fields, int index, Products products) {
    EvaluationPoints points = fields.get(index);
    Run own = run.scope("prime " + index);
    int groups = counts[0].length;
    Matrix traces =
        own.journal().matrix("traces", () -> Matrix.zeros(Lane.BITS_32, points.count(), groups));
    products
        .pointProducts()
        .forEach(
            first,
            second,
            points,
            (int) own.journal().numbers("points", 0)[0],
            (product, point) -> {
              int[] table = points.monomials(point, closing.degree());
              run.parallel()
                  .forSteps(product.entries())
                  .forEach(groups, g -> traces.intRow(point)[g] = trace(product, g, table, points));
              own.journal().record("points", point + 1L);
              double done = (point + 1.0) / points.count();
              run.reached("polynomial trace", (index + done) / fields.size());
            });
    int[][] values = new int[points.count()][];
    for (int point = 0; point < values.length; point++) {
      values[point] = traces.intRow(point).clone(); // The journal's copy must stay as it is.
    }
    return values;
  }

  private int trace(Matrix product, int group, int[] table, EvaluationPoints points) {
    long sum = 0;
    int offset = product.columnOffset();
    for (int b = group * groupSize; b < Math.min(n, (group + 1) * groupSize); b++) {
      int[] paths = product.intRow(b);
      int[] exponents = closing.exponents().intRow(b);
      for (int start = 0; start < n; start += TERMS_BEFORE_REDUCING) {
        for (int c = start, end = Math.min(n, start + TERMS_BEFORE_REDUCING); c < end; c++) {
          sum += (long) paths[offset + c] * table[Math.min(exponents[c], table.length - 1)];
        }
        sum %= points.prime();
      }
    }
    return (int) sum;
  }

  /** Garner's step: from counts known modulo {@code modulus} to counts modulo one more prime. */
  private void lift(EvaluationPoints points, int[][] scaled, long modulus) {
    int prime = points.prime();
    long unscale = points.inverse(points.count());
    long inverse = points.inverse(modulus % prime);
    for (int excess = 0; excess < counts.length; excess++) {
      long[] known = counts[excess];
      for (int group = 0; group < known.length; group++) {
        long missing = Math.floorMod(scaled[excess][group] * unscale - known[group], prime);
        known[group] += modulus * (missing * inverse % prime);
      }
    }
  }

  private void subtract(FalseTriangles filter) {
    Rows.Reader firstTags = filter.firstTags().reader();
    Rows.Reader secondTags = filter.secondTags().reader();
    long[] falseC = new long[n];
    long[] falseB = new long[n];
    for (int a = 0; a < n; a++) {
      Cancelled.check();
      firstTags.read(a, falseC);
      secondTags.read(a, falseB);
      for (int v = 0; v < n; v++) {
        if (falseC[v] != Matrix.INFINITY) {
          subtract(a, v, (int) falseC[v]);
        }
        if (falseB[v] != Matrix.INFINITY && falseC[(int) falseB[v]] != v) {
          subtract(a, (int) falseB[v], v);
        }
      }
    }
  }

  private void subtract(int a, int b, int c) {
    long ab = first.exponents().get(b, a);
    long ac = second.exponents().get(a, c);
    long bc = closing.exponents().get(b, c);
    if (Math.max(ab, Math.max(ac, bc)) != Matrix.INFINITY) {
      counts[(int) (ab + ac + bc)][b / groupSize]--;
    }
  }
}
