package org.mincycle.generate;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * What the recipes for the links of each {@link Family} have in common.
 *
 * <p>Where it can, a planted cycle has as few links as any, and each is lighter than the family's
 * lightest would be in its place. That makes it the only minimum, and yet its links do not stand
 * out.
 */
abstract class Recipes {
  final int n;
  final RandomGenerator random;
  final boolean plant;
  final LinkWriter out;

  /** Each vertex's successor on the planted cycle, or -1. */
  final int[] successor;

  Recipes(int n, RandomGenerator random, boolean plant, LinkWriter out) {
    this.n = n;
    this.random = random;
    this.plant = plant;
    this.out = out;
    this.successor = new int[n];
    Arrays.fill(successor, -1);
  }

  /** The weight in a family of equal weights: 1, but beside a planted cycle 2. */
  int unit(int u, int v) {
    return plant && !isPlanted(u, v) ? 2 : 1;
  }

  static int[] draw(int count, IntUnaryOperator value) {
    return IntStream.range(0, count).map(value).toArray();
  }

  int between(int least, int greatest) {
    return least + random.nextInt(greatest - least + 1);
  }

  void plant(int... cycle) {
    for (int i = 0; i < cycle.length && plant; i++) {
      successor[cycle[i]] = cycle[(i + 1) % cycle.length];
    }
  }

  boolean isPlanted(int u, int v) {
    return successor[u] == v || successor[v] == u;
  }
}
