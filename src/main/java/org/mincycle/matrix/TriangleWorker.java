package org.mincycle.matrix;

import org.mincycle.matrix.TriangleJob.Mask;

/** Searches tiles of a job's closing matrix for {@link Backend#rowMinima}. */
final class TriangleWorker<R> implements TileWorker {
  private final DistanceRows<R> arithmetic;
  private final TriangleJob job;
  private final TriangleJob.Rule rule;
  private final long[] minima;
  private final int rowsPerApex;
  private final R[] closing;
  private final R[] floors;
  private final R[] paths;
  private final R[] first;
  private final R[] second;
  private final long[] secondLeast;

  /** For each row of the tile, what the two sides at the apex together must stay below. */
  private final long[] room;

  private final Terms terms;

  TriangleWorker(DistanceRows<R> arithmetic, Tiling tiling, TriangleJob job, long[] minima) {
    this.arithmetic = arithmetic;
    this.job = job;
    this.rule = job.rule();
    this.minima = minima;
    rowsPerApex = rule.mask() == Mask.TAGS ? 2 : 1;
    int height = tiling.tileRows();
    int width = tiling.tileColumns();
    int depth = Math.min(PANEL_ROWS, job.first().rows());
    closing = arithmetic.allocate(height, width);
    floors = arithmetic.allocate(rule.mask() == Mask.THRESHOLD ? height : 0, width);
    paths = arithmetic.allocate(height, width);
    first = arithmetic.allocate(depth, height);
    second = arithmetic.allocate(depth, width);
    secondLeast = new long[depth];
    room = new long[height];
    terms = new Terms(depth);
  }

  @Override
  public void compute(Tiling.Tile tile) {
    arithmetic.load(tile.of(job.closing()), closing);
    boolean promising = false;
    for (int b = 0; b < tile.height(); b++) {
      promising |= startRow(tile, b);
    }
    for (int a = 0; promising && a < job.first().rows(); a += PANEL_ROWS) {
      int depth = Math.min(PANEL_ROWS, job.first().rows() - a);
      arithmetic.load(job.first().window(a, tile.row(), depth, tile.height()), first);
      arithmetic.load(job.second().window(a, tile.column(), depth, tile.width()), second);
      for (int k = 0; k < depth; k += rowsPerApex) {
        secondLeast[k] = arithmetic.least(second[k], tile.width());
      }
      for (int b = 0; b < tile.height(); b++) {
        if (room[b] > 0) {
          collectApexes(b, depth);
          relaxRow(tile, b);
        }
      }
    }
    for (int b = 0; b < tile.height(); b++) {
      if (room[b] > 0) {
        offer(closeRow(b, tile.width()), tile.row() + b);
      }
    }
  }

  private void offer(long weight, int row) {
    synchronized (minima) {
      if (weight < Math.min(rule.bound(), minima[row])) {
        minima[row] = weight;
      }
    }
  }

  /** Readies a row, unless its closing sides alone are too heavy. */
  private boolean startRow(Tiling.Tile tile, int b) {
    room[b] = rule.bound() - arithmetic.least(closing[b], tile.width());
    if (room[b] <= 0) {
      return false;
    }
    arithmetic.fill(paths[b], job.closing().lane().infinity());
    if (rule.mask() == Mask.THRESHOLD) {
      for (int c = 0; c < tile.width(); c++) {
        arithmetic.set(floors[b], c, Math.max(0, rule.threshold() - arithmetic.get(closing[b], c)));
      }
    }
    return true;
  }

  private void collectApexes(int b, int depth) {
    terms.count = 0;
    for (int k = 0; k < depth; k += rowsPerApex) {
      long side = arithmetic.get(first[k], b);
      terms.addIf(side + secondLeast[k] < room[b], k, side);
    }
  }

  private void relaxRow(Tiling.Tile tile, int b) {
    if (rule.mask() == Mask.NONE) {
      terms.pad(job.closing().lane().infinity());
      arithmetic.relax(paths[b], terms, second, tile.width());
      return;
    }
    for (int t = 0; t < terms.count; t++) {
      int k = terms.rows[t];
      if (rule.mask() == Mask.THRESHOLD) {
        arithmetic.relaxAbove(paths[b], terms.scalars[t], second[k], floors[b], tile.width());
      } else {
        relaxTagged(tile, b, k, terms.scalars[t]);
      }
    }
  }

  /** The first side's tag bars a single column, which is cheaper to restore than to mask. */
  private void relaxTagged(Tiling.Tile tile, int b, int k, long side) {
    long barred = arithmetic.get(first[k + 1], b) - tile.column() - rule.firstColumn();
    boolean inTile = barred >= 0 && barred < tile.width();
    long kept = inTile ? arithmetic.get(paths[b], (int) barred) : 0;
    arithmetic.relaxUntagged(
        paths[b], side, second[k], second[k + 1], rule.firstRow() + tile.row() + b, tile.width());
    if (inTile) {
      arithmetic.set(paths[b], (int) barred, kept);
    }
  }

  private long closeRow(int b, int width) {
    long least = Long.MAX_VALUE;
    for (int c = 0; c < width; c++) {
      least = Math.min(least, arithmetic.get(paths[b], c) + arithmetic.get(closing[b], c));
    }
    return least;
  }
}
