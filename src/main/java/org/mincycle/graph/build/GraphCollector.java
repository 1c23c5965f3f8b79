package org.mincycle.graph.build;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphKind;
import org.mincycle.graph.store.RawLinks;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.ShortestDecimal;
import org.mincycle.work.Parallel;

/** What the builders share: links one at a time, between vertices numbered by first mention. */
public final class GraphCollector<V> {
  private final Map<V, Integer> numbers = new HashMap<>();
  private final List<V> vertices = new ArrayList<>();
  private final LinkCounter counter = new LinkCounter();
  private final LinkCollector edges = new LinkCollector(false, counter);
  private final LinkCollector arcs = new LinkCollector(true, counter);
  private final List<RawLinks> blocks = new ArrayList<>();
  private final Decimal given = new Decimal();
  private boolean multigraph;

  public void keepLoopsAndRepeats() {
    multigraph = true;
  }

  /** The vertex's number, which it gets now if it is new. */
  public int number(V vertex) {
    Integer known = numbers.putIfAbsent(Objects.requireNonNull(vertex, "vertex"), vertices.size());
    if (known != null) {
      return known;
    }
    vertices.add(vertex);
    return vertices.size() - 1;
  }

  public void add(V from, V to, long weight, boolean directed) {
    add(from, to, given.set(weight), directed);
  }

  public void add(V from, V to, BigDecimal weight, boolean directed) {
    add(from, to, given.set(weight), directed);
  }

  /** Positive infinity adds the ends and takes an id, but is no link. */
  public void add(V from, V to, double weight, boolean directed) {
    if (Double.isFinite(weight)) {
      add(from, to, ShortestDecimal.DOUBLE.of(weight, given), directed);
    } else if (weight == Double.POSITIVE_INFINITY) {
      number(from);
      number(to);
      counter.next++;
    } else {
      throw new IllegalArgumentException(
          "the link from " + from + " to " + to + " cannot weigh " + weight);
    }
  }

  private void add(V from, V to, Decimal weight, boolean directed) {
    (directed ? arcs : edges).add(number(from), number(to), weight);
  }

  /** The vertices so far, by number. */
  public List<V> vertices() {
    return List.copyOf(vertices);
  }

  /** The graph so far. More may be added afterwards. */
  public Graph build(IntFunction<String> names) {
    blocks.addAll(edges.drain());
    blocks.addAll(arcs.drain());
    return new Assembler(vertices.size(), names, multigraph, Parallel.SERIAL)
        .assemble(new ArrayList<>(blocks), GraphKind.UNDIRECTED)
        .graph();
  }
}
