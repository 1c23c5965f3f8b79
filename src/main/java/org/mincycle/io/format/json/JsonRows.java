package org.mincycle.io.format.json;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.text.RewrittenText;

/** Arrays of arrays as the rows of a table, each on the line of its number. */
final class JsonRows extends RewrittenText {
  private final Supplier<@Nullable List<String>> rows;

  private JsonRows(Supplier<@Nullable List<String>> rows) {
    this.rows = rows;
  }

  static JsonRows of(List<List<String>> rows) {
    Iterator<List<String>> each = rows.iterator();
    return new JsonRows(() -> each.hasNext() ? each.next() : null);
  }

  /** The rows of the file's one array, the first of which starts at the current token. */
  static JsonRows from(JsonTokens json) {
    return new JsonRows(
        () -> {
          if (!json.atArray()) {
            return null;
          }
          List<String> row = readRow(json);
          if (json.next() ? !json.atArray() : json.next()) {
            throw json.fault("expected one array, of nothing but rows");
          }
          return row;
        });
  }

  /** A link's attributes are spelled as NetworkX does in a list of links. */
  static List<String> readRow(JsonTokens json) {
    List<String> row = new ArrayList<>();
    while (json.next()) {
      if (json.atObject()) {
        if (row.size() < 2) {
          throw json.fault(
              "lists of neighbours as objects are not read; save it as node-link data");
        }
        StringJoiner attributes = new StringJoiner(", ", "{", "}");
        json.fields().forEach((key, value) -> attributes.add("'" + key + "': " + value));
        row.add(attributes.toString());
      } else {
        String cell = json.name();
        row.add(cell.equals("true") ? "1" : cell.equals("false") ? "0" : cell);
      }
    }
    return row;
  }

  @Override
  protected boolean writeMore() {
    List<String> row = rows.get();
    if (row != null) {
      writeRow(row, 0);
    }
    return row != null;
  }
}
