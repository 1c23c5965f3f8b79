package org.mincycle.io.format.graph6;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.Graph;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.io.context.Format;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.LinkSink;
import org.mincycle.io.sink.VertexNames;
import org.mincycle.io.text.Limits;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.Text;

/** Brendan McKay's graph6, sparse6 and digraph6: one graph a line, six bits a character. */
public final class Graph6Reader implements GraphReader {
  /** Sparse, incremental, directed, and directed as it was before 2016: column by column. */
  private static final String PREFIXES = ":;&+";

  private static final int BIAS = 63;
  private static final int LONGER_SIZE = 63;
  private static final List<String> HEADERS = List.of(">>graph6<<", ">>sparse6<<", ">>digraph6<<");

  private final ReadContext input;
  private final Lines lines;
  private final Decimal one = new Decimal().set(1);

  /** The next character of the line, and the bits of those before that are still unused. */
  private int at;

  private long bits;
  private int bitCount;

  /** The last graph, if it was undirected: an incremental line lists the changes to it. */
  private long @Nullable [] previous;

  /** Where the line's last run of characters that are all ones begins. */
  private int paddingFrom;

  private int size;
  private boolean lineAtFault;

  public Graph6Reader(ReadContext input) {
    this.input = input;
    this.lines = input.lines;
  }

  /** Whether the first line is a graph, and most lines at hand could be. */
  public static boolean recognises(byte[] head) {
    Lines cursor = Lines.over(head);
    if (!cursor.nextContent("")) {
      return false;
    }
    int start = afterHeader(cursor);
    if (start > cursor.wordStart) {
      return true;
    }
    boolean first =
        isAlphabet(cursor)
            && ((cursor.end >= head.length - 1 && cursor.end > 1000) || hasItsLength(cursor));
    int votes = 0;
    while (first && Math.abs(votes) < 8 && cursor.nextContent("")) {
      votes += isAlphabet(cursor) ? 1 : -1;
    }
    return first && votes >= 0;
  }

  private static boolean isAlphabet(Lines line) {
    int start = line.wordStart + (PREFIXES.indexOf(line.text[line.wordStart]) < 0 ? 0 : 1);
    for (int i = start; i < line.end; i++) {
      if (i < line.wordEnd
          ? line.text[i] < BIAS || line.text[i] > '~'
          : !Text.isBlank(line.text[i])) {
        return false;
      }
    }
    return start < line.wordEnd;
  }

  private static boolean hasItsLength(Lines line) {
    byte kind = line.text[line.wordStart];
    int start = line.wordStart + (isDirected(kind) ? 1 : 0);
    int n = line.text[start] - BIAS;
    return kind == ':'
        || n == LONGER_SIZE
        || line.wordEnd - start - 1 == characters(n, isDirected(kind));
  }

  private static boolean isDirected(byte kind) {
    return kind == '&' || kind == '+';
  }

  private static long characters(long n, boolean directed) {
    return ((directed ? n * n : n * (n - 1) / 2) + 5) / 6;
  }

  private static int afterHeader(Lines line) {
    for (String header : HEADERS) {
      if (line.wordEnd - line.wordStart >= header.length()
          && Text.has(line.text, line.wordStart, header)) {
        return line.wordStart + header.length();
      }
    }
    return line.wordStart;
  }

  @Override
  public boolean canGoOn() {
    return lineAtFault;
  }

  @Override
  public @Nullable Graph next() {
    lineAtFault = false;
    do {
      if (!lines.nextContent("#")) {
        return null;
      }
      at = afterHeader(lines);
    } while (at == lines.wordEnd);
    lineAtFault = true;
    byte kind = lines.text[at];
    long[] links = decode(kind);
    lines.expectEnd();
    previous = isDirected(kind) ? null : links;
    input.reportAs(
        isDirected(kind) ? Format.DIGRAPH6 : kind < BIAS ? Format.SPARSE6 : Format.GRAPH6);
    LinkSink sink = new LinkSink(input);
    for (long link : links) {
      if (isDirected(kind)) {
        sink.put((int) (link >>> 32), (int) link, one, true, lines.number);
      } else {
        sink.addSymmetric((int) (link >>> 32), (int) link, one, lines.number);
      }
    }
    return sink.finish(VertexNames.from(0, size), isDirected(kind));
  }

  /** The links, each with its first end in the high half. */
  private long[] decode(byte kind) {
    long[] before = previous;
    previous = null;
    at += PREFIXES.indexOf(kind) < 0 ? 0 : 1;
    bitCount = 0;
    if (kind == ';') {
      if (before == null) {
        throw lines.fault("an incremental sparse6 line must follow a sound undirected graph");
      }
      return toggle(before, readList());
    }
    size = readSize();
    return kind == ':' ? readList() : readMatrix(kind);
  }

  private int readSize() {
    long n = take(6);
    if (n == LONGER_SIZE) {
      n = take(6);
      n = n == LONGER_SIZE ? take(36) : n << 12 | take(12);
    }
    return Limits.vertices(n, lines.number);
  }

  private long[] readMatrix(byte kind) {
    boolean directed = isDirected(kind);
    long needed = characters(size, directed);
    if (lines.wordEnd - at != needed) {
      throw lines.fault(
          (size + " vertices take " + Text.plural(needed, "character") + " after the size")
              + (", but the line has " + (lines.wordEnd - at)));
    }
    LongStream.Builder links = LongStream.builder();
    for (long i = 0; i < size; i++) {
      for (long j = 0; j < (directed ? size : i); j++) {
        if (take(1) == 1) {
          links.add(kind == '&' ? i << 32 | j : j << 32 | i);
        }
      }
    }
    return links.build().toArray();
  }

  private long[] readList() {
    paddingFrom = lines.wordEnd;
    while (paddingFrom > at && lines.text[paddingFrom - 1] == '~') {
      paddingFrom--;
    }
    int width = size <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    LongStream.Builder links = LongStream.builder();
    for (long v = 0; bitsLeft() > width; ) {
      boolean mayBePadding = bitsLeft() < 6 || onlyPaddingIsLeft();
      v += take(1);
      long x = take(width);
      if (Math.max(x, v) >= size && !mayBePadding) {
        throw lines.fault(
            "vertex " + Math.max(x, v) + " is out of range for " + size + " vertices");
      }
      if (Math.max(x, v) >= size) {
        return links.build().toArray();
      }
      if (x > v) {
        v = x;
      } else {
        links.add(x << 32 | v);
      }
    }
    if (bitsLeft() >= 6 && !onlyPaddingIsLeft()) {
      throw lines.fault("the line ends inside an edge; it may be truncated");
    }
    return links.build().toArray();
  }

  /** Padding is ones, perhaps after one zero. Some writers add whole characters of it. */
  private boolean onlyPaddingIsLeft() {
    long ones = (1L << Math.max(0, bitCount - 1)) - 1;
    return at >= paddingFrom && (bits & ones) == ones;
  }

  /** The links that are in just one of the two. */
  private static long[] toggle(long[] before, long[] changes) {
    long[] all =
        LongStream.concat(Arrays.stream(before), Arrays.stream(changes)).sorted().toArray();
    int kept = 0;
    for (long link : all) {
      if (kept > 0 && all[kept - 1] == link) {
        kept--;
      } else {
        all[kept++] = link;
      }
    }
    return Arrays.copyOf(all, kept);
  }

  private long bitsLeft() {
    return 6L * (lines.wordEnd - at) + bitCount;
  }

  private long take(int count) {
    for (; bitCount < count; bitCount += 6) {
      if (at == lines.wordEnd) {
        throw lines.fault("the line ends inside the number of vertices");
      }
      int value = lines.text[at++] - BIAS;
      if (value < 0 || value > 63) {
        throw lines.fault("unexpected character " + Text.quote(lines.text, at - 1, at));
      }
      bits = bits << 6 | value;
    }
    bitCount -= count;
    return bits >>> bitCount & ((1L << count) - 1);
  }
}
