package org.mincycle.question.mean;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.stream.Stream;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.weight.Weights;

/** An exact mean. */
public record Quotient(BigDecimal sum, int count) {
  private static final int DIGITS = 20;

  public static Quotient meanOf(Cycle cycle) {
    return new Quotient(cycle.weight(), cycle.steps().size());
  }

  public static Quotient meanOf(BigDecimal[] weights) {
    return new Quotient(
        Stream.of(weights).reduce(BigDecimal.ZERO, BigDecimal::add), weights.length);
  }

  boolean isBelow(Quotient other) {
    return times(sum, other.count).compareTo(times(other.sum, count)) < 0;
  }

  Quotient minus(BigDecimal amount) {
    return new Quotient(sum.subtract(times(amount, count)), count);
  }

  Quotient times(long factor) {
    return new Quotient(times(sum, factor), count);
  }

  static BigDecimal times(BigDecimal number, long factor) {
    return number.multiply(BigDecimal.valueOf(factor));
  }

  /** Exact if it terminates; otherwise to 20 digits, or 20 places if that is more. */
  public BigDecimal decimal() {
    BigDecimal divisor = BigDecimal.valueOf(count);
    // Each factor 2 or 5 of the count adds at most one digit.
    BigDecimal longest = sum.divide(divisor, new MathContext(sum.precision() + Integer.SIZE));
    if (longest.multiply(divisor).compareTo(sum) == 0) {
      return Weights.plain(longest);
    }
    int wholeDigits = Math.max(0, longest.precision() - longest.scale());
    return sum.divide(divisor, new MathContext(wholeDigits + DIGITS));
  }

  /** Such as 7/3 or -2/1, in lowest terms. */
  String fraction() {
    BigDecimal plain = Weights.plain(sum);
    BigInteger divisor = BigInteger.TEN.pow(plain.scale()).multiply(BigInteger.valueOf(count));
    BigInteger common = plain.unscaledValue().gcd(divisor);
    return plain.unscaledValue().divide(common) + "/" + divisor.divide(common);
  }
}
