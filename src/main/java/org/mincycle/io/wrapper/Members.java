package org.mincycle.io.wrapper;

import java.util.List;
import org.mincycle.io.text.Text;

/** Which members of an archive may be the graph. */
final class Members {
  static final String NOUN = "files";

  /** What collections pack beside a graph. KONECT's start with meta. and ent. */
  private static final List<String> OTHER_BEGINNINGS =
      Text.words(
          ". readme license licence copying citation changelog meta. ent. thumbs.db desktop.ini");

  private static final List<String> OTHER_EXTENSIONS =
      Text.words("html htm pdf png jpg jpeg gif svg bib doc docx py ipynb r m sh class");

  private Members() {}

  static boolean mayBeGraph(String path) {
    String name = Text.lower(path.substring(path.lastIndexOf('/') + 1));
    for (String beginning : OTHER_BEGINNINGS) {
      if (name.startsWith(beginning)) {
        return false;
      }
    }
    return !path.contains("__MACOSX/") && !OTHER_EXTENSIONS.contains(Text.extension(name));
  }
}
