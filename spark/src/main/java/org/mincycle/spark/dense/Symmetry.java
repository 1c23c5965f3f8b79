package org.mincycle.spark.dense;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.mincycle.io.format.array.NpyFile;
import org.mincycle.spark.cluster.Cluster;
import org.mincycle.work.Cancelled;

/** Compares each tile above the diagonal with its mirror image, entry for entry. */
final class Symmetry {
  private static final int TILE_BYTES = 1 << 22;

  private final NpyFile file;
  private final int side;
  private final int entryBytes;
  private final ByteBuffer upper;
  private final ByteBuffer lower;
  private final FileEntries entries;

  private Symmetry(NpyFile file) {
    this.file = file;
    this.entryBytes = file.width();
    this.side = Math.min(file.size(), (int) Math.sqrt((double) TILE_BYTES / file.width()) | 1);
    this.upper = ByteBuffer.allocate(side * side * file.width());
    this.lower = ByteBuffer.allocate(upper.capacity());
    this.entries = new FileEntries(file, true, false, 0);
  }

  static boolean holds(MatrixFile matrix, Cluster cluster) {
    int tasks = cluster.slots();
    return !matrix
        .run(
            cluster,
            IntStream.range(0, tasks).boxed().toList(),
            (file, task) -> new Symmetry(file).holds(task, tasks))
        .contains(false);
  }

  private boolean holds(int task, int tasks) {
    long tile = 0;
    for (int top = 0; top < file.size(); top += side) {
      for (int left = top; left < file.size(); left += side) {
        if (tile++ % tasks == task && !mirrors(top, left)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean mirrors(int top, int left) {
    Cancelled.check();
    int height = Math.min(side, file.size() - top);
    int width = Math.min(side, file.size() - left);
    read(top, left, height, width, upper);
    read(left, top, width, height, lower);
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        // Different bytes may mean the same: 0 and infinity are both no link.
        if (bits(upper, i * side + j) != bits(lower, j * side + i)
            && !sameWeight(top + i, left + j)) {
          return false;
        }
      }
    }
    return true;
  }

  private void read(int top, int left, int height, int width, ByteBuffer tile) {
    for (int i = 0; i < height; i++) {
      file.readBytes(top + i, left, tile.slice(i * side * file.width(), width * file.width()));
    }
  }

  private long bits(ByteBuffer tile, int index) {
    return switch (entryBytes) {
      case Byte.BYTES -> tile.get(index);
      case Short.BYTES -> tile.getShort(Short.BYTES * index);
      case Integer.BYTES -> tile.getInt(Integer.BYTES * index);
      default -> tile.getLong(Long.BYTES * index);
    };
  }

  private boolean sameWeight(int u, int v) {
    BigDecimal there = entries.weight(u, v);
    BigDecimal back = entries.weight(v, u);
    return there == null ? back == null : back != null && there.compareTo(back) == 0;
  }
}
