package org.mincycle;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.cycle.Candidate;
import org.mincycle.graph.cycle.CycleCheck;
import org.mincycle.graph.store.Part;
import org.mincycle.graph.weight.Rounding;
import org.mincycle.graph.weight.Weights;
import org.mincycle.message.Setting;
import org.mincycle.reduction.Colourings;
import org.mincycle.reduction.CycleInstance;
import org.mincycle.reduction.PlainGraph;
import org.mincycle.reduction.ReductionMethod;
import org.mincycle.reduction.Reweighting;
import org.mincycle.settings.Settings;
import org.mincycle.triangle.GraphTriangles;
import org.mincycle.triangle.Triangle;
import org.mincycle.triangle.TriangleInstance;
import org.mincycle.work.Memory;
import org.mincycle.work.Refusal;

/** Builds a {@link Reduction}. Nothing is pruned by a bound: the instances are the paper's. */
final class Posing {
  private static final int INSTANCES_SAMPLED = 6;

  private final Session session;
  private final Target target;
  private final List<Reduction.Instance> instances = new ArrayList<>();

  Posing(Session session, Target target) {
    this.session = session;
    this.target = target;
  }

  Reduction reduction() {
    Settings options = session.options;
    if (options.method == Method.SEARCH
        || options.method == Method.ELIMINATION
        || options.epsilon > 0) {
      throw new Refusal(
          "only the exact reduction has instances; leave out "
              + Setting.METHOD
              + " and "
              + Setting.EPSILON);
    }
    if (session.graph.scaled().rounding() != Rounding.NONE) {
      throw new Refusal("instances need exact integers, and these weights fit no common scale");
    }
    session.ran(Method.REDUCTION);
    try {
      if (target.converse) {
        poseTriangles();
      } else {
        poseCycles();
      }
    } catch (ArithmeticException overflow) {
      throw new Refusal("the instances' weights or vertex numbers would overflow");
    }
    Cycle cycle = Answer.minimum(session, Weights.INFINITY).cycle();
    return new Reduction(
        instances, cycle, session.graph.scaled().scale(), estimateBytes(), session.report());
  }

  private void poseCycles() {
    Prepared prepared = new Prepared(session, session.best::offer);
    Part part = prepared.negative ? Part.empty() : prepared.cyclicPart();
    if (part.links().size() == 0) {
      return;
    }
    Reweighting reweighting = new Reweighting(part, prepared.potentials);
    Memory.require(
        ReductionMethod.bytes(part, reweighting, part.beyondAnyCycle()),
        "the reduction on " + part.size() + " vertices");
    CycleInstance posed =
        new ReductionMethod(
                part, reweighting, session.products(), session.best.within(part), session.run())
            .pose();
    TriangleInstance.Ranges ranges = posed.triangles().ranges(session.parallel);
    if (ranges.empty()) {
      return;
    }
    // A k-cycle that is no triangle must also come out above the answer, so that it needs no limit.
    long excess = ranges.span();
    if (session.best.hasCycle()) {
      excess = Math.max(excess, session.best.weight() - posed.offset() - ranges.base());
    }
    long lift = target.k == 3 ? 1 : PlainGraph.liftBeyond(excess, target.k);
    for (TriangleInstance coloured : Colourings.split(posed.triangles(), posed.edges())) {
      add(
          new PlainGraph(coloured, ranges, target.k, lift),
          part,
          posed.offset(),
          OptionalLong.empty(),
          found -> posed.cycle(found.b(), found.c(), found.weight() + posed.offset()));
    }
  }

  private void poseTriangles() {
    Part part = Triangles.triangleCore(session);
    TriangleInstance instance = new GraphTriangles(part, session.parallel).instance();
    TriangleInstance.Ranges ranges = instance.ranges(session.parallel);
    if (!ranges.empty()) {
      long lift = PlainGraph.liftBeyond(ranges.span(), 3);
      add(
          new PlainGraph(instance, ranges, 3, lift),
          part,
          0,
          OptionalLong.of(Math.addExact(Math.multiplyExact(3, lift), ranges.span())),
          found -> new Candidate(found.weight(), new int[] {found.a(), found.b(), found.c()}));
    }
  }

  private void add(
      PlainGraph plain,
      Part part,
      long offset,
      OptionalLong limit,
      Function<Triangle, Candidate> tracer) {
    Graph graph = session.graph;
    instances.add(
        new Reduction.Instance(
            plain,
            part,
            Math.addExact(offset, plain.offset()),
            limit,
            found -> CycleCheck.of(graph, part.original(tracer.apply(found)), session.parallel)));
  }

  private long estimateBytes() {
    int sampled = Math.min(INSTANCES_SAMPLED, instances.size());
    long[] bytes = {0};
    for (int i = 0; i < sampled; i++) {
      instances
          .get((int) ((long) i * instances.size() / sampled))
          .forEachEdge((u, v, weight) -> bytes[0] += digits(u) + digits(v) + digits(weight) + 3);
    }
    return sampled == 0 ? 0 : bytes[0] * instances.size() / sampled;
  }

  private static int digits(long number) {
    int digits = 1;
    for (long rest = number / 10; rest > 0; rest /= 10) {
      digits++;
    }
    return digits;
  }
}
