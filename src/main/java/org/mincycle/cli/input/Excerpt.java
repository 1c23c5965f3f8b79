package org.mincycle.cli.input;

import java.io.InputStream;
import java.util.Optional;

/**
 * The bytes of a file that someone else has opened: all of them, or some whole lines.
 *
 * @param format that of the whole file, which the lines alone might not show
 */
public record Excerpt(
    InputStream bytes, Optional<String> format, long graphsBefore, long linesBefore) {
  public static Excerpt whole(InputStream bytes) {
    return new Excerpt(bytes, Optional.empty(), 0, 0);
  }
}
