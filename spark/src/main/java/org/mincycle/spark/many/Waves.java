package org.mincycle.spark.many;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.mincycle.cli.console.Console;
import org.mincycle.spark.cluster.Cluster;
import org.mincycle.spark.cluster.Orders;

/**
 * Sends pieces out a job at a time and prints their results in order. One job runs while the one
 * before it is printed, and the driver holds no more, however long the input is.
 */
public final class Waves {
  private static final int PIECES_PER_SLOT = 8;
  private static final int MOST_PIECES = 1024;

  private final Cluster cluster;
  private final Orders orders;
  private final Supplier<Map<String, Object>> fields;
  private final Console console;
  private final IntConsumer status;
  private final Deque<Future<List<Transcript>>> running = new ArrayDeque<>();
  private final Set<String> alreadySaid = new HashSet<>();
  private final List<Piece> waiting = new ArrayList<>();
  private long waitingBytes;

  /** The fields are added to each JSON result. */
  public Waves(
      Cluster cluster,
      Orders orders,
      Supplier<Map<String, Object>> fields,
      Console console,
      IntConsumer status) {
    this.cluster = cluster;
    this.orders = orders;
    this.fields = fields;
    this.console = console;
    this.status = status;
  }

  public void add(Piece piece) {
    waiting.add(piece);
    waitingBytes += piece.bytes().length;
    // Results are some thirty times as long as graph6, and two jobs' worth are held.
    if (waiting.size() >= Math.min(MOST_PIECES, PIECES_PER_SLOT * cluster.slots())
        || waitingBytes > Cluster.spareBytes() / 128) {
      send();
      printAllBut(1);
    }
  }

  /** Prints everything that was added. */
  public void drain() {
    send();
    printAllBut(0);
  }

  private void send() {
    if (!waiting.isEmpty()) {
      Orders sent = orders;
      Map<String, Object> added = fields.get();
      running.add(cluster.start(List.copyOf(waiting), piece -> Transcript.of(piece, sent, added)));
      waiting.clear();
      waitingBytes = 0;
    }
  }

  private void printAllBut(int jobs) {
    while (running.size() > jobs) {
      for (Transcript transcript : Cluster.await(running.remove())) {
        transcript.replay(console, alreadySaid);
        status.accept(transcript.status());
      }
    }
  }
}
