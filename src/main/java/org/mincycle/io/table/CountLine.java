package org.mincycle.io.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.LinkSink;
import org.mincycle.io.sink.LinkSink.Batch;
import org.mincycle.io.sink.Numbering;
import org.mincycle.io.sink.VertexNames;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Limits;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/**
 * First rows of an edge list that may count its vertices and links: "n m", "n n m", or n and m on
 * lines of their own. Whether they do is known only once the rest is read.
 *
 * @param words the numbers as the file spells them
 * @param rows how many rows they take
 * @param mayBeLink whether they have the shape of the links below
 */
public record CountLine(long line, List<String> words, int rows, boolean mayBeLink) {
  /** The counts at the top of the rows, if they can be there. */
  public static @Nullable CountLine find(List<Row> data, ReadContext input) {
    if (data.isEmpty() || !input.checksCounts()) {
      return null;
    }
    boolean forced = input.options.countLine != null;
    List<String> words = counts(data.get(0));
    int rows = 1;
    if (words.size() == 1 && data.size() > 1 && counts(data.get(1)).size() == 1) {
      words.addAll(counts(data.get(rows++)));
    }
    int below = data.size() > rows ? data.get(rows).width() : 0;
    boolean square = words.size() == 3 && words.get(0).equals(words.get(1));
    if (words.size() == 3 && (forced || (square && below == 2))) {
      words.remove(square ? 1 : 2);
      return new CountLine(data.get(0).line(), words, rows, false);
    }
    boolean link = rows == 1 && data.get(0).width() == 2 && below <= 2 && !forced;
    if (words.isEmpty() || words.size() > 2 || (link && below == 0)) {
      if (forced) {
        throw new BadInput(
            data.get(0).line(), Setting.COUNT_LINE + " was given, but this is no such line");
      }
      return null;
    }
    boolean otherColumns = !input.options.columns.isEmpty() && link;
    return otherColumns ? null : new CountLine(data.get(0).line(), words, rows, link);
  }

  private static List<String> counts(Row row) {
    List<String> words =
        row.width() == 1 ? Text.words(row.field(0)) : new ArrayList<>(row.fields());
    for (String word : words) {
      if (Text.count(word) < 0) {
        return new ArrayList<>();
      }
    }
    return words;
  }

  /** Decides what the line is, adds it to the links if it is one, and numbers the vertices. */
  public VertexNames settle(LinkSink sink, boolean directed, ReadContext input) {
    long vertices = Text.count(words.get(0));
    long links = words.size() > 1 ? Text.count(words.get(1)) : sink.listed;
    if (mayBeLink && links != sink.listed) {
      return asLink(sink, directed, input);
    }
    Numbering numbering = Numbering.survey(sink.batches());
    // A lone number may count either.
    boolean fits = numbering.count() <= vertices || (words.size() == 1 && vertices == sink.listed);
    if (mayBeLink && !fits) {
      return asLink(sink, directed, input);
    }
    if (mayBeLink && numbering.has(words.get(0)) && numbering.has(words.get(1))) {
      input.noteAssumption(
          "read line " + line + " as a link; if it holds counts, use " + Setting.COUNT_LINE);
      return asLink(sink, directed, input);
    }
    String advice = "; if it is a link, it lacks a weight";
    sink.checkNotFewer(links, line, rows == 1 && input.options.countLine == null ? advice : "");
    if (!fits || (sink.listed != links && sink.listed != 2 * links)) {
      throw new BadInput(
          line,
          ("the counts do not fit the " + numbering.count() + " vertices and " + sink.listed)
              + (" links below" + (rows == 1 ? advice : "")));
    }
    input.noteAssumption(
        "read line " + line + " as counts, not as a link; see " + Setting.NO_COUNT_LINE);
    return withIsolated(sink, numbering, words.size() > 1 ? vertices : 0, input);
  }

  private VertexNames asLink(LinkSink sink, boolean directed, ReadContext input) {
    LinkSink first = new LinkSink(input);

    first.add(first.name(words.get(0)), first.name(words.get(1)), directed, line);
    sink.take(first, 0);
    return Numbering.survey(sink.batches()).apply(input);
  }

  /** The declared vertices if the names are their numbers, unless nearly all would be isolated. */
  private static VertexNames withIsolated(
      LinkSink sink, Numbering named, long count, ReadContext input) {
    int least = 1;
    int greatest = 0;
    for (Batch batch : sink.batches()) {
      least = Math.min(least, batch.links().leastEnd);
      greatest = Math.max(greatest, batch.links().greatestEnd);
    }
    if (least < 0
        || greatest - least >= count
        || count > Numbering.MOST_SPREAD * (sink.listed + 1)) {
      return named.apply(input);
    }
    Numbering.shift(sink.batches(), -least, -least, input);
    return VertexNames.from(least, Limits.vertices(count, 0));
  }
}
