package org.mincycle.generate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphKind;
import org.mincycle.graph.store.LinkBlock;
import org.mincycle.io.GraphFiles;
import org.mincycle.io.GraphStream;
import org.mincycle.io.LoadedGraph;
import org.mincycle.io.ReadOptions;

class FamilyTest {
  private static byte[] written(Family family, int n, long seed, Variant variant)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    family.write(n, seed, variant, out);
    return out.toByteArray();
  }

  private static LoadedGraph read(byte[] bytes) throws IOException {
    try (GraphStream graphs =
        GraphFiles.open(new ByteArrayInputStream(bytes), "-", ReadOptions.defaults())) {
      return graphs.next().orElseThrow();
    }
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void isSeededSimpleAndOfItsKind(Family family) throws IOException {
    byte[] bytes = written(family, 100, 1, Variant.PLAIN);
    assertArrayEquals(bytes, written(Family.named(family.label()), 100, 1, Variant.PLAIN));
    assertFalse(Arrays.equals(bytes, written(family, 100, 2, Variant.PLAIN)));
    LoadedGraph loaded = read(bytes);
    assertEquals(List.of(), loaded.notes());
    assertEquals(100, loaded.graph().vertexCount());
    assertEquals(
        family.directed() ? GraphKind.DIRECTED : GraphKind.UNDIRECTED, loaded.graph().kind());
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void aPlantedCycleIsTheOnlyMinimum(Family family) throws IOException {
    for (int seed = 0; seed < 6; seed++) {
      int n = family == Family.LAYERS_DIRECTED ? 40 : family == Family.GRID ? 16 : 6 + seed / 2;
      Graph graph = read(written(family, n, seed, new Variant(seed % 2 == 0, true))).graph();
      Long[][] weight = new Long[n][n];
      LinkBlock links = graph.scaled().links().block(0, LinkBlock.scratch());
      for (int i = 0; i < links.size; i++) {
        weight[links.from[i]][links.to[i]] = links.weight[i];
        if (!family.directed()) {
          weight[links.to[i]][links.from[i]] = links.weight[i];
        }
      }
      TreeMap<Long, Integer> cycles = new TreeMap<>();
      for (int start = 0; start < n; start++) {
        walk(weight, start, start, 1L << start, 0, cycles);
      }
      assertEquals(family.directed() ? 1 : 2, cycles.firstEntry().getValue());
    }
  }

  /** Counts by weight the cycles of three to twenty vertices of which the start is the least. */
  private static void walk(
      Long[][] weight, int start, int at, long used, long sum, Map<Long, Integer> cycles) {
    if (weight[at][start] != null && Long.bitCount(used) > 2) {
      cycles.merge(sum + weight[at][start], 1, Integer::sum);
    }
    for (int next = start + 1; next < weight.length && Long.bitCount(used) < 20; next++) {
      if (weight[at][next] != null && (used >> next & 1) == 0) {
        walk(weight, start, next, used | 1L << next, sum + weight[at][next], cycles);
      }
    }
  }

  @Test
  void refusesWhatItCannotMake() {
    assertThrows(IllegalArgumentException.class, () -> Family.named("ring"));
    assertThrows(
        IllegalArgumentException.class,
        () -> written(Family.LAYERS_DIRECTED, 19, 1, Variant.PLAIN));
  }
}
