package org.mincycle.io.detect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.context.Format;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.format.dot.DotReader;
import org.mincycle.io.format.gml.GmlReader;
import org.mincycle.io.format.graph6.Graph6Reader;
import org.mincycle.io.format.ldpc.AlistReader;
import org.mincycle.io.format.matrix.MatrixMarketReader;
import org.mincycle.io.format.matrix.TextMatrixReader;
import org.mincycle.io.format.matrix.TsplibReader;
import org.mincycle.io.format.numbered.DimacsReader;
import org.mincycle.io.format.numbered.MetisHeader;
import org.mincycle.io.format.numbered.PajekReader;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.Encodings;
import org.mincycle.io.text.Sample;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;

/** Tells a file's format from its content, and from its extension where that leaves a doubt. */
final class FormatDetector {
  private static final List<String> COMPRESSED = List.of("gz", "bz2", "xz");

  /** Other graph formats that could pass for a list of links. */
  private static final List<String> UNREAD =
      List.of("lgl", "adjlist", "gdf", "gw", "dl", "tgf", "vna");

  private static final int BANNER_BYTES = 64;

  private FormatDetector() {}

  static Format detect(ReadContext input, String name) {
    byte[] head = input.bytes.head();
    if (Text.has(head, 0, Encodings.NUMPY_MAGIC)) {
      return Format.NPY;
    }
    if (MatrixMarketReader.isBanner(Text.decode(head, 0, Math.min(head.length, BANNER_BYTES)))) {
      return Format.MATRIX_MARKET;
    }
    // Before sampling: a generator at the other end of a pipe may be slow to write more.
    if (Graph6Reader.recognises(head)) {
      return Format.GRAPH6;
    }
    Sample sample = Sample.of(input.lines);
    Format format = sample.rows().isEmpty() ? null : byKeywords(sample);
    String extension = extension(name);
    if (format == null && UNREAD.contains(extension)) {
      throw new BadInput(
          0,
          "." + extension + " files are not read; " + Setting.FORMAT + " names a format that is");
    }
    return format != null ? format : byShape(sample, Format.withExtension(extension), input);
  }

  /** The last extension that is not a compressor's, or nothing. */
  private static String extension(String name) {
    String rest = Text.lower(name);
    for (int dot = rest.lastIndexOf('.'); dot >= 0; dot = rest.lastIndexOf('.')) {
      if (!COMPRESSED.contains(rest.substring(dot + 1))) {
        return rest.substring(dot + 1);
      }
      rest = rest.substring(0, dot);
    }
    return "";
  }

  private static @Nullable Format byKeywords(Sample sample) {
    String first = sample.rows().get(0).get(0);
    for (String text : sample.texts()) {
      if (text.indexOf('\0') >= 0) {
        throw new BadInput(
            0, "is binary data in no known format; if it is text, see " + Setting.ENCODING);
      }
    }
    for (String opening : List.of("<?xml", "<!", "<graphml", "<gexf", "<html")) {
      if (first.startsWith(opening)) {
        return Format.GRAPHML;
      }
    }
    if (first.startsWith("{")
        || first.equals("[")
        || first.startsWith("[[")
        || first.startsWith("[{")) {
      throw new BadInput(
          0, "looks like JSON, which is not read; " + Setting.FORMAT + " names a format that is");
    }
    if (first.equals("version") && sample.texts().get(0).contains("git-lfs")) {
      throw new BadInput(0, "is a Git LFS pointer; git lfs pull fetches the file itself");
    }
    if (PajekReader.recognises(sample)) {
      return Format.PAJEK;
    }
    if (DotReader.recognises(sample)) {
      return Format.DOT;
    }
    if (GmlReader.recognises(sample)) {
      return Format.GML;
    }
    if (TsplibReader.recognises(sample)) {
      return Format.TSPLIB;
    }
    return DimacsReader.recognises(sample) ? Format.DIMACS : null;
  }

  /** For files of nothing but names and numbers, and for damaged ones. */
  private static Format byShape(Sample sample, @Nullable Format hint, ReadContext input) {
    if (AlistReader.recognises(sample)) {
      return Format.ALIST;
    }
    if (isMetis(sample, hint, input)) {
      return Format.METIS;
    }
    if (hint != null && (hint.ownsItsExtensions() || sample.rows().isEmpty())) {
      return hint;
    }
    if (hint == Format.DIMACS && List.of("c", "p").contains(sample.rows().get(0).get(0))) {
      return Format.DIMACS;
    }
    boolean matrix = input.options.tanner || TextMatrixReader.recognises(sample, input);
    return matrix ? Format.MATRIX : Format.EDGE_LIST;
  }

  private static boolean isMetis(Sample sample, @Nullable Format hint, ReadContext input) {
    List<List<String>> rows = sample.rows();
    MetisHeader header = rows.isEmpty() ? null : MetisHeader.parse(rows.get(0));
    if (header == null || input.options.countLine != null || !input.options.columns.isEmpty()) {
      return false;
    }
    boolean likeLinks =
        rows.size() > 1 && !sample.hasRaggedRows() && List.of(2, 3).contains(rows.get(1).size());
    if (!header.explains(sample)) {
      // A damaged METIS file must not pass for a list of links.
      return hint == Format.METIS && !likeLinks;
    }
    // Only a union of rings, as many edges as vertices, also fits a count line and its links.
    if (!likeLinks || hint == Format.METIS || rows.get(1).size() == 3) {
      return true;
    }
    if (hint == Format.EDGE_LIST) {
      input.noteAssumption(
          "read a list of links; if these are lists of neighbours, say "
              + Setting.FORMAT.to("metis"));
      return false;
    }
    throw new BadInput(
        0,
        "may be a list of links or of neighbours; say "
            + Setting.FORMAT.to("edgelist")
            + " or "
            + Setting.FORMAT.to("metis"));
  }
}
