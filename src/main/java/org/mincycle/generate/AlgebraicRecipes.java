package org.mincycle.generate;

import java.io.IOException;
import java.math.BigInteger;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.random.RandomGenerator;

/** The families built on arithmetic modulo a prime, which have no short cycle. */
final class AlgebraicRecipes extends Recipes {
  AlgebraicRecipes(int n, RandomGenerator random, boolean plant, LinkWriter out) {
    super(n, random, plant, out);
  }

  /** The q * q points come first, by x and y; then the lines, by slope and height at x = 0. */
  void plane(boolean weighted) throws IOException {
    int q = primeAtMost((int) Math.sqrt(n / 2.0));
    int lines = q * q;
    // The triangle (0, 0), (1, 0), (2, 2).
    plant(0, lines, q, lines + 2 * q + q - 2, 2 * q + 2, lines + q);
    for (int line = 0; line < lines; line++) {
      int u = lines + line;
      for (int x = 0; x < q; x++) {
        int v = x * q + (line / q * x + line) % q;
        out.link(u, v, !weighted ? unit(u, v) : isPlanted(u, v) ? 99 : between(100, 120));
      }
    }
  }

  /**
   * The matrices (a b; c d) of determinant 1, each joined to those that add twice one column to the
   * other. A planted cycle does that p times over with edges of weight 1; the others weigh p + 1.
   */
  void cayley() throws IOException {
    int most = (int) Math.cbrt(n) + 1;
    int p = primeAtMost(most * most * most - most <= n ? most : most - 1);
    plant(draw(p, i -> matrix(p, 1, 2 * i, 0, 1)));
    for (int a = 0; a < p; a++) {
      for (int b = a == 0 ? 1 : 0; b < p; b++) {
        int inverse =
            BigInteger.valueOf(a == 0 ? b : a).modInverse(BigInteger.valueOf(p)).intValue();
        for (int free = 0; free < p; free++) {
          int c = a == 0 ? p - inverse : free;
          int d = a == 0 ? free : (1 + b * c) % p * inverse % p;
          int u = matrix(p, a, b, c, d);
          for (int v :
              new int[] {
                matrix(p, a, b + 2 * a, c, d + 2 * c), matrix(p, a + 2 * b, b, c + 2 * d, d)
              }) {
            out.link(u, v, plant && !isPlanted(u, v) ? p + 1 : 1);
          }
        }
      }
    }
  }

  /** The top row and one more entry fix a matrix, and the top row is never zero. */
  private static int matrix(int p, int a, int b, int c, int d) {
    return (a % p * p + b % p - 1) * p + (a % p == 0 ? d : c) % p;
  }

  private static int primeAtMost(int limit) {
    int prime = limit;
    while (!Primes.isPrime(prime)) {
      prime--;
    }
    return prime;
  }
}
