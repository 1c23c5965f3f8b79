package org.mincycle.cli.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mincycle.Claim;
import org.mincycle.Method;
import org.mincycle.cli.args.Arguments;
import org.mincycle.cli.console.Failure;
import org.mincycle.cli.console.Words;
import org.mincycle.cli.output.ResultJson;

/**
 * One result from a file of them, as {@link ResultJson} or another program wrote it. Only {@code
 * status}, and for a cycle {@code weight} and {@code cycle}, are required.
 *
 * @param place the file and line it came from, for messages
 */
public record SavedResult(String place, Map<String, Object> fields) {
  /** Far beyond any sum of weights; a wilder exponent would take for ever to print or compare. */
  private static final int WIDEST_SCALE = 10_000;

  /** What the result asserts about its graph. */
  public Claim claim() {
    Optional<BigDecimal> version = number("version");
    if (version.isPresent() && version.get().compareTo(new BigDecimal(ResultJson.VERSION)) > 0) {
      throw refusal("it has format version " + version.get() + ", which needs a newer mincycle");
    }
    Claim claim = answer().foundBy(method());
    String question = text("question").orElse("cycle");
    if (!List.of("cycle", "triangle", "per-vertex").contains(question)) {
      throw refusal("\"question\" is '" + question + "', not cycle, triangle or per-vertex");
    }
    return aboutTriangles() ? claim.triangle() : name("through").map(claim::through).orElse(claim);
  }

  private Claim answer() {
    String status = text("status").orElseThrow(() -> missing("status"));
    return switch (status) {
      case "acyclic" -> Claim.acyclic();
      case "negative-cycle" -> Claim.negativeCycle(cycle(), weight());
      case "cycle" -> Claim.minimum(cycle(), weight(), lowerBound());
      case "error" -> throw refusal("it records an error, not an answer");
      default ->
          throw refusal("\"status\" is '" + status + "', not cycle, acyclic or negative-cycle");
    };
  }

  /** The method to avoid when checking; another program's is none of ours. */
  private Method method() {
    String name = text("method").orElse("");
    return Arrays.stream(Method.values())
        .filter(method -> Words.of(method).equals(name))
        .findFirst()
        .orElse(Method.AUTO);
  }

  private List<String> cycle() {
    return names("cycle").orElseThrow(() -> missing("cycle"));
  }

  private BigDecimal weight() {
    return number("weight").orElseThrow(() -> missing("weight"));
  }

  private BigDecimal lowerBound() {
    return field("exact", Boolean.class, "true or false").orElse(true)
        ? weight()
        : number("lowerBound").orElseThrow(() -> missing("lowerBound"));
  }

  public boolean aboutTriangles() {
    return text("question").equals(Optional.of("triangle"));
  }

  public Optional<String> file() {
    return text("file");
  }

  /** The graph's place in its file. */
  public Optional<Integer> index() {
    return number("index")
        .map(number -> number.stripTrailingZeros().toPlainString())
        .map(text -> (int) Arguments.integer(place + ": \"index\"", text, 0, Integer.MAX_VALUE));
  }

  public List<String> readingWords() {
    return names("readOptions").orElse(List.of());
  }

  /** Whether it says more than the claim covers. */
  public boolean hasTables() {
    return fields.containsKey("histogram") || fields.containsKey("perVertex");
  }

  private Optional<String> text(String key) {
    return field(key, String.class, "a string");
  }

  private Optional<BigDecimal> number(String key) {
    Optional<BigDecimal> number = field(key, BigDecimal.class, "a number");
    if (number.isPresent() && Math.abs((long) number.get().scale()) > WIDEST_SCALE) {
      throw refusal("\"" + key + "\" is out of range");
    }
    return number;
  }

  private Optional<String> name(String key) {
    return Optional.ofNullable(fields.get(key)).map(value -> asName(key, value));
  }

  private Optional<List<String>> names(String key) {
    Optional<List<?>> list = field(key, List.class, "an array").map(found -> (List<?>) found);
    return list.map(values -> values.stream().map(value -> asName(key, value)).toList());
  }

  /** Other programs write numbered vertices as numbers. */
  private String asName(String key, @Nullable Object value) {
    if (value instanceof String || value instanceof BigDecimal) {
      return value.toString();
    }
    throw refusal("\"" + key + "\" must hold names");
  }

  private <T> Optional<T> field(String key, Class<T> type, String expected) {
    Object value = fields.get(key);
    if (value != null && !type.isInstance(value)) {
      throw refusal("\"" + key + "\" must be " + expected);
    }
    return Optional.ofNullable(value).map(type::cast);
  }

  private Failure missing(String key) {
    return refusal("the result has no \"" + key + "\"");
  }

  public Failure refusal(String cause) {
    return Failure.usage(place + ": " + cause);
  }
}
