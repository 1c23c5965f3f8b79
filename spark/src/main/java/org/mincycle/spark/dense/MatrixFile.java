package org.mincycle.spark.dense;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mincycle.cli.args.ReadingOptions;
import org.mincycle.io.format.array.NpyFile;
import org.mincycle.io.text.BadInput;
import org.mincycle.spark.cluster.Cluster;
import org.mincycle.spark.cluster.Orders;

/** A .npy file that the driver and every executor find at the same path. */
record MatrixFile(String path, Orders orders, int size) implements Serializable {
  interface Job<T, R> extends Serializable {
    R run(NpyFile file, T input);
  }

  NpyFile open() throws IOException {
    try {
      return new NpyFile(Path.of(path), ReadingOptions.of(orders.about(path)).settings());
    } catch (NoSuchFileException e) {
      throw new BadInput(
          0, "an executor finds no " + path + "; put it where all machines see it at one path");
    }
  }

  <T, R> R with(T input, Job<T, R> job) throws IOException {
    try (NpyFile file = open()) {
      if (file.size() != size) {
        throw new BadInput(0, "an executor finds another matrix at " + path);
      }
      return job.run(file, input);
    }
  }

  /** One task for each input. */
  <T, R> List<R> run(Cluster cluster, List<T> inputs, Job<T, R> job) {
    return cluster.run(inputs, input -> with(input, job));
  }

  /** The rows in about so many equal ranges, each as its start and its end. */
  List<int[]> ranges(long wanted) {
    long count = Math.min(size, wanted);
    List<int[]> ranges = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      ranges.add(new int[] {(int) (size * i / count), (int) (size * (i + 1) / count)});
    }
    return ranges;
  }
}
