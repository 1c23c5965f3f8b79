package org.mincycle.io.wrapper;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.mincycle.io.context.Selection;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.ByteSource;
import org.mincycle.work.Cancelled;

/** The graph in a tar archive. That it is the only one is known once the rest has gone by. */
final class TarMember extends InputStream {
  private static final int MOST_NAMES = 1000;

  private final TarArchiveInputStream tar;
  private final Selection selection;
  private final List<String> names = new ArrayList<>();
  private boolean settled;

  TarMember(ByteSource source, Selection selection) {
    this.tar = new TarArchiveInputStream(source, "UTF-8");
    this.selection = selection;
    settled = selection.isPending();
    while (nextFile()) {
      if (!settled || selection.takes(name())) {
        return;
      }
    }
    throw selection.refusal(names, Members.NOUN);
  }

  String name() {
    return names.get(names.size() - 1);
  }

  private boolean nextFile() {
    try {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        boolean link = entry.isSymbolicLink() || entry.isLink();
        if (entry.isFile() && !link && (settled || Members.mayBeGraph(entry.getName()))) {
          names.subList(Math.min(names.size(), MOST_NAMES), names.size()).clear();
          names.add(entry.getName());
          return true;
        }
      }
      return false;
    } catch (IOException | RuntimeException e) {
      throw BadInput.damaged("tar archive", e);
    }
  }

  /** Refuses an archive with a second file that may be the graph. Nothing can be read after it. */
  void checkAlone() {
    if (!settled) {
      try {
        while (names.size() < MOST_NAMES && nextFile()) {
          Cancelled.check();
        }
      } finally {
        settled = true;
      }
      if (names.size() > 1) {
        throw selection.refusal(names, Members.NOUN);
      }
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    int count;
    try {
      count = tar.read(into, offset, length);
    } catch (IOException | RuntimeException e) {
      settled = true;
      throw BadInput.damaged("tar archive", e);
    }
    if (count < 0) {
      checkAlone();
    }
    return count;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
