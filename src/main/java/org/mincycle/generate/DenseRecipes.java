package org.mincycle.generate;

import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.math3.random.RandomGenerator;

/** The families with a link for a fixed share of all pairs. */
final class DenseRecipes extends Recipes {
  private static final int CIRCUMFERENCE = 3000;
  private static final long FINE_UNIT = 100_000_000_000L;
  private static final int LEAST_SPREAD = 1_000_000_000;

  DenseRecipes(int n, RandomGenerator random, boolean plant, LinkWriter out) {
    super(n, random, plant, out);
  }

  /** The planted triangle weighs 297; every other cycle at least 299. */
  void tripartite(boolean fine) throws IOException {
    int[] potential = draw(n, i -> random.nextInt(16));
    plant(draw(3, part -> 3 * random.nextInt(n / 3) + part));
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        if (i % 3 != j % 3) {
          int u = (i + 1) % 3 == j % 3 ? i : j;
          int v = i + j - u;
          int noise = isPlanted(u, v) ? -1 : random.nextInt(8);
          link(u, v, 100 + potential[u] - potential[v] + noise, fine);
        }
      }
    }
  }

  /** With a planted square its edges weigh 1 and all others 2. */
  void bipartite() throws IOException {
    int quarter = n / 4;
    plant(draw(4, corner -> 4 * random.nextInt(quarter) + corner));
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v += 2) {
        if (random.nextBoolean() || isPlanted(u, v)) {
          out.link(u, v, unit(u, v));
        }
      }
    }
  }

  /** An arc costs its length, rounded up, and 1 to 29 more; a planted arc just its length. */
  void circle(int potentialRange, boolean fine) throws IOException {
    int reach = n / 3;
    int[] potential = draw(n, i -> random.nextInt(potentialRange));
    int start = random.nextInt(n);
    int hops = (n + reach - 1) / reach;
    plant(draw(hops, hop -> (int) ((start + (long) hop * n / hops) % n)));
    for (int u = 0; u < n; u++) {
      for (int step = 1; step <= reach; step++) {
        int v = (u + step) % n;
        long cost = ((long) step * CIRCUMFERENCE + n - 1) / n + 1 + random.nextInt(29);
        if (successor[u] == v) {
          long behind = Math.floorMod(u - start, n);
          cost = (behind + step) * CIRCUMFERENCE / n - behind * CIRCUMFERENCE / n;
        }
        link(u, v, cost + potential[u] - potential[v], fine);
      }
    }
  }

  /** With a planted triangle its edges weigh 1 and all others at least 2. */
  void complete() throws IOException {
    plant(draw(3, part -> 3 * random.nextInt(n / 3) + part));
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        out.link(u, v, isPlanted(u, v) ? 1 : Math.max(plant ? 2 : 1, between(1, 1000)));
      }
    }
  }

  /** An edge costs 100, its ends' prices and a little noise. A planted square's ends are free. */
  void bipartiteWeighted() throws IOException {
    int quarter = n / 4;
    plant(draw(4, corner -> 4 * random.nextInt(quarter) + corner));
    int[] price = draw(n, v -> successor[v] < 0 ? random.nextInt(16) : 0);
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v += 2) {
        if (random.nextBoolean() || isPlanted(u, v)) {
          out.link(u, v, 100 + price[u] + price[v] + (isPlanted(u, v) ? -1 : random.nextInt(8)));
        }
      }
    }
  }

  /** An arc costs the difference of two values, and a spread; a planted arc's is narrow. */
  void exchange() throws IOException {
    plant(draw(3, part -> 3 * random.nextInt(n / 3) + part));
    long[] value = new long[n];
    Arrays.setAll(value, v -> below(100 * FINE_UNIT));
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (u != v) {
          long spread = LEAST_SPREAD + below(2L * LEAST_SPREAD);
          out.link(u, v, value[u] - value[v] + (successor[u] == v ? spread / 10 : spread));
        }
      }
    }
  }

  /** A fine weight has eleven more digits, which on a planted cycle are zeros. */
  private void link(int u, int v, long weight, boolean fine) throws IOException {
    out.link(u, v, fine ? weight * FINE_UNIT + (isPlanted(u, v) ? 0 : below(FINE_UNIT)) : weight);
  }

  private long below(long bound) {
    return Math.floorMod(random.nextLong(), bound);
  }
}
