package org.mincycle.io.text;

/** What no file may exceed, and what the heap must hold. docs/formats.md lists the figures. */
public final class Limits {
  public static final int VERTICES = 1_000_000_000;
  public static final long LINKS = 2_000_000_000L;
  public static final int LINE_BYTES = 1 << 30;
  public static final int NAME_BYTES = 2_000_000_000;
  public static final long FILE_BYTES = 1L << 38;
  public static final int NESTING = 200;
  public static final long WORKBOOK_BYTES = 1L << 32;
  public static final int RECORD_FIELDS = 1000;

  /** Two ends and a weight, and a share of the search for repeats. */
  private static final int BYTES_A_LINK = 17;

  /** The least that any method needs. */
  private static final int BYTES_A_VERTEX = 16;

  private Limits() {}

  /** Accepts a declared number of vertices. */
  public static int vertices(long count, long line) {
    if (count > VERTICES) {
      throw new BadInput(line, count + " vertices are more than the limit of " + VERTICES);
    }
    heap(BYTES_A_VERTEX * count, count + " vertices", line);
    return (int) count;
  }

  /** Accepts a number of links to be held in lists. */
  public static void links(long count) {
    if (count > LINKS) {
      throw new BadInput(0, "the file has more than the limit of " + LINKS + " links");
    }
    heap(BYTES_A_LINK * count, "the first " + count + " links", 0);
  }

  public static void nesting(int depth, long line) {
    if (depth > NESTING) {
      throw tooDeep(line);
    }
  }

  public static BadInput tooDeep(long line) {
    return new BadInput(line, "nested deeper than the limit of " + NESTING + " levels");
  }

  public static void heap(long bytes, String what, long line) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw BadInput.tooLarge(line, what + " need at least " + (bytes >> 20) + " MB; " + heap());
    }
  }

  public static BadInput outOfMemory() {
    return BadInput.tooLarge(0, "the graph does not fit in memory; " + heap());
  }

  private static String heap() {
    return "the Java heap is " + (Runtime.getRuntime().maxMemory() >> 20) + " MB (-Xmx raises it)";
  }

  public static BadInput tooLong() {
    return new BadInput(0, "longer than the limit of " + (FILE_BYTES >> 30) + " GB");
  }
}
