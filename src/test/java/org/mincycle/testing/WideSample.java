package org.mincycle.testing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphBuilder;
import org.mincycle.graph.GraphKind;
import org.mincycle.graph.weight.Weights;

/** A small graph whose weights fit no 64-bit scale, and its answers by exhaustive search. */
public record WideSample(int n, List<WideSample.Link> links, boolean multigraph) {
  /** One edge or arc. */
  public record Link(int from, int to, BigDecimal weight, boolean directed) {
    @Override
    public String toString() {
      return from + (directed ? ">" : "-") + to + ":" + weight;
    }
  }

  /** A simple cycle; an undirected one comes once each way round. */
  public record Loop(BigDecimal weight, List<Integer> vertices) {}

  private static final List<String> PLACEHOLDERS =
      List.of("1e20", "1e30", "9223372036854775807", "1e400");

  /** The shape of a small sample under weights of one of the kinds that defeat rounding. */
  public static WideSample of(long seed, GraphKind kind) {
    Sample shape = RandomGraphs.small(seed, kind, RandomGraphs.NARROW);
    return of(shape, new Random(new SplittableRandom(seed).nextLong()), kind == GraphKind.DIRECTED);
  }

  public static WideSample of(Sample shape, Random random, boolean negatives) {
    int style = random.nextInt(6);
    BigDecimal[] potential = new BigDecimal[shape.n()];
    int potentialStyle = negatives ? random.nextInt(4) : 0;
    Arrays.setAll(
        potential,
        v ->
            potentialStyle < 2
                ? BigDecimal.ZERO
                : fullDouble(random, potentialStyle == 2 ? 0 : 25));
    List<Link> links = new ArrayList<>();
    for (Sample.Link link : shape.links()) {
      BigDecimal weight =
          weight(style, link.weight(), random)
              .add(potential[link.from()])
              .subtract(potential[link.to()]);
      links.add(new Link(link.from(), link.to(), weight, link.directed()));
    }
    return new WideSample(shape.n(), links, shape.multigraph());
  }

  private static BigDecimal weight(int style, long small, Random random) {
    BigDecimal plain = BigDecimal.valueOf(small);
    return switch (style) {
      case 0 ->
          random.nextInt(4) == 0 ? new BigDecimal(PLACEHOLDERS.get(random.nextInt(4))) : plain;
      case 1 ->
          fullDouble(random, random.nextInt(-7, 8))
              .multiply(BigDecimal.valueOf(Long.signum(small)));
      case 2 -> plain.movePointLeft(20).add(BigDecimal.valueOf(1_000_000));
      case 3 -> plain.add(BigDecimal.valueOf(random.nextInt(4), 30));
      case 4 -> plain.scaleByPowerOfTen(20 * random.nextInt(-3, 3));
      // Thirds and sevenths: the cycle that is lighter once rounded is often the heavier.
      default -> plain.divide(BigDecimal.valueOf(21), 25 + random.nextInt(3), RoundingMode.HALF_UP);
    };
  }

  private static BigDecimal fullDouble(Random random, int exponent) {
    return BigDecimal.valueOf(random.nextDouble() * Math.pow(10, exponent));
  }

  /** Vertex v is named and numbered v. */
  public Graph graph() {
    GraphBuilder builder = multigraph ? Graph.builder().multigraph() : Graph.builder();
    IntStream.range(0, n).forEach(v -> builder.vertex("" + v));
    for (Link link : links) {
      if (link.directed) {
        builder.arc("" + link.from, "" + link.to, link.weight);
      } else {
        builder.edge("" + link.from, "" + link.to, link.weight);
      }
    }
    return builder.build();
  }

  /** Every simple cycle. */
  public List<Loop> cycles() {
    List<Loop> found = new ArrayList<>();
    for (int start = 0; start < n; start++) {
      extend(List.of(start), -1, BigDecimal.ZERO, found);
    }
    return found;
  }

  private void extend(List<Integer> path, int first, BigDecimal weight, List<Loop> found) {
    int at = path.get(path.size() - 1);
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      int to = link.from == at ? link.to : link.to == at && !link.directed ? link.from : -1;
      if (to == path.get(0) && closes(path.size(), first, i)) {
        found.add(new Loop(weight.add(link.weight), path));
      } else if (to > path.get(0) && !path.contains(to)) {
        List<Integer> longer = Stream.concat(path.stream(), Stream.of(to)).toList();
        extend(longer, first < 0 ? i : first, weight.add(link.weight), found);
      }
    }
  }

  /** In a simple graph there is no loop, and the repeats of an edge are one edge. */
  private boolean closes(int length, int first, int last) {
    if (length != 2) {
      return length > 2 || multigraph;
    }
    return multigraph ? first != last : links.get(first).directed || links.get(last).directed;
  }

  /** The least weight of the cycles that pass a test. */
  public static Optional<BigDecimal> least(List<Loop> cycles, Predicate<Loop> test) {
    return cycles.stream()
        .filter(test)
        .map(Loop::weight)
        .min(Comparator.naturalOrder())
        .map(Weights::plain);
  }
}
