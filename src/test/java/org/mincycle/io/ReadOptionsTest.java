package org.mincycle.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mincycle.io.Reading.DEFAULTS;
import static org.mincycle.io.Reading.DIRECTED;
import static org.mincycle.io.Reading.fileOf;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a program sees of options, notes and refusals. */
class ReadOptionsTest {
  @Test
  void optionsAreValues() {
    assertEquals(DIRECTED.withFormat("csv"), DEFAULTS.withFormat("CSV").withDirected(true));
    assertEquals(DIRECTED.hashCode(), DEFAULTS.withDirected(true).hashCode());
    assertNotEquals(DEFAULTS, DEFAULTS.withDirected(false));
    assertEquals("ReadOptions{directed=true, threads=3}", DIRECTED.withThreads(3).toString());
  }

  @Test
  void nullIsRefused() {
    for (Method method : ReadOptions.class.getMethods()) {
      if (method.getName().startsWith("with") && !method.getParameterTypes()[0].isPrimitive()) {
        Exception thrown =
            assertThrows(
                InvocationTargetException.class, () -> method.invoke(DEFAULTS, (Object) null));
        assertEquals(NullPointerException.class, thrown.getCause().getClass());
      }
    }
  }

  @Test
  void notesHaveKindsAndCounts() {
    LoadedGraph loaded = fileOf("1 2 5 x\n1 1 5 x\n2 2 5 x\n1 2 6 x").only();
    assertEquals(
        List.of("DATA_UNUSED 1", "LOOPS_DROPPED 2", "REPEATS_DROPPED 1"),
        loaded.noteDetails().stream().map(n -> n.kind() + " " + n.count().orElse(-1)).toList());
    assertTrue(loaded.toString().contains("ReadOptions.withMultigraph(true)"), loaded::toString);
  }

  @Test
  void messagesSpellOptionsAsJava() {
    String message =
        fileOf("1 7 8 2\n2 8 9 2\n3 9 7 2").refusedAt(1, "--columns 2,3,4").getMessage();
    assertTrue(message.contains("ReadOptions.withColumns(List.of(\"2\", \"3\", \"4\"))"), message);
  }

  @Test
  void aFileCannotForgeAMark() {
    fileOf("1 2 3\n2 3 \uFDD0TANNER=\uFDD0").refusedAt(2, "'?TANNER=?'");
  }
}
