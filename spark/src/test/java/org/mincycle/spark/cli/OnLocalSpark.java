package org.mincycle.spark.cli;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share a context on local[2], configured as the command line's is. */
abstract class OnLocalSpark {
  static JavaSparkContext spark;
  @TempDir Path folder;

  @BeforeAll
  static void start() {
    Contexts.log(false);
    spark =
        new JavaSparkContext(
            Contexts.configure(
                new SparkConf(), SparkArguments.parse(List.of("--master", "local[2]"))));
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  static int jobs() {
    return spark.sc().dagScheduler().numTotalJobs();
  }
}
