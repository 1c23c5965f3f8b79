package org.mincycle.graph.build;

import java.util.List;
import java.util.Optional;
import org.mincycle.graph.store.DenseLinks;
import org.mincycle.graph.store.DenseMatrix;
import org.mincycle.graph.store.DenseMatrix.Mirrored;
import org.mincycle.graph.store.DenseMatrix.Reading;
import org.mincycle.graph.store.DenseRow;
import org.mincycle.graph.store.RawLinks;
import org.mincycle.graph.store.ScaledGraph;
import org.mincycle.graph.store.StoredList;
import org.mincycle.graph.weight.ExactRange;
import org.mincycle.graph.weight.Magnitudes;
import org.mincycle.graph.weight.Scaling;
import org.mincycle.graph.weight.Weights;
import org.mincycle.work.Parallel;

/** Chooses a matrix's scale, looking at its entries no more closely than the choice needs. */
final class DenseScaling {
  private final DenseRow[] rows;
  private final Reading reading;
  private final Magnitudes ofLoopsAndRepeats = new Magnitudes();

  private DenseScaling(DenseRow[] rows, Reading reading) {
    this.rows = rows;
    this.reading = reading;
  }

  static ScaledGraph scale(
      DenseRow[] rows,
      Reading reading,
      Mirrored mirrored,
      List<RawLinks> loopsAndRepeats,
      Parallel parallel) {
    int size = rows.length;
    DenseScaling matrix = new DenseScaling(rows, reading);
    boolean asGiven = true;
    for (RawLinks block : loopsAndRepeats) {
      matrix.ofLoopsAndRepeats.add(block.weights, block.size);
      asGiven &= block.needsNoScaling(size);
    }
    Magnitudes entries = new Magnitudes();
    for (int i = 0; i < size && asGiven; i++) {
      asGiven = rows[i].measureIfUnscaled(entries);
    }
    entries = asGiven ? entries : matrix.measure(true, parallel);
    Optional<Scaling> certain = Scaling.chooseIfCertain(size, matrix.all(entries));
    entries = certain.isPresent() ? entries : matrix.measure(false, parallel);
    Magnitudes all = matrix.all(entries);
    Scaling scaling = certain.orElseGet(() -> Scaling.choose(size, all));
    return new ScaledGraph(
        new DenseLinks(
            new DenseMatrix(rows, reading, mirrored),
            new ExactRange(entries, threads -> matrix.measure(false, threads)),
            scaling,
            Weights.LIMIT),
        StoredList.of(size, loopsAndRepeats, true, scaling, parallel),
        scaling.scale(),
        scaling.rounding(),
        new ExactRange(all, threads -> matrix.all(matrix.measure(false, threads))));
  }

  private Magnitudes measure(boolean roughly, Parallel parallel) {
    Magnitudes entries = new Magnitudes();
    parallel
        .forEach(
            rows.length,
            Magnitudes::new,
            (some, i) -> {
              if (roughly) {
                rows[i].estimate(reading.firstColumn(i), some);
              } else {
                rows[i].measure(reading.firstColumn(i), some);
              }
            })
        .forEach(entries::add);
    return entries;
  }

  private Magnitudes all(Magnitudes entries) {
    Magnitudes all = new Magnitudes();
    all.add(entries);
    all.add(ofLoopsAndRepeats);
    return all;
  }
}
