package org.mincycle.generate;

import java.io.IOException;
import java.util.Arrays;
import org.apache.commons.math3.random.RandomGenerator;

/** The families with a few links a vertex that stand in for roads and dependencies. */
final class SparseRecipes extends Recipes {
  static final int LAYERS = 20;
  static final int VERTICES_A_JUNCTION = 40;
  private static final int ARCS_A_VERTEX = 3;
  private static final int CHAIN_LINKS = 20;
  private static final int USES = 5;
  private static final int STRAY_ARCS = 20;
  private static final double MEAN_REACH = 500;

  private interface Street {
    void lay(int u, int v) throws IOException;
  }

  private int nextInner;

  SparseRecipes(int n, RandomGenerator random, boolean plant, LinkWriter out) {
    super(n, random, plant, out);
  }

  void grid() throws IOException {
    grid(n, (u, v) -> out.link(u, v, isPlanted(u, v) ? 99 : between(100, 1000)));
  }

  void unitGrid() throws IOException {
    grid(n, (u, v) -> out.link(u, v, unit(u, v)));
  }

  void chains() throws IOException {
    int side = (int) Math.sqrt((double) n / VERTICES_A_JUNCTION);
    nextInner = side * side;
    grid(side * side, this::chain);
  }

  private void chain(int u, int v) throws IOException {
    int at = u;
    for (int link = 1; link <= CHAIN_LINKS; link++) {
      int next = link == CHAIN_LINKS ? v : nextInner++;
      out.link(at, next, isPlanted(u, v) ? 4 : between(5, 50));
      at = next;
    }
  }

  private void grid(int most, Street street) throws IOException {
    int side = (int) Math.sqrt(most);
    int corner = random.nextInt(side - 1) * side + random.nextInt(side - 1);
    plant(corner, corner + 1, corner + side + 1, corner + side);
    for (int u = 0; u < side * side; u++) {
      if ((u + 1) % side != 0) {
        street.lay(u, u + 1);
      }
      if (u + side < side * side) {
        street.lay(u, u + side);
      }
    }
  }

  /** With a planted ring its arcs weigh 1 and all others at least 2. */
  void layers() throws IOException {
    int width = n / LAYERS;
    plant(draw(LAYERS, layer -> layer * width + random.nextInt(width)));
    for (int u = 0; u < width * LAYERS; u++) {
      int next = (u / width + 1) % LAYERS * width;
      int[] heads = draw(ARCS_A_VERTEX, i -> next + random.nextInt(width));
      heads[0] = successor[u] < 0 ? heads[0] : successor[u];
      Arrays.sort(heads);
      for (int i = 0; i < heads.length; i++) {
        if (i == 0 || heads[i] != heads[i - 1]) {
          int weight = Math.max(plant ? 2 : 1, between(1, 100));
          out.link(u, heads[i], successor[u] == heads[i] ? 1 : weight);
        }
      }
    }
  }

  /** With a planted street its arcs weigh 1 and all others at least 2. */
  void torus() throws IOException {
    int side = (int) Math.sqrt(n);
    int row = random.nextInt(side);
    plant(draw(side, column -> row * side + column));
    for (int u = 0; u < side * side; u++) {
      int east = u - u % side + (u + 1) % side;
      for (int v : new int[] {east, (u + side) % (side * side)}) {
        out.link(u, v, successor[u] == v ? 1 : between(plant ? 2 : 1, 100));
      }
    }
  }

  /** With a planted triangle its arcs weigh 1 and all others 4. */
  void dependencies() throws IOException {
    int first = random.nextInt(n - 2);
    plant(first + 2, first + 1, first);
    boolean[] strays = new boolean[n];
    for (int tail : draw(STRAY_ARCS, i -> random.nextInt(n / 2))) {
      strays[tail] = true;
    }
    for (int u = 0; u < n; u++) {
      int[] heads = new int[USES + 2];
      for (int i = 0; i < USES; i++) {
        heads[i] =
            Math.max(0, u - 1 - (int) (-MEAN_REACH * StrictMath.log1p(-random.nextDouble())));
      }
      heads[USES] = strays[u] ? u + n / 2 : u;
      heads[USES + 1] = successor[u] < 0 ? u : successor[u];
      Arrays.sort(heads);
      for (int i = 0; i < heads.length; i++) {
        if (heads[i] != u && (i == 0 || heads[i] != heads[i - 1])) {
          out.link(u, heads[i], plant && successor[u] != heads[i] ? 4 : 1);
        }
      }
    }
  }
}
