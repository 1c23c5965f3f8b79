package org.mincycle.io;

import static org.mincycle.io.Reading.DEFAULTS;
import static org.mincycle.io.Reading.fileOf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,1.5\nb,c,2\n",
        "a , b , 1.5 \nb , c , 2\n",
        "SOURCE,Target,weight\na,b,1.5\nb,c,2\n",
        "Weight,Id,To,Label,From\n1.5,0,b,x,a\n2,1,c,,b\n",
        ",source,target,weight\n0,a,b,1.5\n1,b,c,2\n",
        "id,left_city,right_city,cost\n1,a,b,1.5\n2,b,c,2\n",
        "edge_id,node1,node2,length (km),year\n1,a,b,1.5,2001\n2,b,c,2,2002\n",
        "u,v,key,osmid,length\na,b,0,77,1.5\nb,c,0,78,2\n",
        "~id,~from,~to,dist:double\ne1,a,b,1.5\ne2,b,c,2\n",
        "\"from\",\"to\",\"weight\"\n\"1\",\"a\",\"b\",1.5\n\"2\",\"b\",\"c\",2\n",
        "Von;Nach;Gewicht\na;b;1,5\nb;c;2\n",
        "sep=;\na;b;1,5\nb;c;2\n",
        "from,to,weight\na,b,\"1,5\"\nb,c,2\n",
        "Roads 2024,,\n,,\nfrom,to,weight,\na,b,1.5,\n,,\nb,c,2,\n",
        "Exported on Monday, 3 May\nfrom,to,weight\na,b,1.5\nfrom,to,weight\nb,c,2\n",
        "from\tto\tnote\tweight\na\tb\tx, y z\t1.5\nb\tc\t\t2\n",
        "from,to,type,weight\na,b,road,1.5\nb,c,rail,2\n",
        "from,to,weight,cost\na,b,1.5,9\nb,c,2,9\n",
        "From Node To Node Cost\na b 1.5\nb c 2\n",
        "Source Target Edge Weight\na b 1.5\nb c 2\n",
        "Node A Node B Distance (km)\na b 1.5\nb c 2\n",
        "Edge Id Weight Source Id Target Id\n7 1.5 a b\n8 2 b c\n",
        "~ init_node term_node capacity length ;\na b 900 1.5 ;\nb c 800 2 ;\n",
        "source target weight label\na b 1.5\nb c 2\n",
        "a,b,w\na,b,1.5\nb,c,2\n"
      })
  void findsTheColumns(String text) {
    fileOf(text).gives("a-b:1.5 b-c:2");
  }

  @Test
  void namesComeBackAsSpelled() {
    fileOf("from,to\n\"x, \"\"y\"\"\",New York\n\"two\nlines\",5\" pipe\n#tag,Zoë\n")
        .gives("#tag-Zoë 5\" pipe-two\nlines New York-x, \"y\"")
        .as("csv");
    fileOf("New York\tBoston\nBoston\tSan Jose\n")
        .gives("Boston-New York Boston-San Jose")
        .as("tsv");
    fileOf("node1,node2\nann,bob\nbob,cy\n").gives("ann-bob bob-cy");
    fileOf("node1,node2\nnode3,node4\n").gives("node1-node2 node3-node4");
  }

  @Test
  void aTypeColumnGivesEachRowItsDirection() {
    String head = "Source,Target,Type,Id,Weight\na,b,Directed,0,2\n";
    fileOf(head + "b,a,undirected,1,3\n").gives("a-b:3 a>b:2");
    fileOf(head + "b,a,sideways,1,3\n").refusedAt(3, "'sideways'");
    fileOf("from,to,Directed\na,b,yes\nb,c,no\n").gives("a>b b-c");
    fileOf("from,to,oneway\na,b,yes\n").gives("a-b").notes("ignored the column 'oneway'");
  }

  @Test
  void optionsChooseColumns() {
    Reading file = fileOf("p,q,r,cost,length\nx,a,b,1,5\ny,b,c,2,6\n");
    file.refusedAt(2, "--weight");
    file.with(DEFAULTS.withColumns(List.of("q", "R", "5"))).gives("a-b:5 b-c:6");
    file.with(DEFAULTS.withColumns(List.of("2", "3"))).gives("a-b b-c");
    file.with(DEFAULTS.withWeight("cost")).gives("a-x b-y:2");
    file.with(DEFAULTS.withWeight("time")).refusedAt(2, "no column 'time'");
    fileOf("a:b:2\n").with(DEFAULTS.withDelimiter(':')).gives("a-b:2");
  }

  @Test
  void aHeaderWiderThanItsRowsShiftsNoColumn() {
    Reading file = fileOf("source target total road weight\na b 1.5\nb c 2\n");
    file.refusedAt(2, "5 words, but the rows have 3 columns");
    file.with(DEFAULTS.withColumns(List.of("1", "2", "3"))).gives("a-b:1.5 b-c:2");
    fileOf("my from my to\na b\nb c\n").refusedAt(2, "4 words");
    fileOf("source,target,label,weight\na,b,5\n").gives("a-b").notes("'weight' is empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b;\nb c;\nc a\n",
        "a: b 5\nb: c 6\nc: a 7\n",
        "[1, 2],\n[2, 3],\n[3, 1]\n",
        "1 2.0 1\n2 3.0 1\n3 1.0 1\n",
        "1-2 5\n2-3 6\n3-1 7\n",
        "(1,2) 5\n(2,3) 6\n(3,1) 7\n"
      })
  void endsThatCouldNeverMeetAreRefused(String text) {
    fileOf(text).refusedAt(1, "spelled unlike");
  }

  @Test
  void oddNamesThatMayMeetAreRead() {
    fileOf("1 1.0\n1.0 01\n01 1\n").gives("01-1 01-1.0 1-1.0");
    fileOf("-1 2\n-3 4\n-5 6\n").hasVertices(6);
    fileOf("Paris (FR),a\nRome (IT),b\nOslo (NO),c\n").hasVertices(6);
    fileOf("a: b\nc: d\n").with(DEFAULTS.withColumns(List.of("1", "2"))).gives("a:-b c:-d");
  }

  @Test
  void doubtfulRowsAreRefused() {
    fileOf("from,to,weight\na,b,1,5\n").refusedAt(2, "column 4");
    fileOf("from,to,distance\na,b,5 km\n").refusedAt(2, "'5 km' is not a number; see --columns");
    fileOf("from,to,cost\na,b,$5\n").refusedAt(2, "'$5'");
    fileOf("from,to,weight\na,b,1\nb,c,\n").refusedAt(3, "no weight");
    fileOf("from,to,weight\na,b,\"1,234\"\n").refusedAt(2, "thousands");
    fileOf("0,7,8,5\n1,8,9,5\n2,9,7,5\n").refusedAt(1, "--columns 2,3,4");
    fileOf("source,weight\na,1.5\nb,2\n").refusedAt(2, "--columns");
    fileOf("a;b;1.234\nb;c;2,5\n").refusedAt(2, "thousands");
    fileOf("from,to\n\"a\nb\",c\n\"d,e\n").refusedAt(4, "never closed");
  }
}
