package org.mincycle.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DigitsTest {
  @ParameterizedTest
  @ValueSource(strings = {" ", "\n", ".", "/", ":", "é"})
  void runsOfEveryLengthAreReadWhole(String after) {
    String digits = "907182635445362718091827";
    for (int length = 1; length <= digits.length(); length++) {
      String run = digits.substring(0, length);
      byte[] text = ("x" + run + after + "99999999").getBytes(StandardCharsets.UTF_8);
      assertEquals(length, Digits.length(text, 1));
      if (length <= 18) {
        assertEquals(Long.parseLong(run), Digits.value(text, 1, length));
      }
    }
  }
}
