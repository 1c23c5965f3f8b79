package org.mincycle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.mincycle.cli.console.Console;
import org.mincycle.cli.console.Interruption;
import org.mincycle.cli.input.SavedResult;
import org.mincycle.cli.input.SavedResults;

/** What a command line did. */
record Run(int status, String out, String err) {
  static final String ROADS = "examples/roads.csv";

  static Run of(Object... words) {
    return piping("", words);
  }

  static Run piping(String input, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    List<String> typed = Arrays.stream(words).map(String::valueOf).toList();
    int status = Cli.run(typed, console, new Interruption());
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<Map<String, Object>> parse(String json) {
    try {
      return SavedResults.read(new ByteArrayInputStream(json.getBytes(UTF_8)), "output").stream()
          .map(SavedResult::fields)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A field of each line of JSON, as text. */
  List<String> fields(String key) {
    return parse(out).stream().map(fields -> String.valueOf(fields.get(key))).toList();
  }

  /** A field of the only line of JSON, as text. */
  String field(String key) {
    assertEquals(1, out.lines().count(), this::toString);
    return fields(key).get(0);
  }

  Run exits(int expected) {
    assertEquals(expected, status, this::toString);
    assertFalse(err.contains("\tat "), err);
    return this;
  }

  Run prints(String text) {
    assertTrue(out.contains(text), this::toString);
    return this;
  }

  Run says(String text) {
    assertTrue(err.contains(text), this::toString);
    return this;
  }

  /** Exit status 2, no result, and one line that has the text. */
  void isRefused(String text) {
    exits(2).says(text);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
  }
}
