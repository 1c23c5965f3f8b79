package org.mincycle.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.mincycle.MinCycle;
import org.mincycle.Options;
import org.mincycle.Solver;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphBuilder;

/** The Java call, in a context that is the caller's and uses Kryo. */
class SparkMinCycleTest {
  private static final int LINKS = 3000;

  private static NamedLink link(int i) {
    Random random = new Random(i * 7919L);
    BigDecimal weight = BigDecimal.valueOf(1000 + random.nextInt(100), 2);
    return new NamedLink("v" + i / 2, "v" + random.nextInt(LINKS / 2), weight, i % 3 == 0);
  }

  @Test
  void anRddOfMixedLinksGivesTheCycleThatOneMachineFinds() {
    GraphBuilder builder = Graph.builder();
    for (int i = 0; i < LINKS; i++) {
      NamedLink link = link(i);
      if (link.directed()) {
        builder.arc(link.from(), link.to(), link.weight());
      } else {
        builder.edge(link.from(), link.to(), link.weight());
      }
    }
    Graph graph = builder.build();
    Configurator.setRootLevel(Level.OFF);
    SparkConf conf =
        new SparkConf()
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    try (JavaSparkContext spark = new JavaSparkContext("local[2]", "test", conf);
        Solver shared = SparkMinCycle.solver(spark, Options.defaults());
        Solver alone = MinCycle.solver(Options.defaults())) {
      JavaRDD<NamedLink> links =
          spark
              .parallelize(IntStream.range(0, LINKS).boxed().toList(), 3)
              .map(SparkMinCycleTest::link);
      assertEquals(
          alone.solve(graph).witness().orElseThrow(),
          SparkMinCycle.of(links).witness().orElseThrow());
      int jobs = spark.sc().dagScheduler().numTotalJobs();
      assertEquals(alone.perVertex(graph).histogram(), shared.perVertex(graph).histogram());
      assertTrue(spark.sc().dagScheduler().numTotalJobs() > jobs);
    }
  }
}
