package org.mincycle.answer;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compares the values of {@link Fact}s, whether just computed or read back from JSON. */
public final class Values {
  private Values() {}

  /** The first row in which they differ, as "x, not y"; empty if they are equal. */
  public static Optional<String> difference(Object found, Object claimed) {
    if (!(found instanceof List<?> rows && claimed instanceof List<?> claimedRows)) {
      return same(found, claimed) ? Optional.empty() : Optional.of(contrast(found, claimed));
    }
    for (int i = 0; i < Math.min(rows.size(), claimedRows.size()); i++) {
      if (!same(rows.get(i), claimedRows.get(i))) {
        return Optional.of(contrast(rows.get(i), claimedRows.get(i)));
      }
    }
    return rows.size() == claimedRows.size()
        ? Optional.empty()
        : Optional.of(rows.size() + " rows, not " + claimedRows.size());
  }

  private static boolean same(@Nullable Object one, @Nullable Object other) {
    Object found = present(one);
    Object claimed = present(other);
    if (found instanceof BigDecimal number && claimed instanceof BigDecimal claimedNumber) {
      return number.compareTo(claimedNumber) == 0;
    }
    if (found instanceof List<?> && claimed instanceof List<?>) {
      return difference(found, claimed).isEmpty();
    }
    if (found instanceof Map<?, ?> row && claimed instanceof Map<?, ?> claimedRow) {
      return row.keySet().stream().allMatch(key -> same(row.get(key), claimedRow.get(key)));
    }
    // Other programs write numbered vertices as numbers.
    return (found instanceof String && claimed instanceof BigDecimal)
        ? found.equals(claimed.toString())
        : Objects.equals(found, claimed);
  }

  private static String contrast(@Nullable Object found, @Nullable Object claimed) {
    return show(found) + ", not " + show(claimed);
  }

  private static String show(@Nullable Object value) {
    if (value instanceof Map<?, ?> row) {
      Map<String, String> cells = new TreeMap<>();
      row.forEach((key, cell) -> cells.put(key.toString(), show(cell)));
      return cells.toString();
    }
    return String.valueOf(present(value));
  }

  private static @Nullable Object present(@Nullable Object value) {
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }
}
