package org.mincycle.question.constrained;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.mincycle.BackendChoice;
import org.mincycle.Options;
import org.mincycle.Product;
import org.mincycle.answer.Witness;
import org.mincycle.engine.Pipeline;
import org.mincycle.graph.Graph;
import org.mincycle.testing.RandomGraphs;

class PowersOnDeviceTest {
  @Test
  void aDeviceGivesTheSameCycleAsTheCpu() {
    Graph graph = RandomGraphs.circle(90, 1, true).graph();
    Options cpu = Options.defaults().withBackend(BackendChoice.CPU).withProduct(Product.DIRECT);
    try (Pipeline device =
        new Pipeline(Options.defaults().withBackend(BackendChoice.OPENCL).settings())) {
      for (int max = 3; max <= 6; max++) {
        ConstrainedCycle question = new ConstrainedCycle(Enumeration.lengths(false, max - 1, max));
        Pipeline.Reply<Witness> reply = device.ask(graph, question);
        assertEquals(Enumeration.ask(graph, question, cpu), reply.answer());
        assertFalse(reply.report().devices().isEmpty());
      }
    }
  }
}
