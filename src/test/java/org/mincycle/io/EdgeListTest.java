package org.mincycle.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mincycle.io.Reading.DEFAULTS;
import static org.mincycle.io.Reading.DIRECTED;
import static org.mincycle.io.Reading.MULTIGRAPH;
import static org.mincycle.io.Reading.fileOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mincycle.graph.GraphKind;

class EdgeListTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 0.5\n2 3 2\n3 1 30\n",
        "1 2 .5\n2 3 +2\n3 1 3e1",
        "  1   2\t5E-1 \n\n2\t3 2.\n3 1 30.000000000000000000000000\n\n",
        "1\t\t2\t\t0.5\n2\t\t3\t\t2\n3\t\t1\t\t30\n",
        "1 2\t0.5\n2 3\t2\n3 1\t30\n",
        "1,\t2,\t0.5\n2,\t3,\t2\n3,\t1,\t30\n",
        "1 2 0,5\n2 3 2,0\n3 1 30,0\n",
        "1|2|0.5\n2|3|2\n3|1|30\n",
        "# a, b\n1 2 0.5 # first, light\n% c\n// d\n2 3 2\n3 1 30\n",
        "3 3\n1 2 0.5\n2 3 2\n3 1 30\n",
        "3\n3\n1 2 0.5\n2 3 2\n3 1 30\n",
        "3\n1 2 0.5\n2 3 2\n3 1 30\n",
        "Roads of the north, 2024\n\n1 2 0.5\n2 3 2\n3 1 30\n",
        "Roads\nu v w\n1 2 0.5\n2 3 2\n3 1 30\n",
        "von nach km\n1 2 0.5\n2 3 2\n3 1 30\n",
        "# weight from to\n0.5 1 2\n2 2 3\n30 3 1\n",
        "1 2 0.5 1700000\n2 3 2 1700001\n3 1 30 1700002\n",
        "1 2 {'c': 'x, y', 'weight': 0.5}\n2 3 {'weight': np.float64(2.0)}\n3 1 {'weight': 30}\n",
        "1 -- 2 0.5\n2 -- 3 2\n3 -- 1 30\n",
        "1 2 0.5\n2 3 2\n3 1 30\n1 3 inf\n\u001a"
      })
  void readsOneTriangleHoweverItIsWritten(String text) {
    fileOf(text).gives("1-2:0.5 1-3:30 2-3:2").hasVertices(3);
  }

  @Test
  void decimalsAreExact() {
    fileOf("a b 0.2\nb c 0.4\nc a -0.6\n").with(DIRECTED).gives("a>b:0.2 b>c:0.4 c>a:-0.6");
    fileOf("a b 0.1234567890123456789012345\nb c 1e3\n")
        .gives("a-b:0.1234567890123456789012345 b-c:1000")
        .hasNoNotes();
  }

  @Test
  void loopsAndRepeats() {
    Reading twice =
        fileOf("1 2 1\n2 1 1\n2 3 1\n3 2 1\n").gives("1-2 2-3").notes("2 repeated links");
    twice.with(MULTIGRAPH).gives("1-2 1-2 2-3 2-3");
    for (String vertex : new String[] {"0", "1", "7", "a"}) {
      Reading loop = fileOf(vertex + " " + vertex + "\n").gives("").notes("1 loop");
      loop.with(MULTIGRAPH).gives(vertex + "-" + vertex);
    }
    fileOf("a b 1\nb b -2\n").gives("a-b").notes("loop at 'b' is negative: -2");
  }

  @Test
  void numbersAreNames() {
    fileOf("9000000000 007\n007 7\n7 999999999\n")
        .gives("007-7 007-9000000000 7-999999999")
        .hasVertices(4);
    fileOf("10 20 1\n20 90 1\n").gives("10-20 20-90").hasVertices(3);
    fileOf("-1 +1 1\n1 1.0 1\n").gives("+1--1 1-1.0");
    fileOf("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n").gives("(0, 0)-(0, 1) (0, 1)-(1, 1)");
    fileOf("\"New York\" Boston 3\nBoston \"L A\" 4\n").gives("Boston-L A:4 Boston-New York:3");
  }

  @Test
  void linksThatResembleOtherThings() {
    fileOf("a b\nb c\nc a\n").gives("a-b a-c b-c");
    fileOf("source target\nsource a\na target\n").gives("a-source a-target source-target");
    fileOf("p q 3\nq c 4\nc p 5\n").gives("c-p:5 c-q:4 p-q:3");
    fileOf("a 1 5\nc 1 3\n").gives("1-a:5 1-c:3");
    fileOf("c a 1\nc b 2\n").gives("a-c b-c:2");
    fileOf("0 1 22\n0 2 2\n1 2 29\n").gives("0-1:22 0-2:2 1-2:29");
    fileOf("x y 5\n1 2 3\n2 3 4\n").gives("1-2:3 2-3:4 x-y:5");
    fileOf("a b\nc d\ne w\n").gives("a-b c-d e-w");
    fileOf("u v w\nw x y\n").with(DEFAULTS.withUnweighted(true)).gives("w-x");
    fileOf("1 -> 2\n2 -> 1\n").gives("1>2 2>1");
  }

  @Test
  void countLines() {
    fileOf("5 2\n1 2\n2 3\n").gives("1-2 2-3").hasVertices(5).notes("--no-count-line");
    fileOf("5 2\n1 2\n2 3\n").with(DEFAULTS.withCountLine(false)).gives("1-2 2-3 2-5");
    fileOf("3 2\n1 2\n1 3\n").gives("1-2 1-3 2-3").notes("--count-line");
    fileOf("3 2\n1 2\n1 3\n").with(DEFAULTS.withCountLine(true)).gives("1-2 1-3");
    fileOf("1 2\n2 3\n3 1\n").gives("1-2 1-3 2-3");
    fileOf("# u v w\n3 2\n1 2 5\n2 3 5\n").gives("1-2:5 2-3:5");
    fileOf("3 2\nfrom to weight\n1 2 5\n2 3 5\n").gives("1-2:5 2-3:5");
    fileOf("3 2\na b\nb c\n").gives("a-b b-c");
    fileOf("3 3 2\n1 2\n2 3\n").gives("1-2 2-3");
    fileOf("4 0\n").with(DEFAULTS.withCountLine(true)).gives("").hasVertices(4);
    fileOf("4 3\n1 2 5\n2 3 5\n").refusedAt(1, "declares 3 links, but the file has 2");
    fileOf("2 2\n1 2 5\n2 3 5\n").refusedAt(1, "do not fit");
  }

  @Test
  void commentsOfSnapAndKonect() {
    String snap = "# Directed graph: x.txt\n# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n3\t1\n";
    fileOf(snap + "1\t2\n").gives("1>2 3>1");
    fileOf(snap + "1\t2\n").with(DEFAULTS.withDirected(false)).gives("1-2 1-3");
    fileOf(snap).refusedAt(2, "truncated");
    fileOf(snap).with(DEFAULTS.withCountLine(false)).gives("3>1");
    fileOf("% asym posweighted\n% 2 2 2\n1 2  .5 100\n2 1 3\n").gives("1>2:0.5 2>1:3");
    fileOf("% sym unweighted\n1 2 1 100\n2 3\n").gives("1-2 2-3");
    fileOf("% bip unweighted\n1 1\n1 2\n").gives("L1-R1 L1-R2");
    assertEquals(GraphKind.DIRECTED, fileOf("# directed\n").only().graph().kind());
  }

  @Test
  void faultsNameTheirLine() {
    fileOf("1 2 3\n2 3\n3 1\n").refusedAt(2, "no weight");
    fileOf("a b\nb c 3\n").refusedAt(1, "no weight");
    fileOf("1 2 3\n2 3\n").with(DEFAULTS.withUnweighted(true)).gives("1-2 2-3");
    fileOf("1 2 3\n\n2 3 x\n").refusedAt(3, "'x' is not a number");
    fileOf("1 2 x\n2 3 1\n").refusedAt(1, "'x' is not a number");
    fileOf("1 2 3\n2 3 NaN\n").refusedAt(2, "not a number");
    fileOf("1 2 3\n2 3 -inf\n").refusedAt(2, "infinitely negative");
    fileOf("1 2 3\n2 3 4 oops\n").refusedAt(2, "'oops'");
    fileOf("1 2 3\n2").refusedAt(2, "two vertices");
    fileOf("1 2 1e999999999\n").refusedAt(1, "digits");
    fileOf("1 2 3\n2 3 \u001b[2J\n").refusedAt(2, "'?[2J'");
  }

  @Test
  void negativeEdgesNeedPermission() {
    Reading file = fileOf("1 2 3\n2 3 -1\n3 4 -2\n");
    file.refusedAt(2, "--directed");
    file.with(DEFAULTS.withNegativeEdges(true)).gives("1-2:3 2-3:-1 3-4:-2");
    file.with(DEFAULTS.withAbsent("-1").withDirected(true)).gives("1>2:3 3>4:-2");
  }

  @Test
  void anEmptyFileIsTheEmptyGraph() {
    fileOf("").gives("").hasVertices(0).notes("no link");
    for (String name : new String[] {"a.gr", "a.net", "a.graph", "a.mtx", "a.gml"}) {
      fileOf("").named(name).refusedAt(0, "");
    }
  }
}
