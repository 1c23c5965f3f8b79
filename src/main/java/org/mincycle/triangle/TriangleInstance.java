package org.mincycle.triangle;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.matrix.Rows;
import org.mincycle.work.Parallel;

/**
 * A tripartite graph with n vertices a part, in which triangle (a, b, c) weighs {@code first[a][b]
 * + second[a][c] + closing[b][c]}. {@code first} may be {@code second}, and is then read only once.
 * For the direct product and a threshold, the part of a may be smaller.
 *
 * @param enclosing ranges known to hold the sides' weights, which saves a pass over each
 */
public record TriangleInstance(
    Rows first,
    Rows second,
    Rows closing,
    @Nullable FalseTriangles falseTriangles,
    @Nullable Ranges enclosing) {

  public TriangleInstance(
      Rows first, Rows second, Rows closing, @Nullable FalseTriangles falseTriangles) {
    this(first, second, closing, falseTriangles, null);
  }

  /** The range of weights on each side. */
  public record Ranges(Rows.Range first, Rows.Range second, Rows.Range closing) {
    public List<Rows.Range> sides() {
      return List.of(first, second, closing);
    }

    /** Whether a side has no edge, so that there is no triangle. */
    public boolean empty() {
      return first.empty() || second.empty() || closing.empty();
    }

    /** No triangle weighs less. */
    public long base() {
      return first.least() + second.least() + closing.least();
    }

    /** No triangle weighs more than the base plus this. */
    public long span() {
      return first.span() + second.span() + closing.span();
    }

    /** Without the weights that alone put a triangle {@code cap} or more above the base. */
    Ranges below(long cap) {
      return new Ranges(clip(first, cap), clip(second, cap), clip(closing, cap));
    }

    private static Rows.Range clip(Rows.Range side, long cap) {
      return new Rows.Range(
          side.least(), side.least() + Math.min(side.span(), cap - 1), side.empty());
    }
  }

  public int size() {
    return closing.rows();
  }

  @SuppressWarnings("ReferenceEquality") // Rows are computed, so only identity shows equality.
  public boolean symmetric() {
    return first == second;
  }

  public Ranges ranges(Parallel parallel) {
    Rows.Range firstRange = first.range(parallel);
    return new Ranges(
        firstRange, symmetric() ? firstRange : second.range(parallel), closing.range(parallel));
  }
}
