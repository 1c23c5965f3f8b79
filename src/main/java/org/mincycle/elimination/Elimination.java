package org.mincycle.elimination;

import java.util.function.Supplier;
import org.mincycle.checkpoint.Run;
import org.mincycle.graph.cycle.Incumbent;
import org.mincycle.graph.store.Part;
import org.mincycle.lane.Lane;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.Products;
import org.mincycle.matrix.Quadrants;
import org.mincycle.matrix.Rows;
import org.mincycle.matrix.WeightMatrix;
import org.mincycle.work.Memory;

/**
 * The minimum cycle of a directed graph without negative weights, in n^3 / 3 min-plus steps.
 *
 * <p>Vertices are removed in order, each folded into the arcs of the rest. When k goes, entry
 * [k][k] is the lightest closed walk through k and earlier vertices, and every cycle has a last
 * vertex. A block of vertices goes at a time, as in LU decomposition. Entries saturate at the
 * lane's infinity, which is exact while that is at least the weight to beat.
 */
public final class Elimination {
  /** Up to this size a second matrix is kept for tracing; above it, one is built again. */
  private static final long MOST_ENTRIES_KEPT = 1 << 27;

  private static final int LARGEST_BLOCK = 1024;

  private final Part part;
  private final Products products;
  private final Incumbent best;
  private final Run run;
  private Supplier<Matrix> weights;
  private long lightest = Matrix.INFINITY;

  public Elimination(Part part, Products products, Incumbent best, Run run) {
    this.part = part;
    this.products = products;
    this.best = best;
    this.run = run;
    this.weights = () -> WeightMatrix.of(part.links(), run.parallel());
  }

  /** The memory needed to look for cycles lighter than the bound. */
  public static double bytes(int n, long heaviest, long bound) {
    int given = Lane.holding(heaviest).bytes();
    int working = laneBelow(bound).bytes();
    boolean inPlace = given == working && (long) n * n > MOST_ENTRIES_KEPT;
    return (double) n * n * (inPlace ? given : given + working) + 2.0 * LARGEST_BLOCK * n * working;
  }

  private static Lane laneBelow(long bound) {
    return Lane.holding(bound - 1);
  }

  public void solve() {
    long[] lead = run.journal().numbers("lead");
    if (lead.length > 0) {
      offer(lead[0], (int) lead[1]);
    }
    Matrix rest = run.journal().matrix("rest", this::start);
    int side = blockSide(part.size());
    while (rest.rows() > 0 && (best.weight() > 0 || products.owed())) {
      run.reached("elimination", 1 - Math.pow((double) rest.rows() / part.size(), 3));
      rest = narrowed(eliminate(rest, Math.min(side, rest.rows())));
      run.journal().record("rest", rest);
    }
    // Even an empty window holds the whole matrix, and tracing the cycle needs the room.
    run.journal().record("rest", Matrix.zeros(rest.lane(), 0, 0));
  }

  /** Wide enough to amortise moving the rest to a device, narrow enough to add few steps. */
  private static int blockSide(int n) {
    int side = Math.max(64, Math.min(LARGEST_BLOCK, Integer.highestOneBit(n / 12)));
    return Math.min(side, (n + 1) / 2);
  }

  private Matrix start() {
    Matrix given = weights.get();
    if (lane().bits() > 16 || best.weight() == Matrix.INFINITY) {
      // One search costs a tiny share of the elimination, and its bound may halve the lanes.
      WeightMatrix.cycleThrough(given, 0, best.weight())
          .ifPresent(cycle -> offer(cycle.weight(), 0));
    }
    if (best.weight() == Matrix.INFINITY && !products.owed() && TopologicalSort.exhaust(given)) {
      return Matrix.zeros(given.lane(), 0, 0);
    }
    boolean keep = given.entries() <= MOST_ENTRIES_KEPT;
    if (keep) {
      weights = () -> given;
    }
    if (lane() != given.lane()) {
      return Rows.of(given).store(lane(), run.parallel());
    }
    return keep ? given.copy() : given;
  }

  private Lane lane() {
    return laneBelow(Math.min(best.weight(), part.beyondAnyCycle()));
  }

  /** Removes the first vertices. It only lowers entries, so it can be stopped and repeated. */
  private Matrix eliminate(Matrix rest, int count) {
    Quadrants q = Quadrants.at(rest, count);
    Closure.close(q.nw, products);
    for (int k = 0; k < count; k++) {
      int vertex = part.size() - rest.rows() + k;
      offer(q.nw.get(k, k), vertex);
      best.suspect(vertex, q.nw.get(k, k));
    }
    Extent all = new Extent(0, q.se.rows());
    Extent tails = products.owed() ? all : Extent.ofRows(q.sw);
    Extent heads = products.owed() ? all : Extent.ofColumns(q.ne);
    if (tails.length() > 0 && heads.length() > 0) {
      Matrix leaving = q.ne.window(0, heads.start(), count, heads.length());
      Matrix onward = leaving.copy();
      products.minPlus(onward, q.nw, leaving);
      products.minPlus(
          q.se.window(tails.start(), heads.start(), tails.length(), heads.length()),
          q.sw.window(tails.start(), 0, tails.length(), count),
          onward);
    }
    return q.se;
  }

  private Matrix narrowed(Matrix rest) {
    Lane lane = lane();
    boolean gain = lane.bytes() < rest.lane().bytes();
    return gain && Memory.fits((double) rest.entries() * lane.bytes())
        ? Rows.of(rest).store(lane, run.parallel())
        : rest;
  }

  private void offer(long weight, int vertex) {
    if (weight < Math.min(best.weight(), lightest)) {
      lightest = weight;
      run.journal().record("lead", weight, vertex);
      best.offer(
          weight, () -> WeightMatrix.cycleThrough(weights.get(), vertex, weight + 1).orElseThrow());
    }
  }
}
