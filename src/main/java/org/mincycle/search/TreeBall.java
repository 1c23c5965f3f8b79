package org.mincycle.search;

/**
 * Confirms that a source's ball in an undirected graph is a tree, as nearly all are once the bound
 * is the girth. That needs two bits a vertex, which stay in the cache where a search's marks do
 * not.
 */
final class TreeBall {
  /** So many lists are asked of the memory at once, before any is read. */
  private static final int BATCH = 128;

  private static final int BARRED = 1;
  private static final int REACHED = 2;

  private final int[] start;
  private final int[] target;
  private final SourceOrder order;
  private final int[] states;
  private final int[] queue;
  private final int[] firsts = new int[BATCH];
  private final int[] ends = new int[BATCH];
  private final int[] touched = new int[BATCH];
  private int size;
  private int barred;

  /** The list entries that the last test read. */
  long steps;

  TreeBall(SearchGraph graph, SourceOrder order) {
    this.start = graph.out.start;
    this.target = graph.out.target;
    this.order = order;
    states = new int[graph.size() / 16 + 1];
    queue = new int[graph.size() + 1];
  }

  /** True only if the source, which must leave the graph, is on no cycle of so few links. */
  boolean clears(int source, int mostLinks) {
    begin(source);
    reach(start[source], start[source + 1]);
    int head = 1;
    int lastBranch = Math.max(head, size - 1);
    for (int radius = 2; radius <= mostLinks / 2 && head < size; radius++) {
      int end = size;
      boolean tree = seeOnlyParents(head, lastBranch, true);
      int nextLastBranch = size;
      if (!tree || !seeOnlyParents(lastBranch, end, true)) {
        return false;
      }
      head = end;
      lastBranch = nextLastBranch;
    }
    // An edge from the last branch to another shows at its other end.
    return mostLinks % 2 == 0 || seeOnlyParents(head, lastBranch, false);
  }

  private void begin(int source) {
    for (int place = 0; place < size; place++) {
      flip(queue[place], REACHED);
    }
    while (barred != order.rank[source]) {
      flip(order.leavers.get(barred < order.rank[source] ? barred++ : --barred), BARRED);
    }
    flip(source, REACHED);
    queue[0] = source;
    size = 1;
    steps = 0;
  }

  private void flip(int vertex, int state) {
    states[vertex >>> 4] ^= state << 2 * vertex; // Shifts count modulo 32.
  }

  /** Whether each vertex at these places has one neighbour in the ball. The others may join it. */
  private boolean seeOnlyParents(int from, int to, boolean grow) {
    for (int place = from; place < to; place += BATCH) {
      int count = Math.min(BATCH, to - place);
      fetch(place, count);
      if ((grow ? reachAll(count) : lookAtAll(count)) != count) {
        return false;
      }
    }
    return true;
  }

  private void fetch(int place, int count) {
    long entries = 0;
    for (int j = 0; j < count; j++) {
      firsts[j] = start[queue[place + j]];
      ends[j] = start[queue[place + j] + 1];
    }
    for (int j = 0; j < count; j++) {
      touched[j] = target[firsts[j]];
      entries += ends[j] - firsts[j];
    }
    steps += entries;
  }

  private int reachAll(int count) {
    int met = 0;
    for (int j = 0; j < count; j++) {
      met += reach(firsts[j], ends[j]);
    }
    return met;
  }

  /** Queues the new vertices of a list, without a branch, and counts those reached before. */
  private int reach(int first, int end) {
    int met = 0;
    int next = size;
    for (int i = first; i < end; i++) {
      int v = target[i];
      int word = states[v >>> 4];
      int state = word >>> 2 * v & 3;
      int fresh = (state - 1) >>> 31;
      states[v >>> 4] = word | fresh * REACHED << 2 * v;
      queue[next] = v;
      next += fresh;
      met += state >> 1;
    }
    size = next;
    return met;
  }

  private int lookAtAll(int count) {
    int met = 0;
    for (int j = 0; j < count; j++) {
      for (int i = firsts[j]; i < ends[j]; i++) {
        met += states[target[i] >>> 4] >>> 2 * target[i] + 1 & 1;
      }
    }
    return met;
  }
}
