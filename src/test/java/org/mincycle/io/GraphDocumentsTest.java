package org.mincycle.io;

import static org.mincycle.io.Reading.DEFAULTS;
import static org.mincycle.io.Reading.fileOf;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON, GEXF and the DOT that jdeps writes. */
class GraphDocumentsTest {
  private static Reading json(String text) {
    return fileOf(text.replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'directed':false,'multigraph':false,'graph':{},'nodes':[{'id':'a'},{'id':'b'},{'id':'c'}],'edges':[{'source':'a','target':'b','weight':0.1,'length':9},{'weight':2,'source':'b','target':'c'}]}",
        "{'links':[{'source':0,'target':1,'value':0.1},{'source':1,'target':2,'value':2}],'nodes':[{'name':'a'},{'name':'b'},{'name':'c'}]}",
        "{'elements':{'nodes':[{'data':{'id':'a'}}],'edges':[{'data':{'source':'a','target':'b','weight':0.1}},{'data':{'source':'b','target':'c','weight':2}}]}}",
        "{'nodes':['a','b','c'],'edges':[['a','b',0.1],['b','c',{'weight':2}]]}",
        "[{'from':'a','to':'b','cost':0.1},{'id':7,'cost':2,'to':'c','from':'b'}]",
        "{'source':'a','target':'b','weight':0.1}\n{'source':'b','target':'c','weight':'2'}\n",
        "{'source':{'0':'a','1':'b'},'target':{'0':'b','1':'c'},'weight':{'0':0.1,'1':2}}",
        "{'source':['a','b'],'target':['b','c'],'weight':[0.1,2]}",
        "{'0':{'source':'a','target':'b','weight':0.1},'1':{'source':'b','target':'c','weight':2}}",
        "{'columns':['source','target','weight'],'index':[0,1],'data':[['a','b',0.1],['b','c',2]]}",
        "{'a':{'a':0,'b':0.1,'c':null},'b':{'a':0.1,'b':0,'c':2},'c':{'a':0,'b':2,'c':0}}",
        "// Roads\n[['a','b',1e-1],['b','c',2]]"
      })
  void oneGraphInManyLayouts(String text) {
    json(text).gives("a-b:0.1 b-c:2").as("json");
  }

  @Test
  void nodeLinkDataSaysWhatItIs() {
    String links =
        "{'nodes':[{'id':1},{'id':0},{'id':5}],'links':[{'source':0,'target':1,'weight':2},{'source':0,'target':1,'weight':3}],";
    json(links + "'directed':true,'multigraph':true}").gives("0>1:2 0>1:3").hasVertices(3);
    json(links + "'directed':false,'multigraph':false}").gives("0-1:2").notes("1 repeated");
    Reading grid =
        json(
            "{'multigraph':false,'nodes':[],'links':[{'source':[0,0],'target':[0,1],'length':4}]}");
    grid.gives("(0, 0)-(0, 1)").notes("--weight length");
    grid.with(DEFAULTS.withWeight("length")).gives("(0, 0)-(0, 1):4");
  }

  @Test
  void aMapIsDirected() {
    json("{'links':['nodes'],'nodes':['data','links'],'data':[],'x':null}")
        .gives("links>nodes nodes>data nodes>links")
        .hasVertices(4);
    json("{'a':{'b':5},'b':{'c':{'weight':6}},'c':[['a',7]]}").gives("a>b:5 b>c:6 c>a:7");
    json("{'source':['target'],'target':['source']}").gives("source>target target>source");
  }

  @Test
  void badJson() {
    json("{'a':['b'],\n'b':[").refusedAt(2, "truncated JSON");
    json("{'name':'x','version':'1.0'}").refusedAt(1, "no graph");
    json("[{'from':'a','to':'b'},\n{'from':'b'}]").refusedAt(2, "no 'to'");
    json("{'a':['b']}\n{'b':['a']}").refusedAt(2, "more JSON");
    json("[['a','b',1],['b','c','x']]").refusedAt(0, "row 2: the weight 'x'");
    json("{'a':" + "[".repeat(100_000)).refusedAt(1, "nested deeper");
  }

  @Test
  void gexf() {
    String head =
        "<gexf><graph defaultedgetype='directed'>\n<attributes class='edge'><attribute id='0' title='cost'><default>9</default></attribute></attributes>\n<nodes><node id='0' label='a'><nodes><node id='1' label='b'/></nodes></node><node id='2' label='c'/></nodes><edges>\n";
    Reading file =
        fileOf(
            head
                + "<edge source='0' target='1' weight='2.5'/><edge source='1' target='2' type='undirected'><attvalues><attvalue for='0' value='4'/></attvalues></edge></edges></graph></gexf>");
    file.gives("a>b:2.5 b-c").as("gexf");
    file.with(DEFAULTS.withWeight("cost")).gives("a>b:9 b-c:4");
    file.with(DEFAULTS.withWeight("time")).refusedAt(4, "'time'");
    fileOf(head + "<edge source='0' target='1' type='sideways'/>").refusedAt(4, "'sideways'");
  }

  @Test
  void onlyJdepsNamesLoseTheirArchive() {
    fileOf(
            "digraph \"x.jar\" {\n// Path: x.jar\n\"a\" -> \"b (x.jar)\";\n\"b\" -> \"a (x.jar)\";\n\"b\" -> \"c (not found)\";\n}")
        .gives("a>b b>a b>c");
    fileOf("digraph { \"Paris (FR)\" -> \"Paris (TX)\" }").gives("Paris (FR)>Paris (TX)");
  }
}
