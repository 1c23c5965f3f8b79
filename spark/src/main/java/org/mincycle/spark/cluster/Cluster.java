package org.mincycle.spark.cluster;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.mincycle.work.Cancelled;
import org.mincycle.work.MissingResource;

/** The driver's view of Spark: how large it is, and jobs whose faults come back as the core's. */
public final class Cluster {
  /** Spark's own objects take about this much of a heap. */
  private static final long SPARKS_OWN_BYTES = 120 << 20;

  private static final long SETTLING_NANOS = 2_000_000_000;
  private static final long POLLING_MILLIS = 100;

  public final JavaSparkContext spark;

  public Cluster(JavaSparkContext spark) {
    this.spark = spark;
  }

  /** The executors now; in local mode the driver is the one. */
  public int executors() {
    return Math.max(1, registered());
  }

  private int registered() {
    return spark.sc().getExecutorMemoryStatus().size() - 1;
  }

  /** How many tasks can run at once now. */
  public int slots() {
    SparkContext context = spark.sc();
    return Math.max(
        1,
        context.maxNumConcurrentTasks(context.resourceProfileManager().defaultResourceProfile()));
  }

  /** Waits for an executor, and then until no more arrive. Meanwhile they load their classes. */
  public void awaitExecutors() {
    int seen = 0;
    long arrived = System.nanoTime();
    while (!spark.isLocal() && (seen == 0 || System.nanoTime() - arrived < SETTLING_NANOS)) {
      if (spark.sc().isStopped()) {
        throw new MissingResource("Spark gave up before any executor started");
      }
      int now = registered();
      if (now != seen) {
        arrived = System.nanoTime();
        run(Collections.nCopies(slots(), 0), nothing -> nothing);
        // The first may be far ahead of the others.
        arrived = now == 1 ? System.nanoTime() : arrived;
        seen = now;
      }
      try {
        Thread.sleep(POLLING_MILLIS);
      } catch (InterruptedException e) {
        throw cancelled();
      }
    }
  }

  /** The heap that each of the {@link #slots} may fill, on the executor that has the least. */
  public long bytesPerSlot() {
    int slots = slots();
    long least = Collections.min(run(Collections.nCopies(slots, 0), nothing -> spareBytes()));
    return least / ((slots + executors() - 1) / executors());
  }

  /** What this process has left when Spark's cache is full, less room for the collector. */
  public static long spareBytes() {
    long heap = Runtime.getRuntime().maxMemory();
    long cache = SparkEnv.get().memoryManager().maxOnHeapStorageMemory();
    return Math.max(heap / 8, heap * 3 / 4 - cache - SPARKS_OWN_BYTES);
  }

  /** One task for each input; the results are in the same order. */
  public <T, R> List<R> run(List<T> inputs, Function<T, R> task) {
    return await(start(inputs, task));
  }

  public <T, R> Future<List<R>> start(List<T> inputs, Function<T, R> task) {
    return spark.parallelize(inputs, inputs.size()).map(Tasks.guarded(task)).collectAsync();
  }

  /** An interruption cancels the job. */
  public static <R> R await(Future<R> job) {
    try {
      return job.get();
    } catch (InterruptedException e) {
      job.cancel(true);
      throw cancelled();
    } catch (ExecutionException e) {
      Throwable fault = e;
      while (fault.getCause() != null
          && (fault instanceof ExecutionException || fault instanceof SparkException)) {
        fault = fault.getCause();
      }
      if (fault instanceof RuntimeException ofTheTask) {
        throw ofTheTask;
      }
      throw new MissingResource("Spark gave up: " + firstLine(fault));
    }
  }

  public static String firstLine(Throwable fault) {
    return String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
  }

  private static Cancelled cancelled() {
    Thread.currentThread().interrupt();
    return new Cancelled();
  }
}
