package org.mincycle.reduction;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.mincycle.checkpoint.Run;
import org.mincycle.graph.GraphKind;
import org.mincycle.graph.store.Adjacency;
import org.mincycle.graph.store.Part;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.Products;
import org.mincycle.matrix.Rows;

/**
 * Yuster and Zwick's matrix D (Theorem 7 and Lemma 6), by staged distance products.
 *
 * <p>Every entry is the weight of a walk. Between stages, a set B meets a shortest path of every
 * pair that is {@code bridged} links apart, and the rows and columns of B are exact for paths of up
 * to {@code reach} links. A stage extends that to 2 reach - bridged. So some vertex of a minimum
 * cycle ends up with its exact distances along the cycle.
 *
 * <p>Entries are stored plus a bias, because lanes are unsigned. Weights are the graph's own, not
 * the reweighted ones, whose range may be n times wider.
 */
final class DistanceEstimates {
  /** Rows between two chances to save. A polynomial product takes far longer over each. */
  private static final int DIRECT_BAND = 2048;

  private static final int LEAST_POLYNOMIAL_BAND = 256;

  /** Thinning costs two products a stage for one, so it must at least shrink B to this share. */
  private static final double USEFUL_SHARE = 0.7;

  /** A kernel does about this many steps while the trees' walk reads one link. */
  private static final long STEPS_PER_LINK = 64;

  private final Part part;
  private final Reweighting reweighting;
  private final long bias;
  private final long ceiling;
  private final Products products;
  private final Run run;
  private final Matrix estimates;
  private final int[] all;
  private @Nullable Adjacency lists;

  /** Computes the estimates for walks that weigh at most {@code limit} after reweighting. */
  DistanceEstimates(
      Part part, Matrix weights, Reweighting reweighting, long limit, Products products, Run run) {
    this.part = part;
    this.reweighting = reweighting;
    this.bias = reweighting.spread();
    this.ceiling = limit + 2 * bias;
    this.products = products;
    this.run = run;
    this.all = IntStream.range(0, part.size()).toArray();
    Rows start =
        reweighting
            .undo(Rows.of(weights))
            .map((row, values) -> values[row] = 0)
            .window(-bias, ceiling - bias, -bias);
    Lane lane = lane(limit, bias);
    this.estimates = run.journal().matrix("estimates", () -> start.store(lane, run.parallel()));
    runStages();
  }

  /** A product of two entries carries the bias twice. */
  static Lane lane(long limit, long spread) {
    return Lane.holding(limit + 3 * spread);
  }

  Matrix biased() {
    return estimates;
  }

  /** The true values of {@link #biased} or of its transpose. */
  Rows unbiased(Matrix matrix) {
    return bias == 0 ? Rows.of(matrix) : Rows.of(matrix).minus(bias);
  }

  private static long[] stage(long reach, long bridged, int[] members) {
    return LongStream.concat(LongStream.of(reach, bridged), IntStream.of(members).asLongStream())
        .toArray();
  }

  private void runStages() {
    long[] saved = run.journal().numbers("stage", stage(1, 0, all));
    long reach = saved[0];
    long bridged = saved[1];
    int[] members = LongStream.of(saved).skip(2).mapToInt(v -> (int) v).toArray();
    while (members.length > 0) {
      reach = 2 * reach - bridged;
      String phase = "distances over " + reach + " links";
      Run stage = run.scope("stage " + reach);
      boolean changed = relax(members, members, all, phase, stage.scope("rows"));
      if (members.length < all.length) {
        changed |= relax(all, members, members, phase + ", backwards", stage.scope("columns"));
      }
      long links = reach / 2 - bridged; // Keeps the next stage's growth at 3/2 or more.
      if (!changed || reach >= all.length) {
        members = new int[0];
      } else if (links >= Math.max(2, 3 * bridged) && thinningPays(links)) {
        int[] fewer = BridgingSet.thin(members, (int) links, reweighted(), lists());
        if (fewer.length <= USEFUL_SHARE * members.length) {
          members = fewer;
          bridged += links;
        }
      }
      run.journal().record("stage", stage(reach, bridged, members));
      stage.journal().clear();
    }
  }

  /**
   * A mixed graph is never thinned: another shortest path may turn a cycle into a walk and back.
   */
  private boolean thinningPays(long links) {
    boolean sparse = part.links().size() * STEPS_PER_LINK <= estimates.entries();
    return part.kind() == GraphKind.DIRECTED
        && (products.polynomial() || sparse || links >= STEPS_PER_LINK);
  }

  private Rows reweighted() {
    return reweighting.apply(unbiased(estimates));
  }

  private Adjacency lists() {
    if (lists == null) {
      lists = Adjacency.leaving(part.links()).sortByWeight(run.parallel());
    }
    return lists;
  }

  /** D[from][to] = min(D[from][to], D[from][via] * D[via][to]). Whether that changed anything. */
  private boolean relax(int[] from, int[] via, int[] to, String phase, Run step) {
    long[] saved = step.journal().numbers("band");
    // A band that was cut short may have made changes that its repetition will not see.
    boolean changed = saved.length > 0;
    Matrix right = gather(via, to);
    int height =
        products.polynomial() ? Math.max(LEAST_POLYNOMIAL_BAND, from.length / 4) : DIRECT_BAND;
    for (int first = changed ? (int) saved[0] : 0; first < from.length; first += height) {
      step.journal().record("band", first);
      step.reached(phase, (double) first / from.length);
      int[] band = Arrays.copyOfRange(from, first, Math.min(from.length, first + height));
      Matrix left =
          from.length == all.length && via.length == all.length
              ? estimates.window(first, 0, band.length, all.length)
              : gather(band, via);
      Matrix product = Matrix.infinite(estimates.lane(), band.length, to.length);
      products.minPlus(product, left, right);
      changed |= merge(product, band, to);
    }
    return changed;
  }

  private Matrix gather(int[] rows, int[] columns) {
    if (rows.length == all.length && columns.length == all.length) {
      return estimates;
    }
    Rows.Reader picker =
        (row, values) -> Arrays.setAll(values, j -> estimates.get(rows[row], columns[j]));
    return new Rows(rows.length, columns.length, () -> picker)
        .store(estimates.lane(), run.parallel());
  }

  private boolean merge(Matrix product, int[] rows, int[] columns) {
    AtomicBoolean changed = new AtomicBoolean();
    run.parallel()
        .forSteps(product.entries())
        .forEach(
            rows.length,
            () -> new long[][] {new long[columns.length], new long[all.length]},
            (scratch, row) -> {
              product.readRow(row, scratch[0]);
              Rows.keepBetween(scratch[0], 0, ceiling + bias, bias);
              estimates.readRow(rows[row], scratch[1]);
              if (lower(scratch[1], scratch[0], columns)) {
                estimates.writeRow(rows[row], scratch[1]);
                changed.set(true);
              }
            });
    return changed.get();
  }

  private static boolean lower(long[] row, long[] offers, int[] columns) {
    long gains = 0;
    for (int j = 0; j < columns.length; j++) {
      long difference = offers[j] - row[columns[j]];
      long gain = difference & (difference >> 63);
      row[columns[j]] += gain;
      gains |= gain;
    }
    return gains != 0;
  }
}
