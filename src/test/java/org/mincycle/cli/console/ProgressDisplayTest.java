package org.mincycle.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  @Test
  void aShortOrQuietRunShowsNothing() {
    assertEquals("", shown(true, false, 1));
    assertEquals("", shown(false, false, 9));
    assertEquals("", shown(true, true, 100));
  }

  @Test
  void aTerminalGetsABarThatIsErasedBeforeTheResult() {
    assertEquals(
        "\r\u001b[K[########--------] 50%, 8 min left, best 7.5, searching\r\u001b[K",
        shown(true, false, 2));
  }

  @Test
  void aLogGetsALineNowAndThen() {
    assertEquals(
        """
        progress: searching, 50%, 8 min left, best 7.5
        progress: searching, 53%, 7 min left, best 7.5
        """,
        shown(false, false, 45));
  }

  /** A phase that resumes half done and gains a thousandth each second. */
  private static String shown(boolean terminal, boolean quiet, int seconds) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminal);
    console.setVerbosity(quiet, false);
    AtomicLong clock = new AtomicLong();
    ProgressDisplay display = new ProgressDisplay(console, clock::get);
    for (int second = 0; second <= seconds; second++) {
      clock.set(second * 1_000_000_000L);
      display.update("searching", 0.4995 + second / 1000.0, Optional.of(new BigDecimal("7.5")));
    }
    console.result("done");
    return err.toString(UTF_8);
  }
}
