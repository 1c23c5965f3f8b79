package org.mincycle.question.basis;

import org.jspecify.annotations.Nullable;
import org.mincycle.work.Cancelled;
import org.mincycle.work.Parallel;

/** The span of some vectors over GF(2), as rows that differ in their highest bit. */
final class Echelon {
  private static final int VECTORS_PER_TASK = 256;

  private final @Nullable Bits[] rows;
  private final BitSum sum;
  private final GrowingMemory growth = new GrowingMemory();
  private int rank;

  Echelon(int dimension) {
    rows = new Bits[dimension];
    sum = new BitSum(dimension);
  }

  int rank() {
    return rank;
  }

  /** False if the vector is in the span already. */
  boolean add(Bits vector) {
    Cancelled.check();
    sum.add(vector);
    for (int bit = sum.highest(); bit >= 0; bit = sum.highest()) {
      Bits row = rows[bit];
      if (row == null) {
        rows[bit] = kept(sum.take());
        rank++;
        return true;
      }
      sum.add(row);
    }
    return false;
  }

  /** Replaces each vector by its class modulo the span, which has {@link #rank} fewer bits. */
  void reduce(Bits[] vectors, Parallel parallel) {
    Bits[] images = new Bits[rows.length];
    for (int bit = 0, free = 0; bit < rows.length; bit++) {
      Cancelled.check();
      Bits row = rows[bit];
      images[bit] = Bits.ZERO; // A row's highest bit equals the sum of its others.
      images[bit] = row == null ? Bits.only(free++) : image(row, images, sum);
    }
    parallel
        .forSteps(16L * vectors.length)
        .forEach(
            vectors.length / VECTORS_PER_TASK + 1,
            () -> new BitSum(rows.length - rank),
            (scratch, task) -> {
              int end = Math.min(vectors.length, (task + 1) * VECTORS_PER_TASK);
              for (int i = task * VECTORS_PER_TASK; i < end; i++) {
                vectors[i] = image(vectors[i], images, scratch);
              }
            });
  }

  private Bits image(Bits vector, Bits[] images, BitSum scratch) {
    if (vector.isZero()) {
      return vector;
    }
    vector.forEach(bit -> scratch.add(images[bit]));
    return kept(scratch.take());
  }

  private Bits kept(Bits vector) {
    growth.add(vector.bytes());
    return vector;
  }
}
