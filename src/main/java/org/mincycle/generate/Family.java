package org.mincycle.generate;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;

/** The benchmark families. The first four defeat pruning; the others reward it. */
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
  LAYERS_DIRECTED(Recipes.LAYERS);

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
    Recipes recipes = new Recipes(n, random, variant.plant(), writer);
    switch (this) {
      case TRIPARTITE -> recipes.tripartite();
      case BIPARTITE -> recipes.bipartite();
      case CIRCLE_DIRECTED -> recipes.circle(1);
      case NEGATIVE_DIRECTED -> recipes.circle(1000);
      case COMPLETE -> recipes.complete();
      case GRID -> recipes.grid();
      case LAYERS_DIRECTED -> recipes.layers();
    }
    writer.flush();
  }

  public static List<String> labels() {
    return Arrays.stream(values()).map(Family::label).toList();
  }
}
