package org.mincycle.generate;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;

/** The benchmark families. */
public enum Family {
  /** Vertex potentials cancel around every triangle, so no edge looks light. */
  TRIPARTITE(3),
  /** Unit weights on half of all possible edges, and no triangle. */
  BIPARTITE(4),
  /** Arcs run up to a third of the way round a circle, and cost about their length. */
  CIRCLE_DIRECTED(3),
  /** The circle under vertex potentials: negative arcs, but no negative cycle. */
  NEGATIVE_DIRECTED(3),
  /** All edges, with uniform weights. */
  COMPLETE(3),
  /** The largest square grid that the vertices fill, standing in for a road network. */
  GRID(4),
  /** Twenty layers in a ring, with up to three arcs a vertex: every cycle is long. */
  LAYERS_DIRECTED(SparseRecipes.LAYERS),
  /** The tripartite graph with fourteen digits a weight, as measured costs have. */
  TRIPARTITE_FINE(3),
  /** The circle with as many digits. */
  CIRCLE_FINE_DIRECTED(3),
  /** No triangle, and weights too close together for pruning. */
  BIPARTITE_WEIGHTED(4),
  /** Logarithms of exchange rates with a spread: all arcs, half negative, no negative cycle. */
  EXCHANGE_DIRECTED(3),
  /** The grid with unit weights. */
  UNIT_GRID(4),
  /** The points and lines of an affine plane, as in a finite-geometry LDPC code: girth 6. */
  PLANE(18),
  /** The plane with weights from 100 to 120. */
  PLANE_WEIGHTED(18),
  /** Margulis's 4-regular Cayley graph of SL(2, p): an expander of high girth, like a cage. */
  CAYLEY(24),
  /** A grid whose every edge is a path of twenty, like roads traced point by point. */
  CHAINS(4 * SparseRecipes.VERTICES_A_JUNCTION),
  /** One-way streets on a torus: every cycle goes all the way round. */
  TORUS_DIRECTED(9),
  /** Each module uses up to five earlier ones, and twenty stray arcs point far forward. */
  DEPENDENCIES_DIRECTED(3);

  private final int fewestVertices;

  Family(int fewestVertices) {
    this.fewestVertices = fewestVertices;
  }

  /** The family with this label, or an {@link IllegalArgumentException} that lists the labels. */
  public static Family named(String label) {
    for (Family family : values()) {
      if (family.label().equals(label)) {
        return family;
      }
    }
    String labels = Arrays.stream(values()).map(Family::label).collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        "unknown family '" + label + "'; the families are " + labels);
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean directed() {
    return name().endsWith("_DIRECTED");
  }

  /** Writes the plain graph. */
  public void write(int n, long seed, OutputStream out) throws IOException {
    write(n, seed, Variant.PLAIN, out);
  }

  /**
   * Writes a graph of at most n vertices as "u v w" lines, and flushes the stream.
   *
   * @throws IllegalArgumentException if the family has no graph that small
   */
  public void write(int n, long seed, Variant variant, OutputStream out) throws IOException {
    if (n < fewestVertices) {
      throw new IllegalArgumentException(
          label() + " needs at least " + fewestVertices + " vertices");
    }
    RandomGenerator random = new Well19937c(seed);
    int[] names = MathArrays.natural(n);
    if (!variant.unshuffled()) {
      // A generator of its own, so that shuffling changes nothing but the names.
      MathArrays.shuffle(names, new Well19937c(~seed));
    }
    if (directed()) {
      out.write("# Directed graph\n".getBytes(US_ASCII));
    }
    LinkWriter writer = new LinkWriter(out, names);
    Supplier<DenseRecipes> dense = () -> new DenseRecipes(n, random, variant.plant(), writer);
    Supplier<SparseRecipes> sparse = () -> new SparseRecipes(n, random, variant.plant(), writer);
    Supplier<AlgebraicRecipes> algebraic =
        () -> new AlgebraicRecipes(n, random, variant.plant(), writer);
    switch (this) {
      case TRIPARTITE, TRIPARTITE_FINE -> dense.get().tripartite(this == TRIPARTITE_FINE);
      case BIPARTITE -> dense.get().bipartite();
      case BIPARTITE_WEIGHTED -> dense.get().bipartiteWeighted();
      case CIRCLE_DIRECTED -> dense.get().circle(1, false);
      case CIRCLE_FINE_DIRECTED -> dense.get().circle(1, true);
      case NEGATIVE_DIRECTED -> dense.get().circle(1000, false);
      case EXCHANGE_DIRECTED -> dense.get().exchange();
      case COMPLETE -> dense.get().complete();
      case GRID -> sparse.get().grid();
      case UNIT_GRID -> sparse.get().unitGrid();
      case CHAINS -> sparse.get().chains();
      case LAYERS_DIRECTED -> sparse.get().layers();
      case TORUS_DIRECTED -> sparse.get().torus();
      case DEPENDENCIES_DIRECTED -> sparse.get().dependencies();
      case PLANE, PLANE_WEIGHTED -> algebraic.get().plane(this == PLANE_WEIGHTED);
      case CAYLEY -> algebraic.get().cayley();
    }
    writer.flush();
  }

  public static List<String> labels() {
    return Arrays.stream(values()).map(Family::label).toList();
  }
}
