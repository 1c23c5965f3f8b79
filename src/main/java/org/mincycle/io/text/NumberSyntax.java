package org.mincycle.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.mincycle.graph.weight.Decimal;

/** Numbers as files write them: {@code 12}, {@code +2}, {@code .5}, {@code 1e-3}, {@code 1,5}. */
public enum NumberSyntax {
  /** With neither point nor comma. */
  PLAIN,
  POINT,
  COMMA,
  /** Such as 1,234: the comma may mark decimals or thousands. */
  COMMA_OR_THOUSANDS,
  INFINITY,
  NEGATIVE_INFINITY,
  NAN,
  TOO_MANY_DIGITS,
  NO_NUMBER;

  private static final String MINUS_SIGN = "\342\210\222";

  public boolean isFinite() {
    return this == PLAIN || this == POINT || this == COMMA || this == COMMA_OR_THOUSANDS;
  }

  public static boolean isNumber(String word) {
    return parse(word, new Decimal()) != NO_NUMBER;
  }

  public static NumberSyntax parse(String word, Decimal into) {
    byte[] bytes = word.getBytes(UTF_8);
    return parse(bytes, 0, bytes.length, into);
  }

  /** Tells the form of the range, and stores its value if that is finite. */
  public static NumberSyntax parse(byte[] text, int start, int end, Decimal into) {
    if (start == end) {
      return NO_NUMBER;
    }
    boolean longMinus = text[start] < 0 && end - start > 3 && Text.has(text, start, MINUS_SIGN);
    boolean negative = longMinus || text[start] == '-';
    int first = start + (longMinus ? 3 : negative || text[start] == '+' ? 1 : 0);
    int mark = -1;
    int zeros = 0;
    long digits = 0;
    boolean overflow = false;
    int at = first;
    for (; at < end; at++) {
      if (text[at] == '0') {
        zeros++;
      } else if (Text.isDigit(text[at])) {
        for (; zeros >= 0; zeros--) {
          overflow |= digits >= Long.MAX_VALUE / 10;
          digits *= 10;
        }
        zeros = 0;
        digits += text[at] - '0';
      } else if (mark < 0 && (text[at] == '.' || text[at] == ',')) {
        mark = at;
      } else {
        break;
      }
    }
    if (at - first == (mark < 0 ? 0 : 1)) {
      return word(text, first, end, negative);
    }
    long exponent = at == end ? 0 : exponent(text, at, end);
    if (exponent == Long.MIN_VALUE) {
      return NO_NUMBER;
    }
    long places = (mark < 0 ? 0 : at - mark - 1) - exponent;
    if (at - first > Decimal.MOST_DIGITS / 2 || Math.abs(places) > Decimal.MOST_DIGITS / 2) {
      return TOO_MANY_DIGITS;
    }
    if (overflow) {
      String all = new String(text, first, at - first, ISO_8859_1);
      into.set(new BigDecimal(new BigInteger(all.replace(".", "").replace(",", "")), (int) places));
    } else {
      for (; zeros > places && digits < Long.MAX_VALUE / 10; zeros--) {
        digits *= 10;
      }
      into.set(digits, (int) places - zeros);
    }
    if (negative) {
      into.negate();
    }
    if (mark < 0 || text[mark] == '.') {
      return mark < 0 ? PLAIN : POINT;
    }
    boolean grouped = at == end && end - mark == 4 && mark > first && mark - first <= 3;
    return grouped && text[first] != '0' ? COMMA_OR_THOUSANDS : COMMA;
  }

  /** The value of an exponent such as E+05, or Fortran's D+05; the least long if it is none. */
  private static long exponent(byte[] text, int start, int end) {
    int letter = text[start] | 0x20;
    boolean negative = start + 1 < end && text[start + 1] == '-';
    long size = Text.count(text, start + (negative ? 2 : 1), end);
    if ((letter != 'e' && letter != 'd') || size < 0 || (negative && text[start + 2] == '+')) {
      return Long.MIN_VALUE;
    }
    return negative ? -size : size;
  }

  private static NumberSyntax word(byte[] text, int start, int end, boolean negative) {
    if (Text.spells(text, start, end, "inf")
        || Text.spells(text, start, end, "infinity")
        || (end - start == 3 && Text.has(text, start, "\342\210\236"))) {
      return negative ? NEGATIVE_INFINITY : INFINITY;
    }
    return Text.spells(text, start, end, "nan") ? NAN : NO_NUMBER;
  }
}
