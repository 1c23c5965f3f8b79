package org.mincycle.graph.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphKind;
import org.mincycle.graph.store.LinkIds;
import org.mincycle.graph.store.RawLinks;
import org.mincycle.graph.store.ScaledGraph;
import org.mincycle.graph.store.StoredList;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Decimals;
import org.mincycle.graph.weight.ExactRange;
import org.mincycle.graph.weight.Magnitudes;
import org.mincycle.graph.weight.Scaling;
import org.mincycle.work.Parallel;

/** Makes a graph of raw links: sets loops and repeats aside, then scales the weights that stay. */
public final class Assembler {
  private final int vertexCount;
  private final IntFunction<String> names;
  private final boolean multigraph;
  private final Parallel parallel;

  public Assembler(
      int vertexCount, IntFunction<String> names, boolean multigraph, Parallel parallel) {
    this.vertexCount = vertexCount;
    this.names = names;
    this.multigraph = multigraph;
    this.parallel = parallel;
  }

  /**
   * Empties the list, so that memory is freed as the work goes on; the blocks are not changed.
   *
   * @param kindIfEmpty the kind of a graph with no link
   */
  public Assembly assemble(List<RawLinks> blocks, GraphKind kindIfEmpty) {
    List<RawLinks> edges = new ArrayList<>();
    List<RawLinks> arcs = new ArrayList<>();
    for (RawLinks block : blocks) {
      (block.directed ? arcs : edges).add(block);
    }
    blocks.clear();
    GraphKind kind =
        edges.isEmpty()
            ? arcs.isEmpty() ? kindIfEmpty : GraphKind.DIRECTED
            : arcs.isEmpty() ? GraphKind.UNDIRECTED : GraphKind.MIXED;
    LoopsAndRepeats surplus = new LoopsAndRepeats(multigraph);
    List<RawLinks> simple = simplify(edges, surplus);
    simple.addAll(simplify(arcs, surplus));
    List<RawLinks> all = new ArrayList<>(simple);
    all.addAll(surplus.blocks());
    boolean asGiven = all.stream().allMatch(block -> block.needsNoScaling(vertexCount));
    Magnitudes weights = asGiven ? extremes(all) : magnitudes(all);
    Scaling scaling = asGiven ? Scaling.IDENTITY : Scaling.choose(vertexCount, weights);
    return surplus.beside(
        new Graph(
            kind,
            names,
            new ScaledGraph(
                StoredList.of(vertexCount, simple, false, scaling, parallel),
                StoredList.of(vertexCount, surplus.blocks(), false, scaling, parallel),
                scaling.scale(),
                scaling.rounding(),
                new ExactRange(weights))));
  }

  private List<RawLinks> simplify(List<RawLinks> blocks, LoopsAndRepeats surplus) {
    if (blocks.isEmpty()) {
      return blocks;
    }
    boolean[][] repeated = Repeats.find(blocks, vertexCount, parallel);
    LoopsAndRepeats[] removed = new LoopsAndRepeats[blocks.size()];
    parallel.forEach(
        blocks.size(),
        i -> {
          removed[i] = new LoopsAndRepeats(multigraph);
          if (blocks.get(i).hasLoop || repeated[i].length > 0) {
            blocks.set(i, without(blocks.get(i), repeated[i], removed[i]));
          }
        });
    List<RawLinks> simple = new ArrayList<>();
    for (int i = 0; i < removed.length; i++) {
      surplus.add(removed[i]);
      if (blocks.get(i).size > 0) {
        simple.add(blocks.get(i));
      }
    }
    return simple;
  }

  private static RawLinks without(RawLinks block, boolean[] repeated, LoopsAndRepeats surplus) {
    int[] from = new int[block.size];
    int[] to = new int[block.size];
    Decimals weights = new Decimals(block.size);
    Decimal weight = new Decimal();
    LinkIds.Builder ids = new LinkIds.Builder();
    int size = 0;
    long id = block.ids.get(0);
    for (int i = 0; i < block.size; i++) {
      id = i == 0 ? id : block.ids.after(id);
      block.weights.get(i, weight);
      if (block.from[i] == block.to[i] || (repeated.length > 0 && repeated[i])) {
        surplus.add(block, i, id, weight);
      } else {
        ids.add(id);
        from[size] = block.from[i];
        to[size] = block.to[i];
        weights.set(size++, weight);
      }
    }
    return new RawLinks(from, to, weights, ids.build(), size, block.directed);
  }

  private static Magnitudes extremes(List<RawLinks> blocks) {
    Magnitudes all = new Magnitudes();
    blocks.forEach(block -> block.measureExtremes(all));
    return all;
  }

  private Magnitudes magnitudes(List<RawLinks> blocks) {
    Magnitudes all = new Magnitudes();
    parallel
        .forEach(
            blocks.size(),
            Magnitudes::new,
            (some, i) -> some.add(blocks.get(i).weights, blocks.get(i).size))
        .forEach(all::add);
    return all;
  }
}
