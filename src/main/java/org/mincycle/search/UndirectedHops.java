package org.mincycle.search;

/**
 * {@link UndirectedSearch} for equal weights: breadth-first, a level at a time. An edge between two
 * branches closes an odd cycle if it lies within the last level, and otherwise an even one.
 *
 * <p>The work is cut into short loops in which no branch is hard to predict and no store waits for
 * a cache miss, so that the misses overlap.
 */
final class UndirectedHops extends SourceSearch {
  private static final int BARRED = -1;
  private static final int BATCH = 2048;

  private final int[] start;
  private final int[] target;
  private final Ball ball;

  /** 0, barred, or twice the branch from 1 plus the parity of the level. */
  private final int[] mark;

  /** The vertices of lower rank than this are barred. */
  private int barred;

  /** For each of some vertices of the level, where its list starts and ends, and its mark. */
  private final int[] lists = new int[3 * 64];

  /** The entries of those lists, and whose list each is in. */
  private int[] found = new int[BATCH];

  private int[] foundBy = new int[BATCH];
  private int gatheredFrom;
  private int near;
  private int far;

  UndirectedHops(SearchGraph graph, SourceOrder order) {
    super(graph, order);
    start = graph.out.start;
    target = graph.out.target;
    ball = new Ball(graph.size());
    mark = new int[graph.size()];
  }

  @Override
  long lightest(int source, long bound) {
    int most = graph.mostLinks(bound);
    begin(source);
    for (int odd = 3; odd <= most && ball.head < ball.size; odd += 2) {
      int end = ball.size;
      boolean met = odd < most && grow(end);
      if (met && mark[near] % 2 == mark[far] % 2) {
        return odd * graph.lightest;
      }
      if (!graph.bipartite && levelHoldsEdge(end)) {
        return odd * graph.lightest;
      }
      if (met) {
        return (odd + 1) * graph.lightest;
      }
    }
    return bound;
  }

  private void begin(int source) {
    ball.restart(source, mark);
    int wanted = order.stays(source) ? 0 : rank[source];
    while (barred < wanted) {
      mark[order.leavers.get(barred++)] = BARRED;
    }
    while (barred > wanted) {
      mark[order.leavers.get(--barred)] = 0;
    }
    mark[source] = BARRED;
    ball.head = 1;
    int[] queue = ball.queue;
    for (int i = start[source]; i < start[source + 1]; i++) {
      int v = target[i];
      if (mark[v] == 0) {
        mark[v] = 2 * ball.size + 1;
        ball.add(v, 0);
        // A hub goes last, where a triangle is found without reading its list.
        int last = ball.size - 1;
        if (last > 1 && graph.out.degree(queue[last - 1]) > graph.out.degree(v)) {
          queue[last] = queue[last - 1];
          queue[last - 1] = v;
        }
      }
    }
    steps += graph.out.degree(source);
  }

  /** Adds the next level, but stops at the first vertex that meets another branch. */
  private boolean grow(int end) {
    while (ball.head < end) {
      int count = gather(Math.min(end - ball.head, lists.length / 3));
      steps += count;
      for (int first = 0; first < count; first += Long.SIZE) {
        if (visit(first, Math.min(count, first + Long.SIZE))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Copies the lists of up to so many vertices of the level, and returns their length. */
  private int gather(int vertices) {
    int head = ball.head;
    for (int j = 0; j < vertices; j++) {
      int u = ball.queue[head + j];
      lists[3 * j] = start[u];
      lists[3 * j + 1] = start[u + 1];
      lists[3 * j + 2] = mark[u];
    }
    int count = 0;
    int j = 0;
    for (; j < vertices && (j == 0 || count + lists[3 * j + 1] - lists[3 * j] <= BATCH); j++) {
      int first = lists[3 * j];
      int length = lists[3 * j + 1] - first;
      if (length > found.length) {
        found = new int[length];
        foundBy = new int[length];
      }
      for (int i = 0; i < length; i++) {
        found[count + i] = target[first + i];
        foundBy[count + i] = j;
      }
      count += length;
    }
    gatheredFrom = head;
    ball.head += j;
    return count;
  }

  /** Marks and queues up to 64 of the vertices gathered. True if one is of another branch. */
  private boolean visit(int first, int end) {
    long fresh = 0;
    int i = first;
    for (; i < end; i++) {
      int seen = mark[found[i]];
      int own = lists[3 * foundBy[i] + 2];
      if ((-seen & (1 - (seen ^ own))) < 0) { // It has a branch, and not this one.
        ball.head = gatheredFrom + foundBy[i];
        near = ball.queue[ball.head];
        far = found[i];
        break;
      }
      int unmarked = ((seen - 1) & ~seen) >>> 31;
      mark[found[i]] = seen | (-unmarked & (own ^ 1));
      fresh |= (long) unmarked << i;
    }
    for (; fresh != 0; fresh &= fresh - 1) {
      int at = first + Long.numberOfTrailingZeros(fresh);
      ball.add(found[at], gatheredFrom + foundBy[at]);
    }
    return i < end;
  }

  /** Looks at what is left of the level. An edge to its last vertex shows at its other end. */
  private boolean levelHoldsEdge(int end) {
    for (int place = ball.head; place < end - 1; place++) {
      if (touchesLevel(ball.queue[place])) {
        meet(ball.queue[place]);
        return true;
      }
    }
    return false;
  }

  private boolean touchesLevel(int u) {
    int own = mark[u];
    int meetings = 0;
    for (int i = start[u], end = start[u + 1]; i < end; i++) {
      int seen = mark[target[i]];
      meetings |= -seen & -(seen ^ own) & ~((seen ^ own) << 31);
    }
    steps += start[u + 1] - start[u];
    return meetings < 0;
  }

  /** Notes the edge from u to another branch within the level. */
  private void meet(int u) {
    near = u;
    for (int i = start[u]; i < start[u + 1]; i++) {
      int seen = mark[target[i]];
      if (seen > 0 && seen != mark[u] && seen % 2 == mark[u] % 2) {
        far = target[i];
      }
    }
  }

  @Override
  int[] cycle() {
    return ball.cycle(near, ball, far);
  }
}
