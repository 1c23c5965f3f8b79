package org.mincycle.spark.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mincycle.spark.cluster.Cluster;

/** Every mode on a master and two workers, which are sent the jar. */
@Timeout(300)
class StandaloneIT {
  @TempDir Path folder;

  @Test
  void everyModeIsRightAndEliminationOutlivesAWorker() throws IOException, InterruptedException {
    Random random = new Random(2);
    Path sparse =
        Inputs.sparse(
            folder.resolve("sparse.csv"), 2000, random, () -> "" + (100 + random.nextInt(9)));
    Path many = Files.writeString(folder.resolve("many.g6"), Inputs.graph6(2000, random));
    Path parts = Inputs.npy(folder.resolve("parts.npy"), "|u1", false, 600, Inputs.parts(1, 3));
    Path circle =
        Inputs.npy(folder.resolve("circle.npy"), "<i2", false, 2000, Inputs.circle(1, 2000));
    try (Standalone standalone = new Standalone(folder);
        JavaSparkContext spark = connect(standalone.start())) {
      Cluster cluster = new Cluster(spark);
      while (cluster.slots() < 2) {
        Thread.sleep(100);
      }
      assertTrue(Printed.agreed(spark, sparse, "--json").out().contains("\"executors\":2,"));
      Printed.agreed(spark, sparse, "--per-vertex");
      Printed.agreed(spark, many, sparse, "--json");
      // So small a matrix would stay on the CPU, had Spark not assigned a device.
      assertTrue(Printed.agreed(spark, parts, "--json").out().contains("\"backend\":\"opencl\""));

      // Of the some 40 jobs, 32 eliminate a band each.
      AtomicInteger jobs = new AtomicInteger();
      spark
          .sc()
          .addSparkListener(
              new SparkListener() {
                @Override
                public void onJobEnd(SparkListenerJobEnd end) {
                  if (jobs.incrementAndGet() == 16) {
                    standalone.killWorker();
                  }
                }
              });
      assertTrue(
          Printed.agreed(spark, circle, "--json").out().contains("\"method\":\"elimination\""));
      assertTrue(jobs.get() > 32);
      assertEquals(1, cluster.executors());
    }
  }

  private static JavaSparkContext connect(String master) {
    Contexts.log(false);
    SparkConf conf =
        new SparkConf()
            .set("spark.jars", Path.of("target/mincycle-spark.jar").toAbsolutePath().toString())
            .set("spark.executor.memory", "512m")
            .set("spark.executor.extraJavaOptions", Standalone.QUICK_START)
            .set("spark.executor.resource.gpu.amount", "1")
            .set("spark.task.resource.gpu.amount", "1");
    return new JavaSparkContext(
        Contexts.configure(conf, SparkArguments.parse(List.of("--master", master))));
  }
}
