package org.mincycle.question.cycles.count;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mincycle.checkpoint.Run;
import org.mincycle.question.cycles.network.Network;
import org.mincycle.question.cycles.network.Pulse;
import org.mincycle.question.cycles.network.Steps;
import org.mincycle.work.IntList;

/**
 * Counts cycles of fewer links than twice the girth. A closed walk that short which never turns
 * straight back is a cycle, so it is enough to know how many walks from a root end by each link,
 * and to join them half way. For edges or arcs, not both, and without loops.
 */
final class Walks {
  /** The walks of one length. A way is a link with a direction. */
  private final class Layer {
    final long[] atVertex = new long[network.size];
    final long[] byWay = new long[2 * network.linkCount()];
    final IntList vertices = new IntList();
    final IntList ways = new IntList();
    final IntList ends = new IntList();

    void add(int vertex, int way, long count) {
      if (atVertex[vertex] == 0) {
        vertices.add(vertex);
      }
      if (byWay[way] == 0) {
        ways.add(way);
        ends.add(vertex);
      }
      atVertex[vertex] = plus(atVertex[vertex], count);
      byWay[way] = plus(byWay[way], count);
    }

    /** Those that end at a vertex, but not by this way. */
    long others(int vertex, int way) {
      long count = atVertex[vertex] - byWay[way];
      return modulus == 0 ? count : Math.floorMod(count, modulus);
    }

    void clear() {
      while (!vertices.isEmpty()) {
        atVertex[vertices.removeLast()] = 0;
      }
      while (!ways.isEmpty()) {
        byWay[ways.removeLast()] = 0;
      }
      ends.clear();
    }
  }

  private final Network network;
  private final int[] lengths;

  /** 0 for exact counts, which throw if they overflow. */
  private final long modulus;

  private final long[] counts;

  /** By length: the second halves of cycles, walked backwards from the root. */
  private final @Nullable Layer[] waysHome;

  private Layer last;
  private Layer next;

  private Walks(Network network, int[] lengths, int modulus) {
    this.network = network;
    this.lengths = lengths;
    this.modulus = modulus;
    counts = new long[lengths.length];
    waysHome = new Layer[(lengths[lengths.length - 1] + 3) / 2];
    for (int length : lengths) {
      waysHome[length / 2] = new Layer();
    }
    last = new Layer();
    next = new Layer();
  }

  /** What each thread needs. */
  static double bytes(Network network, int[] lengths) {
    return (lengths.length + 2.0) * (12.0 * network.size + 32.0 * network.linkCount());
  }

  /** About how many steps it takes. */
  static double steps(Network network, int longest) {
    double degree = (double) network.out.target.length / network.size;
    double layers = 0;
    for (int i = network.undirected ? 1 : 0; i < (longest + 1) / 2; i++) {
      layers += Math.min(Math.pow(degree, network.undirected ? i : i + 1), degree * network.size);
    }
    return layers * (network.undirected ? network.linkCount() : network.size);
  }

  /** The number of cycles of each of these ascending lengths. */
  static BigInteger[] count(Network network, int[] lengths, Run run) {
    try {
      return Arrays.stream(count(network, lengths, 0, run))
          .mapToObj(BigInteger::valueOf)
          .toArray(BigInteger[]::new);
    } catch (ArithmeticException overflow) {
      return Remainders.combine(
          lengths.length,
          network.mostWalks(lengths[lengths.length - 1]),
          prime -> count(network, lengths, prime, run));
    }
  }

  private static long[] count(Network network, int[] lengths, int modulus, Run run) {
    Pulse pulse = new Pulse(run, Counting.PHASE, network.roots.length);
    List<Walks> threads =
        run.parallel()
            .forEach(
                network.roots.length,
                () -> new Walks(network, lengths, modulus),
                (walks, task) -> walks.from(network.roots[task], () -> pulse.at(task)));
    return IntStream.range(0, lengths.length)
        .mapToLong(
            i -> threads.stream().mapToLong(walks -> walks.counts[i]).reduce(0, Math::addExact))
        .toArray();
  }

  private void from(int root, Runnable poll) {
    Steps out = network.out;
    if (network.undirected) {
      // Each link's walks are joined with those of the links before it, so a cycle counts once.
      for (int step = out.start[root]; step < out.start[root + 1]; step++) {
        walk(root, out, step, step + 1, true, true);
        poll.run();
      }
    } else {
      walk(root, network.in, network.in.start[root], network.in.start[root + 1], false, true);
      walk(root, out, out.start[root], out.start[root + 1], true, false);
      poll.run();
    }
    for (Layer layer : waysHome) {
      if (layer != null) {
        layer.clear();
      }
    }
  }

  private void walk(int root, Steps steps, int first, int end, boolean joins, boolean keeps) {
    for (int step = first; step < end; step++) {
      if (steps.target[step] > root) {
        next.add(steps.target[step], way(steps.link[step], root, steps.target[step]), 1);
      }
    }
    int open = 0;
    for (int links = 1; !next.ways.isEmpty() || !last.ways.isEmpty(); links++) {
      for (; joins && open < lengths.length && (lengths[open] + 1) / 2 == links; open++) {
        join(open, waysHome[lengths[open] / 2]);
      }
      if (keeps) {
        keep(waysHome[links - 1]);
      }
      Layer spare = last;
      last = next;
      next = spare;
      next.clear();
      for (int i = 0; 2 * links < lengths[lengths.length - 1] && i < last.vertices.size(); i++) {
        extend(root, steps, last.vertices.get(i));
      }
    }
  }

  private static int way(int link, int from, int to) {
    return 2 * link + (from < to ? 0 : 1);
  }

  private void extend(int root, Steps steps, int u) {
    for (int step = steps.start[u]; step < steps.start[u + 1]; step++) {
      int v = steps.target[step];
      if (v > root) {
        int way = way(steps.link[step], u, v);
        long count = last.others(u, way ^ 1);
        if (count != 0) {
          next.add(v, way, count);
        }
      }
    }
  }

  private void join(int index, @Nullable Layer home) {
    for (int i = 0; home != null && i < next.ways.size(); i++) {
      int way = next.ways.get(i);
      long pairs = Math.multiplyExact(next.byWay[way], home.others(next.ends.get(i), way));
      counts[index] = plus(counts[index], pairs);
    }
  }

  private void keep(@Nullable Layer home) {
    for (int i = 0; home != null && i < last.ways.size(); i++) {
      home.add(last.ends.get(i), last.ways.get(i), last.byWay[last.ways.get(i)]);
    }
  }

  /** A residue runs from 1 to the modulus, since 0 marks what no walk has reached. */
  private long plus(long a, long b) {
    return modulus == 0 ? Math.addExact(a, b) : (a + b - 1) % modulus + 1;
  }
}
