package org.mincycle.spark.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Seeded files for the tests. */
final class Inputs {
  interface Entries {
    double at(int row, int column);
  }

  private Inputs() {}

  /** The type is NumPy's, such as "&lt;i2". */
  static Path npy(Path file, String type, boolean fortran, int n, Entries entries)
      throws IOException {
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': "
            + (fortran ? "True" : "False")
            + ", 'shape': ("
            + n
            + ", "
            + n
            + "), }\n";
    ByteBuffer row =
        ByteBuffer.allocate(8 * n)
            .order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write(("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1));
      for (int i = 0; i < n; i++) {
        row.clear();
        for (int j = 0; j < n; j++) {
          double value = fortran ? entries.at(j, i) : entries.at(i, j);
          switch (type.substring(1)) {
            case "u1", "b1" -> row.put((byte) (int) value);
            case "i2" -> row.putShort((short) value);
            case "i4" -> row.putInt((int) value);
            case "i8" -> row.putLong((long) value);
            case "f4" -> row.putFloat((float) value);
            default -> row.putDouble(value);
          }
        }
        out.write(row.array(), 0, row.position());
      }
    }
    return file;
  }

  /** A number from 0 up to 1 that depends only on its arguments. */
  static double noise(long seed, int i, int j) {
    return new SplittableRandom((seed << 40) + ((long) i << 20) + j).nextDouble();
  }

  /** Arcs run a third of the way round a circle and cost about their length, so none is pruned. */
  static Entries circle(long seed, int n) {
    return (i, j) -> {
      int step = Math.floorMod(j - i, n);
      return step == 0 || step > n / 3 ? 0 : 3000.0 * step / n + 1 + 29 * noise(seed, i, j);
    };
  }

  /** Edges join different classes, and the light ones of a vertex close no light cycle. */
  static Entries parts(long seed, int classes) {
    return (i, j) -> {
      int u = (i + 1) % classes == j % classes && (classes > 2 || i < j) ? i : j;
      int v = i + j - u;
      double tilt = 15 * (noise(seed, u, u) + (classes > 2 ? -1 : 1) * noise(seed, v, v));
      return i % classes == j % classes ? 0 : 100 + tilt + 8 * noise(seed, u, v);
    };
  }

  /** A ring with a chord at every vertex, as an edge list. */
  static Path sparse(Path file, int n, Random random, Supplier<String> weight) throws IOException {
    StringBuilder text = new StringBuilder("from,to,weight\n");
    for (int v = 0; v < n; v++) {
      text.append("v" + v + ",v" + (v + 1) % n + "," + weight.get() + "\n");
      text.append("v" + v + ",v" + random.nextInt(n) + "," + weight.get() + "\n");
    }
    return Files.writeString(file, text);
  }

  /** Graphs of nine vertices, a line each. */
  static String graph6(int count, Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append((char) (63 + 9));
      for (int j = 0; j < 6; j++) {
        text.append((char) (63 + (random.nextInt(64) & ~random.nextInt(64))));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
