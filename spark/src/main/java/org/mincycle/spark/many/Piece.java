package org.mincycle.spark.many;

import java.io.ByteArrayInputStream;
import java.io.Serializable;
import java.util.Optional;
import org.mincycle.cli.input.Excerpt;

/**
 * One task's input: a small file, or some lines of a graph6 stream.
 *
 * @param graphs how many the lines hold; 0 for a whole file
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Piece(String file, byte[] bytes, int graphs, long graphsBefore, long linesBefore)
    implements Serializable {
  public static Piece whole(String file, byte[] bytes) {
    return new Piece(file, bytes, 0, 0, 0);
  }

  public Excerpt excerpt() {
    Optional<String> format = graphs > 0 ? Optional.of("graph6") : Optional.empty();
    return new Excerpt(new ByteArrayInputStream(bytes), format, graphsBefore, linesBefore);
  }
}
