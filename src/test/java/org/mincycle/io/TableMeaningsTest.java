package org.mincycle.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mincycle.io.Reading.DEFAULTS;
import static org.mincycle.io.Reading.DIRECTED;
import static org.mincycle.io.Reading.MULTIGRAPH;
import static org.mincycle.io.Reading.fileOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which meaning a table is given, and what is said of a doubt. */
class TableMeaningsTest {
  private static final String TRIANGLE = "a-b:5 a-c:7 b-c:6";
  private static final ReadOptions SKIP = DEFAULTS.withSkipUnweighted(true);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b {'weight': 5}\nb c {'weight': 6}\nc a {'weight': 7}\n",
        "a,b,{'x': 1, 'weight': 5}\nb,c,{'x': 1, 'weight': 6}\nc,a,{'x': 1, 'weight': 7}\n",
        "0,1,2\na,b,5\nb,c,6\nc,a,7\n",
        ",0,1,2\n0,a,b,5\n1,b,c,6\n2,c,a,7\n",
        "  source target  weight\n4      a      b       5\n0      b      c       6\n9      c      a       7\n\n[3 rows x 3 columns]\n",
        "from to weight\n1 a b 5\n2 b c 6\n3 c a 7\n",
        "# A tibble: 3 × 3\n  from  to    weight\n  <chr> <chr>  <dbl>\n1 a     b          5\n2 b     c          6\n3 c     a          7\n",
        "from,to,length\n,,km\na,b,5\nb,c,6\nc,a,7\nTotal,,18\n",
        "from to cost\n- - (EUR)\na b 5\nb c 6\nc a 7\nTotal 18\n",
        "Roads\n\n| From | To | Cost |\n|:--|:-:|--:|\n| **a** | b | 5 |\n| b | `c` | 6 |\n| c | a | 7 |\n\nThat is all.\n",
        " src | dst | w\n-----+-----+---\n a   | b   | 5\n b   | c   | 6\n c   | a   | 7\n(3 rows)\n",
        "┌─────┬─────┬─────┐\n│ src ┆ dst ┆ w   │\n│ --- ┆ --- ┆ --- │\n│ str ┆ str ┆ i64 │\n╞═════╪═════╪═════╡\n│ a ┆ b ┆ 5 │\n│ b ┆ c ┆ 6 │\n│ c ┆ a ┆ 7 │\n└─────┴─────┴─────┘\n",
        "Here it is:\n```csv\na,b,5\nb,c,6\nc,a,7\n```\nThanks\n",
        "```dot\ngraph { a -- b [weight=5]; b -- c [weight=6]; c -- a [weight=7] }\n```\n",
        "edges = [('a', 'b', 5), ('b', 'c', np.int64(6)),\n  ('c', 'a', 7)]\n",
        "a--b,5\nb <-> c: 6\nc -- a (7)\n",
        "a - b 5\nb - c 6\nc - a 7\n",
        "source,a,b,c\ntarget,b,c,a\nweight,5,6,7\n",
        "a 2\nb {'weight': 5}\nc {'weight': 7}\nb 1\nc {'weight': 6}\nc 0\n",
        "a,0,5,7\nb,5,0,6\nc,7,6,0\n",
        "a,b,c\n-,5,7\n5,-,6\n7,6,-\n",
        ",a,b,c\na,0,5,7\nb,5,0,6\nc,7,6,0\nSubtotal,12,11,13\nTotal,12,11,13\n",
        "\"a--b\",\"5\"\n\"b--c\",\"6\"\n,\n\"c--a\",\"7\"\nTotal,18\n",
        "\033[1m| u | v | w |\033[0m\n|---|---|---|\n| a | b | 5 |\n| b | c | 6 |\n| c | a | 7 |\n",
        ",a,b,c\na,-,5,7\nb,5,-,6\nc,7,6,-\n",
        ",a,b,c\na,,5,7\nb,,,6\nc,,,\n",
        ",a,b,c\na,0,NA,NA\nb,5,0,NA\nc,7,6,0\n",
        "  a b\nb 5\nc 7 6\n",
        "3\na\nb 5\nc 7 6\n",
        "  3\na 0 5\n  7\nb 5 0\n  6\nc 7 6\n  0\n",
        ",a,b,c,All\na,0,5,7,12\nb,5,0,6,11\nc,7,6,0,13\nAll,12,11,13,36\n",
        "\"\",\"a\",\"b\",\"c\"\n\"1\",0,5,7\n\"2\",5,0,6\n\"3\",7,6,0\n"
      })
  void oneTriangleHoweverItIsShown(String text) {
    fileOf(text).gives(TRIANGLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1,2,3\n0,5,7,0\n5,0,6,0\n7,6,0,0\n0,0,0,0\n",
        "0,0,5,7\n1,5,0,6\n2,7,6,0\n",
        "0\n5 0\n7 6 0\n",
        "-,5,7\n5,-,6\n7,6,-\n",
        "Roads,,\n0,1,2\n0,1,5.0\n1,2,6.0\n2,0,7.0\n",
        "0,5,7,0\n,0,6,0\n,,0,0\n,,,0\n",
        "[[0 5 7]\n [5 0 6]\n [7 6 0]]\n",
        "array([[0., 5.,\n  7.], [5., 0., 6.], [7., 6., 0.]], dtype=float32)\n",
        "A = [0 5 7; 5 0 6; 7 6 0];\n",
        "0,1,2\n0,1,5.0\n1,2,6.0\n2,0,7.0\n",
        ",0,1,2\n0,0,1,5\n1,1,2,6\n2,2,0,7\n"
      })
  void theSameWithoutNames(String text) {
    fileOf(text).gives("0-1:5 0-2:7 1-2:6");
  }

  @Test
  void linksThatResembleAMatrix() {
    fileOf("a,b\na,c\nb,c\n").gives("a-b a-c b-c");
    fileOf("1,2\n1,3\n2,3\n").gives("1-2 1-3 2-3");
    fileOf("1,2,3\n1,4,5\n2,3,6\n3,1,7\n").gives("1-2:3 1-3:7 1-4:5 2-3:6");
    fileOf("1 2 5 90 91\n2 3 6 80 81\n3 1 7 70 71\n").gives("1-2:5 1-3:7 2-3:6");
    fileOf(",a,b,total\na,0,5,7\nb,5,0,6\ntotal,7,6,0\n").gives("a-b:5 a-total:7 b-total:6");
  }

  @Test
  void aSpoiltMatrixIsNoListOfLinks() {
    fileOf("a,#DIV/0!,5,7,8\nb,5,0,6,9\nc,7,6,0,4\nd,8,9,4,0\n")
        .refusedAt(1, "'#DIV/0!' is not a number");
    fileOf(",a,b,c,d\nz,-,5,7,8\nb,5,-,6,9\nc,7,6,-,4\nd,8,9,4,-\n")
        .refusedAt(2, "the row is named 'z'");
    fileOf(",9,7,8\n9,,6,5\n7,6,,4\n8,5,4,\n").hasVertices(4);
  }

  @Test
  void aFirstRowInDoubtIsNotedAndCanBeDecided() {
    Reading file = fileOf("0,1,2\n1,2,6\n2,0,7\n").gives("0-1:2 0-2:7 1-2:6").notes("--header");
    file.with(DEFAULTS.withHeader(true)).gives("0-2:7 1-2:6").hasNoNotes();
    file.with(DEFAULTS.withHeader(false)).gives("0-1:2 0-2:7 1-2:6").hasNoNotes();
    fileOf("from,to\na,b\n").with(DEFAULTS.withHeader(false)).gives("a-b from-to");
  }

  @Test
  void arrows() {
    fileOf("A->B,5\nB→C: 6\nA <- C [weight=7];\n").gives("A>B:5 B>C:6 C>A:7").as("edgelist");
    fileOf("a -> b -> c;\nc => a, d\n").gives("a>b b>c c>a c>d");
    fileOf("Room 1 -> Room 2\nRoom 2 -> Old Hall\n").gives("Room 1>Room 2 Room 2>Old Hall");
    fileOf("  p.a  -> p.b    x.jar\n  p.b  -> p.a    x.jar\n")
        .gives("p.a>p.b p.b>p.a")
        .notes("2 lines");
    fileOf("a->b,5\nb->c,five\n").refusedAt(2, "no weight");
    fileOf("a->b c\nb->c\nc->a\n").refusedAt(1, "one vertex or several");
    fileOf("a,b,5,a->b\nb,c,6,b->c\n").gives("a-b:5 b-c:6");
  }

  @Test
  void listsOfNeighbours() {
    fileOf("1: 2 3\n2: 1 3\n3: 1 2\n")
        .with(MULTIGRAPH)
        .gives("1-2 1-3 2-3")
        .as("adjlist")
        .hasNoNotes();
    fileOf("a: [b, c]\nb:\n  - c\nc:\n").notes("--directed").with(DIRECTED).gives("a>b a>c b>c");
    fileOf("0 1 2\n1 2\n2\n").gives("0-1 0-2 1-2");
    fileOf("1 2 3\n2 3 1\n").named("a.adjlist.gz").gives("1-2 1-3 2-3");
    fileOf("a 2\nb {}\n").refusedAt(2, "truncated");
  }

  @Test
  void anEdgeIndex() {
    fileOf("0 1 2 2\n1 2 0 3\n").gives("0-1 0-2 1-2 2-3").as("edgeindex").notes("each column");
    Reading weighted = fileOf("0 1 2 2 8\n1 2 3 4 9\n7 5 6 9 9\n");
    weighted.refusedAt(3, "--format edgeindex");
    weighted.with(DEFAULTS.withFormat("edgeindex")).gives("0-1:7 1-2:5 2-3:6 2-4:9 8-9:9");
  }

  @Test
  void quasiCyclicCodes() {
    String lifted = "c1-r1 c1-r4 c2-r2 c2-r3 c3-r2 c4-r1 c5-r3 c6-r4 c7-r1 c8-r2";
    fileOf("0 1 -1 0\n1 -1 0 -1\n").with(DEFAULTS.withLift(2)).gives(lifted);
    fileOf("4 2 2\n\n0 3 -1 0\n1 -1 0 -1\n\n1 1 1 0\n")
        .gives(lifted)
        .as("qc")
        .notes("1 shift modulo 2")
        .notes("puncturing");
    fileOf("%%MatrixMarket matrix coordinate integer general\n1 1 1\n1 1 1\n")
        .with(DEFAULTS.withLift(3).withUnweighted(true))
        .gives("c1-r3 c2-r1 c3-r2");
    fileOf("1,2,4,8,16\n3,6,12,24,17\n").refusedAt(2, "--lift");
    fileOf("0 0 0 0\n0 1 2 3\n0 2 4 6\n").refusedAt(3, "--lift");
    fileOf("0 1.5\n").with(DEFAULTS.withLift(2)).refusedAt(1, "whole number");
    fileOf("4 2 2\n0 1 -1 0\n").named("a.qc").refusedAt(2, "truncated");
  }

  @Test
  void tntp() {
    String text =
        "<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n~ \tInit node \tTerm node \tCapacity \tLength \tFree Flow Time\t;\n\t1\t2\t900\t5\t0.5\t;\n";
    Reading file = fileOf(text + "\t2\t1\t900\t6\t0.75;\n").gives("1>2:5 2>1:6").as("tntp");
    file.with(DEFAULTS.withWeight("free_flow_time")).gives("1>2:0.5 2>1:0.75");
    file.with(DEFAULTS.withWeight("slope")).refusedAt(5, "no column 'slope'");
    fileOf(text).refusedAt(2, "truncated");
    fileOf("<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n").refusedAt(3, "trips");
  }

  @Test
  void missingWeights() {
    Reading file = fileOf("a,b,NA\nb,c,\nc,d,2\nd,e,#N/A\ne,f,3\n");
    file.refusedAt(1, "--skip-unweighted");
    assertEquals(
        3,
        file.with(SKIP).gives("c-d:2 e-f:3").only().noteDetails().stream()
            .filter(note -> note.message().contains("without a weight"))
            .findFirst()
            .orElseThrow()
            .count()
            .orElse(0));
    fileOf("1 2\n2 3\n").with(SKIP).refusedAt(0, "drop them all");
    Reading matrix = fileOf(",a,b,c\na,0,NA,7\nb,NA,0,6\nc,7,6,0\n");
    matrix.refusedAt(2, "--absent na");
    matrix.with(SKIP).gives("a-c:7 b-c:6");
  }

  @Test
  void thousands() {
    fileOf("a,b,\"1,234\"\nb,c,950\n").gives("a-b:1234 b-c:950").notes("thousands");
    fileOf("a\tb\t1,234.5\nb\tc\t2\n").gives("a-b:1234.5 b-c:2");
    fileOf("a;b;1,234\nb;c;950\n").gives("a-b:1.234 b-c:950");
  }

  @Test
  void normalFormsAreOneVertexAndLookAlikesAreNoted() {
    fileOf("e\u0301 b\nb c\nc \u00e9\n").gives("b-c b-e\u0301 c-e\u0301").hasNoNotes();
    fileOf("graph { \u00e9 -- b; e\u0301 -- c }").gives("b-\u00e9 c-\u00e9");
    fileOf("Elm oak\noak elm.\n").hasVertices(3).notes("'Elm' and 'elm.'");
  }

  @Test
  void whatMayMisleadIsNoted() {
    fileOf("a,b\nb,a\n").notes("--directed");
    fileOf("a b {'length': 5}\nb c {'length': 6}\n").gives("a-b b-c").notes("--weight length");
    fileOf("a/b 5\nb/c 6\nc/a 7\n").notes("barely touch");
    fileOf("from,to,p,q,r\na,b,x,y,z\n").notes("used 2 of 5 columns");
    fileOf("0 1 1 1\n0 0 1 1\n0 0 0 1\n0 0 0 0\n").notes("--undirected");
    fileOf("r a\nr b\nr c\nc d\n").hasNoNotes();
  }

  @Test
  void whatWasNotPrintedWholeIsRefused() {
    fileOf("from,to,note\na,b,and ... so on\n").gives("a-b");
    fileOf("[[0 1 ... 2]\n [1 0 ... 3]]\n").refusedAt(1, "left out");
    fileOf("   u  v\n0  a  b\n.. ... ...\n9  b  c\n").refusedAt(3, "left out");
    fileOf("[[0 1 2]\n [1 0 3]\n").refusedAt(2, "never closed");
    fileOf("|u|v|\n|-|-|\n|a|b|\n\n|u|v|\n|-|-|\n|c|d|\n").refusedAt(6, "second table");
    fileOf("|from|to|weight|\n|-|-|-|\n|a|b|1|\n|b|c|x|\n").refusedAt(4, "'x'");
  }
}
