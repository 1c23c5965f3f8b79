package org.mincycle.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mincycle.io.Reading.DEFAULTS;
import static org.mincycle.io.Reading.fileOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** GraphML, GML and DOT. */
class MarkupFormatsTest {
  private static final String KEYS =
      """
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="n" for="node" attr.name="weight"/><key id="l" for="edge" attr.name="length"/>
      <key id="d" for="edge" attr.name="Weight"><default>7</default></key>
      """;

  @Test
  void graphMl() {
    Reading file =
        fileOf(
            KEYS
                + """
                <graph edgedefault="undirected">
                <node id="a"><data key="n">9</data><data key="y"><y:Shape><edge/></y:Shape></data></node>
                <node id="b&amp;"><graph edgedefault="directed"><node id="c"/>
                <edge source="c" target="a"><data key="l">4</data></edge></graph></node>
                <edge source="a" target="b&amp;"><data key="d"> <![CDATA[1e-1]]> </data><data key="l">5</data></edge>
                <edge source="a" target="c" directed="true"><data key="l">6</data></edge>
                </graph></graphml>
                """);
    file.gives("a-b&:0.1 a>c:7 c>a:7").as("graphml");
    file.with(DEFAULTS.withWeight("length")).gives("a-b&:5 a>c:6 c>a:4");
    file.with(DEFAULTS.withWeight("time")).refusedAt(4, "'time'");
  }

  @Test
  void badGraphMl() {
    fileOf("\n" + KEYS + "<graph>\n<edge source='a'").refusedAt(6, "truncated");
    fileOf(KEYS + "<graph>\n<edge source='a'/>").refusedAt(5, "no target");
    fileOf(KEYS + "<graph><hyperedge/>").refusedAt(4, "hyperedges");
    fileOf(KEYS + "<a>".repeat(10_000)).refusedAt(4, "nested");
    fileOf("<?xml version='1.0'?><svg/>").refusedAt(1, "neither GraphML nor GEXF");
  }

  @Test
  void entitiesAreNotExpanded(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("weight.txt"), "5");
    String doctype =
        "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + other.toUri() + "'><!ENTITY y 'b'>]>";
    String end = "</edge></graph></graphml>";
    fileOf(doctype + KEYS + "<graph><edge source='a' target='b'><data key='d'>&x;</data>" + end)
        .refusedAt(4, "entity");
    fileOf(doctype + KEYS + "<graph><edge source='a' target='&y;'>" + end).refusedAt(4, "entity");
    String missing = "<!DOCTYPE graphml SYSTEM '" + folder.resolve("none.dtd").toUri() + "'>";
    fileOf(missing + KEYS + "<graph><edge source='a' target='b'>" + end).gives("a-b:7");
  }

  @Test
  void gml() {
    String nodes =
        "Creator \"x [\"\ngraph\n[ # y\nnode [ id 1 label \"a&amp;&#233;\" graphics [ id 9 ] ] node [id 2]\n";
    fileOf(nodes + "edge [ source 1 target 2 value 3 ] directed 1 ]").gives("a&é>2:3").as("gml");
    fileOf(nodes + "edge [ value 3 weight 0.5 target 2 source 1 ] ]").gives("2-a&é:0.5");
    fileOf(nodes + "edge [ source 1 target 2 directed 1 ] edge [ source 1 target 2 ] ]")
        .gives("2-a&é a&é>2");
    fileOf(nodes + "edge [ source 1 target 2 dist 4.5 ] ]").gives("2-a&é").notes("--weight dist");
    fileOf(nodes + "edge [ source 1 target 3 ] ]").refusedAt(5, "no node has the id '3'");
    fileOf(nodes + "edge [ source 1 target 2 ]").refusedAt(5, "truncated");
    fileOf(nodes + "edge [ source 1 target 2 oops weight 2 ] ]").refusedAt(5, "'oops'");
    fileOf(nodes + "edge [ source 1 target 2 weight 2 ]\nedge [ source 2 target 1 ] ]")
        .refusedAt(6, "no weight");
    fileOf(nodes + "a [ ".repeat(10_000)).refusedAt(5, "nested");
  }

  @Test
  void dot() {
    fileOf(
            "/* x\ny */ // z\n# 1\nDiGraph \"g h\" { rankdir=LR; node [weight=9] a:p:n->b->\"c\\\"\" + \"d\" [color=red, weight=-.5] }")
        .gives("a>b:-0.5 b>c\"d:-0.5")
        .as("dot");
    fileOf(
            "graph{a--{b c} subgraph s {edge[weight=2] d--e} f--subgraph s{} 1.5,<g>--h[label=<<b>x</b>>]}")
        .gives("1.5-h a-b a-c d-e:2 d-f e-f g-h");
    fileOf("strict graph { a--b [weight=1] b--a [weight=5] a--b }").gives("a-b:5");
    Reading labelled = fileOf("graph { a--b [label=\"3\"] }").gives("a-b").notes("--weight label");
    labelled.with(DEFAULTS.withWeight("label")).gives("a-b:3");
    fileOf("graph {\na -> b }").refusedAt(2, "expected --");
    fileOf("graph {\na -- b [weight=1,5] }").refusedAt(2, "'5'");
    fileOf("graph {\na -- b").refusedAt(2, "truncated");
    fileOf("graph " + "{".repeat(10_000)).refusedAt(1, "nested");
  }

  @Test
  void eachHoldsSeveralGraphs() throws GraphFileException {
    assertEquals(2, fileOf("graph{a} digraph{b}").all().size());
    assertEquals(2, fileOf("graph [ ] graph [ ]").all().size());
    assertEquals(2, fileOf(KEYS + "<graph/><graph/></graphml>").all().size());
  }
}
