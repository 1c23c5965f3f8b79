package org.mincycle.graph.weight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class ShortestDecimalTest {
  @Test
  void knownValues() {
    for (String text :
        List.of(
            "0.1",
            "2e-3",
            "1e23",
            "2e23",
            "0.30000000000000004",
            "5e-324",
            "-1.7976931348623157e308")) {
      BigDecimal found = ShortestDecimal.DOUBLE.of(Double.parseDouble(text), new Decimal()).value();
      assertEquals(0, new BigDecimal(text).compareTo(found), text + " became " + found);
    }
  }

  @Test
  void agreesWithTryingEveryLength() {
    Random random = new Random(2);
    for (int i = 0; i < 6000; i++) {
      double value =
          switch (i % 4) {
            case 0 -> random.nextDouble() * Math.pow(10, random.nextInt(40) - 20);
            case 1 -> random.nextInt(1_000_000) / Math.pow(10, random.nextInt(12));
            case 2 ->
                Math.scalb(random.nextDouble(), i % 40 == 2 ? random.nextInt(2090) - 1070 : 60);
            default -> Math.scalb(1.0, random.nextInt(140) - 70);
          };
      check(ShortestDecimal.DOUBLE, value, Double::parseDouble);
      if (Float.isFinite((float) value)) {
        check(ShortestDecimal.FLOAT, (float) value, Float::parseFloat);
      }
    }
  }

  private static void check(
      ShortestDecimal precision, double value, ToDoubleFunction<String> parser) {
    for (int digits = 1; ; digits++) {
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal expected = new BigDecimal(value).round(new MathContext(digits, mode));
        if (parser.applyAsDouble(expected.toString()) == value) {
          assertEquals(Weights.plain(expected), precision.of(value, new Decimal()).value());
          return;
        }
      }
    }
  }
}
