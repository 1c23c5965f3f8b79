package org.mincycle.io.wrapper;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.ByteSource;
import org.mincycle.io.text.Text;

/** The layers of compression and archiving around a file, taken off. */
public final class Wrappers {
  private static final int MOST_LAYERS = 4;
  private static final int TAR_MAGIC_OFFSET = 257;
  private static final List<String> EXTENSIONS = List.of("gz", "bz2", "xz", "zst", "zstd");

  private final ReadContext input;
  private final List<TarMember> tars = new ArrayList<>();
  private String name;
  private @Nullable ZipArchive document;

  /** Leaves the input at the innermost bytes. */
  public Wrappers(ReadContext input, InputStream stream, String name) {
    this.input = input;
    this.name = name;
    try {
      for (int layers = 0; unwrap(layers == 0 ? stream : null); layers++) {
        if (layers == MOST_LAYERS) {
          throw new BadInput(0, "compressed more than the limit of " + MOST_LAYERS + " times over");
        }
      }
    } catch (IOException e) {
      throw BadInput.unreadable(e);
    }
  }

  /** The innermost file's last extension that is not a compressor's, or nothing. */
  public String extension() {
    String rest = name;
    while (EXTENSIONS.contains(Text.extension(rest))) {
      rest = rest.substring(0, rest.lastIndexOf('.'));
    }
    return Text.extension(rest);
  }

  /** The zip file, if it is no mere wrapper but a workbook or NumPy's arrays. */
  public @Nullable ZipArchive document() {
    return document;
  }

  /** Once reading has ended, well or not: refuses an archive that holds other graphs too. */
  public void checkAlone() {
    for (TarMember tar : tars) {
      tar.checkAlone();
    }
  }

  private boolean unwrap(@Nullable InputStream file) throws IOException {
    byte[] head = input.bytes.head();
    if (Text.has(head, 0, "PK\3\4") || Text.has(head, 0, "PK\5\6")) {
      return unzip(new ZipArchive(input.bytes, file));
    }
    InputStream inner = Compression.open(input.bytes);
    if (inner == null
        && Text.has(head, TAR_MAGIC_OFFSET, "ustar")
        && head[TAR_MAGIC_OFFSET - 1] == 0) {
      TarMember member = new TarMember(input.bytes, input.selection);
      tars.add(member);
      name = member.name();
      inner = member;
    }
    if (inner != null) {
      input.replaceBytes(new ByteSource(inner));
    }
    return inner != null;
  }

  private boolean unzip(ZipArchive zip) {
    List<String> names = zip.names();
    if (names.contains("xl/workbook.xml")
        || (!names.isEmpty() && names.stream().allMatch(member -> member.endsWith(".npy")))) {
      document = zip;
      return false;
    }
    if (names.contains("xl/workbook.bin")
        || names.contains("content.xml")
        || names.contains("Index/Document.iwa")) {
      throw new BadInput(
          0, "is an OpenDocument, Numbers or binary Excel file; save it as .xlsx or CSV");
    }
    if (names.contains("[Content_Types].xml")) {
      throw new BadInput(0, "is an Office document, but no workbook; save its table as CSV");
    }
    if (names.stream().anyMatch(member -> member.endsWith(".class"))
        && !input.selection.isPending()) {
      throw new BadInput(0, "is a jar of classes; jdeps -dotoutput writes their dependencies");
    }
    List<String> likely = names.stream().filter(Members::mayBeGraph).toList();
    if (likely.size() == 1 && names.stream().noneMatch(input.selection::names)) {
      // A selection is left for what the file holds.
      name = likely.get(0);
    } else {
      name = input.choose(names, likely, Members.NOUN);
    }
    input.replaceBytes(zip.open(name));
    return true;
  }
}
