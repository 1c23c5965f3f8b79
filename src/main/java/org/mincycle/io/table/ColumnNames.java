package org.mincycle.io.table;

import java.util.ArrayList;
import java.util.List;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Text;

/** What the usual names in a table's header mean. */
public final class ColumnNames {
  /** In pairs, the likelier first. From {@link #FIRST_WEAK} on, they may as well be vertices. */
  private static final List<String> ENDS =
      Text.words(
          "source target from to src dst src dest src tgt src trg src target source destination"
              + " source dest source sink origin destination origin dest orig dest start end"
              + " start stop start finish start target tail head init term parent child out in"
              + " sender receiver sender recipient predecessor successor first second left right"
              + " u v i j a b x y s t");

  private static final int FIRST_WEAK = ENDS.indexOf("first");

  private static final List<String> AFFIXES =
      Text.words("ids id node vertex name label index idx number key");

  private static final List<String> WEIGHTS =
      Text.words("cost w wt wgt length len distance dist value val");

  /** Columns that hold numbers and yet no weights. */
  private static final List<String> NOT_WEIGHTS =
      Text.words(
          "id key index idx no nr row unnamed0 edge arc link label name type kind directed"
              + " timestamp timeset ts date datetime year color colour");

  private static final List<String> DIRECTIONS =
      Text.words("directed -> true yes 1 undirected -- - mutual false no 0");

  private static final int FIRST_UNDIRECTED = DIRECTIONS.indexOf("undirected");

  private ColumnNames() {}

  /** In lower case, with letters and digits only, and without a unit or type after the name. */
  public static String plain(String name) {
    StringBuilder plain = new StringBuilder();
    for (char c : Text.lower(name).toCharArray()) {
      if ((c == '(' || c == '[' || c == ':') && plain.length() > 0 && !name.startsWith("Unnamed")) {
        break;
      }
      if (Character.isLetterOrDigit(c)) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  /** "FromNodeId" and "node_from" are both "from". */
  private static String stem(String name) {
    String stem = plain(name);
    for (String affix : AFFIXES) {
      if (stem.length() > affix.length() && stem.endsWith(affix)) {
        stem = stem.substring(0, stem.length() - affix.length());
      } else if (stem.length() > affix.length() && stem.startsWith(affix)) {
        stem = stem.substring(affix.length());
      }
    }
    return stem;
  }

  /** Blank-separated words as names: "~ From Node To Node Edge Weight (km)" has three. */
  public static List<String> phrases(List<String> words) {
    List<String> names = new ArrayList<>();
    boolean affixesLead = false;
    boolean open = false;
    for (String word : words) {
      String plain = plain(word);
      if (names.isEmpty() && plain.isEmpty()) {
        continue;
      }
      boolean affix = AFFIXES.contains(plain);
      affixesLead |= names.isEmpty() && affix;
      if (!names.isEmpty() && (open || word.startsWith("(") || (affix && !affixesLead))) {
        names.add(names.remove(names.size() - 1) + " " + word);
      } else {
        names.add(word);
      }
      open = (affix && affixesLead) || List.of("edge", "arc", "link").contains(plain);
    }
    return names;
  }

  /** The columns of a link's two ends, or none if the header does not name them. */
  public static List<Integer> ends(List<String> header, boolean weakToo) {
    List<String> stems = new ArrayList<>();
    for (String name : header) {
      stems.add(stem(name));
    }
    for (int pair = 0; pair < (weakToo ? ENDS.size() : FIRST_WEAK); pair += 2) {
      int from = stems.indexOf(ENDS.get(pair));
      int to = stems.indexOf(ENDS.get(pair + 1));
      if (from >= 0 && to >= 0) {
        return List.of(from, to);
      }
    }
    return numberedEnds(header, weakToo);
  }

  /** Such as node1 and node2, or from_city and to_city. */
  private static List<Integer> numberedEnds(List<String> header, boolean weakToo) {
    List<String> names = new ArrayList<>();
    for (String name : header) {
      names.add(plain(name));
    }
    for (int from = 0; from < Math.min(names.size(), 100); from++) {
      String name = names.get(from);
      for (int pair = 0; pair < FIRST_WEAK; pair += 2) {
        if (weakToo && name.startsWith(ENDS.get(pair))) {
          int to = names.indexOf(ENDS.get(pair + 1) + name.substring(ENDS.get(pair).length()));
          if (to >= 0) {
            return List.of(from, to);
          }
        }
      }
      if (weakToo && (name.endsWith("1") || name.endsWith("a"))) {
        String stem = name.substring(0, name.length() - 1);
        int to = names.indexOf(stem + (name.endsWith("1") ? "2" : "b"));
        if (to >= 0 && !names.contains(stem + "0")) {
          return List.of(from, to);
        }
      }
    }
    return List.of();
  }

  /** 2 for a weight by name, 1 for a likely weight such as a cost, otherwise 0. */
  public static int weightRank(String name) {
    String plain = plain(name);
    if (List.of("weight", "weights", "edgeweight", "arcweight").contains(plain)) {
      return 2;
    }
    for (String word : Text.words(Text.lower(name).replace('_', ' ').replace('-', ' '))) {
      if (word.startsWith("weight") || (word.length() > 3 && WEIGHTS.contains(plain(word)))) {
        return 1;
      }
    }
    return WEIGHTS.contains(plain) ? 1 : 0;
  }

  /** Whether the column labels or dates its row, rather than being an end or a weight. */
  static boolean isLabel(String name) {
    String stem = stem(name);
    return stem.isEmpty() || NOT_WEIGHTS.contains(stem);
  }

  static boolean isIdentifier(String name) {
    return isLabel(name) || Text.lower(name).endsWith("_id") || name.endsWith("Id");
  }

  /** Whether the column speaks of direction, though perhaps not in words that are read. */
  static boolean suggestsDirection(String name) {
    return List.of("direction", "oneway", "twoway", "bidirectional", "undirected")
        .contains(plain(name));
  }

  public static boolean isDirection(String name) {
    return List.of("type", "edgetype", "directed", "direction").contains(plain(name));
  }

  /** What a cell in a column of directions says. */
  public static boolean meansArc(byte[] text, int start, int end, long line) {
    for (int i = 0; i < DIRECTIONS.size(); i++) {
      if (Text.spells(text, start, end, DIRECTIONS.get(i))) {
        return i < FIRST_UNDIRECTED;
      }
    }
    throw new BadInput(
        line, "expected Directed or Undirected, found " + Text.quote(text, start, end));
  }
}
