package org.mincycle.cli.output;

import java.util.ArrayList;
import java.util.List;
import org.mincycle.Reduction;
import org.mincycle.cli.args.Arguments;
import org.mincycle.cli.args.Option;
import org.mincycle.cli.input.InputGraph;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;

/** The JSON that says how to get the input's answer from those of the written instances. */
public final class Manifest {
  private static final int VERSION = 1;

  private final Graph graph;
  private final Reduction reduction;
  private final Json json = new Json();

  /** The input's name for each instance vertex; all instances share the one map. */
  private final List<String> vertices = new ArrayList<>();

  public Manifest(InputGraph input, Arguments arguments, Reduction reduction) {
    this.graph = input.graph();
    this.reduction = reduction;
    json.open('{').key("version").value(VERSION).key("file").value(input.file());
    json.key("to").value(arguments.choice(Option.TO));
    if (arguments.has(Option.K)) {
      json.key("k").value(arguments.integer(Option.K, 0));
    }
    json.key("scale").value(reduction.scale()).key("instances").open('[');
  }

  public void add(String file, Reduction.Instance instance) {
    json.open('{').key("file").value(file).key("offset").value(instance.offset());
    instance.limit().ifPresent(limit -> json.key("limit").value(limit));
    json.close('}');
    while (vertices.size() < instance.vertexCount()) {
      vertices.add(graph.name(instance.original(vertices.size())));
    }
  }

  public String finish() {
    json.close(']');
    if (reduction.fallback().isPresent()) {
      Cycle cycle = reduction.fallback().get();
      json.key("fallback").open('{');
      json.key("weight").value(cycle.weight().movePointRight(reduction.scale()));
      json.key("cycle").value(cycle.vertices()).close('}');
    }
    return json.key("vertices").value(vertices).close('}').toString();
  }
}
