package org.mincycle.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mincycle.io.Reading.DEFAULTS;
import static org.mincycle.io.Reading.DIRECTED;
import static org.mincycle.io.Reading.MULTIGRAPH;
import static org.mincycle.io.Reading.fileOf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mincycle.graph.Graph;
import org.mincycle.graph.GraphBuilder;
import org.mincycle.graph.Listing;

/** NumPy arrays, TSPLIB and matrices as text. */
class DenseFormatsTest {
  /** Entries of a floating-point type are given by their bits. */
  private static byte[] npy(
      int version, String type, boolean fortran, String shape, long... entries) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }  \n"
            .formatted(type, fortran ? "True" : "False", shape);
    int width = type.charAt(2) - '0';
    ByteBuffer file =
        ByteBuffer.allocate(12 + header.length() + width * entries.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    file.put("\223NUMPY".getBytes(ISO_8859_1))
        .putShort((short) version)
        .putShort((short) header.length());
    file.position(version == 1 ? 10 : 12).put(header.getBytes(ISO_8859_1));
    for (long entry : entries) {
      for (int i = 0; i < width; i++) {
        file.put((byte) (entry >> (8 * (type.charAt(0) == '>' ? width - 1 - i : i))));
      }
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  private static Reading pair(String type, long upper, long lower) {
    return fileOf(npy(1, type, false, "2, 2", 0, upper, lower, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "|i1,-128,-128",
    "|u1,255,255",
    "<i2,-300,-300",
    ">u2,65535,65535",
    ">i4,-70000,-70000",
    "<u4,-1,4294967295",
    "<i8,-9223372036854775808,-9223372036854775808",
    ">u8,-1,18446744073709551615",
    "<i8,9223372036854775807,9223372036854775807",
    "<f2,0x2E66,0.1",
    ">f4,0x3DCCCCCD,0.1",
    "<f8,0x3FB999999999999A,0.1"
  })
  void everyType(String type, String bits, String weight) {
    pair(type, Long.decode(bits), 0).gives("0>1:" + weight).as("npy");
  }

  @Test
  void symmetryDecidesTheKind() {
    pair("|b1", 1, 1).gives("0-1").with(DIRECTED).gives("0>1 1>0");
    pair("<i4", 2, 3)
        .gives("0>1:2 1>0:3")
        .with(DEFAULTS.withDirected(false))
        .gives("0-1:2")
        .notes("1 repeated");
    pair("<i4", -2, -2).refusedAt(0, "--directed");
    fileOf(npy(2, "<i2", true, "2, 2", 0, 2, 3, 0)).gives("0>1:3 1>0:2");
    fileOf(npy(3, "<i2", false, "2, 2", 5, 2, 2, 0))
        .notes("1 loop")
        .with(MULTIGRAPH)
        .gives("0-0:5 0-1:2");
  }

  @Test
  void absentEntries() {
    pair("<i4", -1, 0).with(DEFAULTS.withAbsent("-1")).gives("1>0:0");
    pair("<f2", 0x7C00, 0x4000).gives("1>0:2");
    pair("<f2", 0x7E00, 0).refusedAt(0, "[0, 1] is NaN");
    pair("<f2", 0x7E00, 0).with(DEFAULTS.withAbsent("NaN")).gives("1>0:0");
    pair("<i4", 7, 0).with(DEFAULTS.withUnweighted(true)).gives("0>1");
  }

  @Test
  void badArrays() {
    fileOf(npy(1, "<i4", false, "2, 2", 1, 2, 3)).refusedAt(0, "after 1 of 2 rows");
    fileOf(npy(1, "<c8", false, "1, 1", 0)).refusedAt(0, "'<c8'");
    fileOf(npy(1, "<i4", false, "2,", 1, 2)).refusedAt(0, "no matrix");
    Reading wide = fileOf(npy(1, "<i4", true, "1, 2", 4, 5));
    wide.refusedAt(0, "--tanner");
    wide.with(DEFAULTS.withTanner(true)).gives("c1-r1:4 c2-r1:5");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void aMatrixGivesTheGraphThatItsLinksGive(int seed) {
    Random random = new Random(seed);
    int n = seed == 0 ? 260 : 70;
    boolean directed = seed % 2 == 0;
    long[] entries = new long[n * n];
    GraphBuilder builder = Graph.builder().multigraph();
    for (int i = 0; i < entries.length; i++) {
      double weight =
          seed < 2
              ? random.nextLong(1L << (1 + i / n % 40))
              : seed < 4 ? random.nextInt(9999) / 100.0 : random.nextDouble();
      if (random.nextInt(4) > 0
          && weight != 0
          && (directed || entries[i % n * n + i / n] != Double.doubleToLongBits(weight))) {
        entries[i] = Double.doubleToLongBits(weight);
        builder =
            directed
                ? builder.arc("" + i / n, "" + i % n, weight)
                : builder.edge("" + i / n, "" + i % n, weight);
      }
    }
    Graph listed = builder.build();
    Graph dense =
        fileOf(npy(1, "<f8", false, n + ", " + n, entries))
            .with(MULTIGRAPH.withDirected(directed))
            .only()
            .graph();
    assertEquals(Listing.of(listed), Listing.of(dense));
    assertEquals(summary(listed), summary(dense));
  }

  private static List<Object> summary(Graph graph) {
    return List.of(
        graph.scaled().scale(),
        graph.scaled().rounding(),
        graph.scaled().links().size(),
        graph.scaled().links().lightest(),
        graph.scaled().links().heaviest());
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX,9 0 2 3 0 9 4 5 2 4 9 6 3 5 6 9", "UPPER_ROW,0 2 3 4 5 6", "LOWER_COL,0 2 3 4 5 6",
    "LOWER_ROW,0 2 4 3 5 6", "UPPER_COL,0 2 4 3 5 6", "UPPER_DIAG_ROW,9 0 2 3 9 4 5 9 6 9",
    "LOWER_DIAG_COL,9 0 2 3 9 4 5 9 6 9", "LOWER_DIAG_ROW,9 0 9 2 4 9 3 5 6 9",
        "UPPER_DIAG_COL,9 0 9 2 4 9 3 5 6 9"
  })
  void tsplibLayouts(String layout, String weights) {
    String head =
        "NAME : x\nTYPE: TSP\nDIMENSION :4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
            + layout
            + "\nEDGE_WEIGHT_SECTION\n";
    fileOf(head + weights + "\nEOF\n")
        .with(MULTIGRAPH)
        .gives("1-2:0 1-3:2 1-4:3 2-3:4 2-4:5 3-4:6")
        .as("tsplib");
    fileOf(head + weights.substring(2) + "\nEOF\n").refusedAt(8, "ends early");
    fileOf(head + weights + "\n7\n").refusedAt(8, "more weights");
  }

  @Test
  void otherTsplibFiles() {
    fileOf(
            "TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n9 2\n2 9\n")
        .gives("1>2:2 2>1:2");
    fileOf(
            "TYPE: HCP\nDIMENSION: 3\nEDGE_DATA_FORMAT: EDGE_LIST\nEDGE_DATA_SECTION\n1 2\n2 3\n-1\n")
        .gives("1-2 2-3");
    fileOf("TYPE: HCP\nDIMENSION: 3\nEDGE_DATA_FORMAT: ADJ_LIST\nEDGE_DATA_SECTION\n1 2 3 -1\n-1\n")
        .gives("1-2 1-3");
    fileOf("TYPE: TSP\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n")
        .refusedAt(2, "coordinates");
  }

  @Test
  void matricesAsText() {
    fileOf("0 2 0 0\n2 0 3 0\n0 3 0 0\n0 0 0 0\n").gives("0-1:2 1-2:3").hasVertices(4).as("matrix");
    fileOf("4\n0,2,0,0\n0,0,3,0\n0,0,0,0\n0,0,0,0\n").gives("0>1:2 1>2:3");
    fileOf(";a;b;c\na;0;1,5;\nb;;;2\nc;0;0;0\n").gives("a>b:1.5 b>c:2");
    fileOf("a b c\na 0 2 0\nb 2 0 0\nc 0 0 0\n").gives("a-b:2");
    fileOf(",A,B,C\na,0,2,0\nb,2,0,0\nc,0,0,0\n").gives("A-B:2");
    fileOf(",b,a,c\na,0,2,0\nb,2,0,0\nc,0,0,0\n").refusedAt(2, "the row is named 'a'");
    fileOf("a,,b,c\n0,a,2,0\n2,b,0,0\n0,c,0,0\n").refusedAt(4, "not square");
    Reading small = fileOf("0 1 1\n1 0 1\n1 1 0\n");
    small.refusedAt(1, "--format matrix");
    small.with(DEFAULTS.withFormat("matrix")).gives("0-1 0-2 1-2");
    Reading parity = fileOf("1 1 0 0\n0 0 1 0\n");
    parity.refusedAt(2, "--tanner");
    parity.with(DEFAULTS.withTanner(true)).gives("c1-r1 c2-r1 c3-r2");
    fileOf("0 1\n1\n").with(DEFAULTS.withFormat("matrix")).refusedAt(2, "not 2");
  }
}
