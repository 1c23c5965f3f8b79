package org.mincycle.opencl.kernel;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mincycle.opencl.driver.CacheFolder;
import org.mincycle.opencl.driver.DeviceInfo;

/**
 * What the tuner found: a version line, then by tabs a device, a kernel, its best shape and, from
 * version 2 on, the steps a second that it reached.
 */
public final class TuningFile {
  private static final String HEADING = "mincycle tuning ";
  private static final int VERSION = 2;

  /** The rate is 0 if it was not stored. */
  private record Entry(KernelShape shape, long rate) {}

  private final Path path;
  private final Map<String, Entry> entries = new TreeMap<>();

  private TuningFile(Path path) {
    this.path = path;
  }

  /** A missing file is an empty one. So is a damaged one, with a warning. */
  public static TuningFile read(Path folder, Consumer<String> warnings) {
    TuningFile file = new TuningFile(folder.resolve("tuning.tsv"));
    if (Files.exists(file.path)) {
      try {
        file.parse(Files.readAllLines(file.path));
      } catch (IOException unreadable) {
        warnings.accept(file.ignored("it cannot be read as text"));
      } catch (IllegalArgumentException damaged) {
        file.entries.clear();
        warnings.accept(file.ignored(String.valueOf(damaged.getMessage())));
      }
    }
    return file;
  }

  private String ignored(String cause) {
    return path + " is ignored: " + cause + "; 'mincycle tune' writes it anew";
  }

  private void parse(List<String> lines) {
    if (lines.isEmpty() || !List.of(HEADING + 1, HEADING + VERSION).contains(lines.get(0))) {
      throw new IllegalArgumentException("line 1 is not '" + HEADING + VERSION + "'");
    }
    for (int i = 1; i < lines.size(); i++) {
      String[] fields = lines.get(i).split("\t", -1);
      try {
        if (fields.length == 3 || fields.length == 4) {
          long rate = fields.length == 3 ? 0 : Math.max(0, Long.parseLong(fields[3]));
          entries.put(fields[0] + "\t" + fields[1], new Entry(KernelShape.parse(fields[2]), rate));
        } else if (!lines.get(i).isBlank()) {
          throw new IllegalArgumentException("expected a device, a kernel and a shape");
        }
      } catch (IllegalArgumentException damaged) {
        throw new IllegalArgumentException("line " + (i + 1) + ": " + damaged.getMessage());
      }
    }
  }

  public @Nullable KernelShape shape(DeviceInfo device, Kernel kernel) {
    Entry entry = entries.get(key(device, kernel));
    return entry == null ? null : entry.shape;
  }

  /** The measured steps a second, or 0. */
  public double rate(DeviceInfo device, Kernel kernel) {
    Entry entry = entries.get(key(device, kernel));
    return entry == null ? 0 : (double) entry.rate;
  }

  /** The most steps a second measured on any device, or 0. Asking for it starts no driver. */
  public double bestRate(Kernel kernel) {
    long best = 0;
    for (Map.Entry<String, Entry> entry : entries.entrySet()) {
      if (entry.getKey().endsWith("\t" + kernel.name())) {
        best = Math.max(best, entry.getValue().rate);
      }
    }
    return (double) best;
  }

  /** Stores a result at once, so that an interrupted tuning keeps what it has found. */
  public void store(DeviceInfo device, Kernel kernel, KernelShape shape, double rate)
      throws IOException {
    entries.put(key(device, kernel), new Entry(shape, (long) rate));
    StringBuilder text = new StringBuilder(HEADING + VERSION + "\n");
    entries.forEach(
        (key, entry) -> text.append(key + "\t" + entry.shape.text() + "\t" + entry.rate + "\n"));
    CacheFolder.writeAtomically(path, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  public Path path() {
    return path;
  }

  private static String key(DeviceInfo device, Kernel kernel) {
    return device.identity() + "\t" + kernel.name();
  }
}
