package org.mincycle.io.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.graph.weight.Decimal;

/** What the cells of a table say when they hold no number. */
public final class Cells {
  private static final List<String> DASHES = Text.words("- -- --- – — − . ·");
  private static final List<String> MISSING =
      Text.words("na n/a n.a. #n/a <na> nan null none nil missing ? \\n");
  private static final List<String> TOTALS =
      Text.words("total totals subtotal sum all summe gesamt totale totaal σ ∑");

  private Cells() {}

  /** Empty, or a dash that stands for an empty cell. */
  public static boolean isBlank(String cell) {
    return cell.isEmpty() || DASHES.contains(cell);
  }

  /** Blank, or one of the ways to write NA. */
  public static boolean isMissing(String cell) {
    return isBlank(cell) || MISSING.contains(Text.lower(cell));
  }

  /** The label of a row or column of sums, such as "Total" or "Grand total:". */
  public static boolean isTotal(String cell) {
    List<String> words = Text.words(Text.lower(cell).replace(':', ' '));
    return words.size() == 1 ? TOTALS.contains(words.get(0)) : words.contains("total");
  }

  public static boolean isZero(String cell) {
    Decimal value = new Decimal();
    return NumberSyntax.parse(cell, value).isFinite() && value.signum() == 0;
  }

  /** A number, perhaps with commas between its thousands. */
  public static boolean isNumber(String cell) {
    return NumberSyntax.isNumber(cell) || withoutThousands(cell) != null;
  }

  /** 1234.5 for 1,234.5; null unless the cell has commas, each before a group of three digits. */
  public static @Nullable String withoutThousands(String cell) {
    int first = cell.startsWith("-") || cell.startsWith("+") ? 1 : 0;
    int comma = cell.indexOf(',');
    int point = cell.indexOf('.') < 0 ? cell.length() : cell.indexOf('.');
    if (comma <= first || comma > first + 3 || cell.charAt(first) == '0' || comma > point) {
      return null;
    }
    for (int at = first; at < cell.length(); at++) {
      boolean separates = at < point && (point - at) % 4 == 0;
      if (at != point && (separates ? cell.charAt(at) != ',' : !Text.isDigit(cell.charAt(at)))) {
        return null;
      }
    }
    return cell.replace(",", "");
  }

  /** Whether two cells hold one name, whatever their letter case and Unicode normal form. */
  public static boolean sameName(String one, String other) {
    return one.equalsIgnoreCase(other) || Text.composed(one).equalsIgnoreCase(Text.composed(other));
  }
}
