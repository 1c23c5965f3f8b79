package org.mincycle.graph.store;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds a vertex by its key in expected constant time. The table is made on first use, takes 8
 * bytes a vertex, and holds no key. Thread-safe.
 */
public final class VertexIndex<K> {
  private final int count;
  private final IntFunction<K> keys;
  private volatile @Nullable Chains chains;

  /** One more than the first vertex in each bucket, and than the vertex after each; 0 for none. */
  private final class Chains {
    final int[] first = new int[count + 1];
    final int[] next = new int[count];

    Chains() {
      for (int vertex = count - 1; vertex >= 0; vertex--) {
        int bucket = bucket(keys.apply(vertex));
        next[vertex] = first[bucket];
        first[bucket] = vertex + 1;
      }
    }
  }

  public VertexIndex(int count, IntFunction<K> keys) {
    this.count = count;
    this.keys = keys;
  }

  /** The first vertex with this key. */
  public OptionalInt find(K key) {
    Chains table = chains;
    table = table == null ? build() : table;
    for (int held = table.first[bucket(key)]; held != 0; held = table.next[held - 1]) {
      if (keys.apply(held - 1).equals(key)) {
        return OptionalInt.of(held - 1);
      }
    }
    return OptionalInt.empty();
  }

  private synchronized Chains build() {
    Chains table = chains;
    if (table == null) {
      table = new Chains();
      chains = table;
    }
    return table;
  }

  private int bucket(K key) {
    return (int) (((Fingerprint.mix(0, key.hashCode()) >>> 32) * count) >>> 32);
  }
}
