package org.mincycle.io.format.numbered;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;

/**
 * The first line of a METIS file.
 *
 * @param vertexFields how many sizes and weights of a vertex come before its neighbours
 * @param weighted whether a weight follows each neighbour
 */
public record MetisHeader(long vertices, long edges, long vertexFields, boolean weighted) {
  public static @Nullable MetisHeader parse(List<String> words) {
    long[] numbers = {-1, -1, 0, 0};
    for (int i = 0; i < words.size() && !words.get(i).startsWith("%"); i++) {
      if (i == numbers.length || Text.count(words.get(i)) < 0) {
        return null;
      }
      numbers[i] = Text.count(words.get(i));
    }
    long code = numbers[2];
    if (numbers[1] < 0 || code > 111 || code / 10 % 10 > 1 || code % 10 > 1) {
      return null;
    }
    long vertexFields = code / 100 + code / 10 % 10 * Math.max(1, numbers[3]);
    return new MetisHeader(numbers[0], numbers[1], vertexFields, code % 10 == 1);
  }

  /** Whether the sampled lines are lists of neighbours that agree with this and each other. */
  public boolean explains(Sample sample) {
    List<List<String>> lines = sample.lines();
    List<Set<Long>> lists = new ArrayList<>();
    long entries = 0;
    for (List<String> line : lines.subList(1, lines.size())) {
      Set<Long> list = neighbours(line, lists.size() + 1);
      if (list == null) {
        return false;
      }
      lists.add(list);
      entries += list.size();
    }
    for (int vertex = 1; vertex <= lists.size(); vertex++) {
      for (long other : lists.get(vertex - 1)) {
        boolean seen = other <= lists.size();
        if (seen ? !lists.get((int) other - 1).contains((long) vertex) : sample.isWholeFile()) {
          return false;
        }
      }
    }
    if (sample.isWholeFile()) {
      return entries == 2 * edges && entries > 0;
    }
    // Rows of one width are an edge list, unless the counts are just those of a regular graph.
    return sample.hasRaggedRows() || (entries > 0 && fitsRegularRows(lines.get(1).size()));
  }

  /** Whether the counts are those of a graph whose lines all have this many words. */
  boolean fitsRegularRows(int words) {
    return (words - vertexFields) / (weighted ? 2 : 1) * vertices == 2 * edges;
  }

  private @Nullable Set<Long> neighbours(List<String> line, long vertex) {
    Set<Long> list = new HashSet<>();
    int step = weighted ? 2 : 1;
    if (vertex > vertices
        || line.size() < vertexFields
        || (line.size() - vertexFields) % step != 0) {
      return line.isEmpty() ? list : null;
    }
    for (int i = (int) vertexFields; i < line.size(); i += step) {
      long other = Text.count(line.get(i));
      if (other < 1 || other > vertices || other == vertex || !list.add(other)) {
        return null;
      }
    }
    return list;
  }
}
