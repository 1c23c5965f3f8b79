package org.mincycle.io;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.mincycle.Note;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.build.Assembly;
import org.mincycle.graph.weight.Rounding;
import org.mincycle.message.Setting;
import org.mincycle.work.Parallel;

/** What every reader is given: the file's bytes and lines, the options, and a place for notes. */
final class ReadContext {
  final ByteSource bytes;
  final Lines lines;
  final ReadOptions.Values options;
  final Parallel parallel;

  /** Whether the bytes are UTF-8 by now, whatever the text says of itself. */
  final boolean transcoded;

  private final List<Note> notes = new ArrayList<>();
  private Format format = Format.EDGE_LIST;
  private boolean legacyText;

  private ReadContext(ByteSource bytes, ReadOptions.Values options, boolean transcoded) {
    this.bytes = bytes;
    this.lines = new Lines(bytes);
    this.options = options;
    this.parallel = new Parallel(options.threads);
    this.transcoded = transcoded;
  }

  static ReadContext open(InputStream stream, String name, ReadOptions.Values options) {
    ByteSource raw = Compression.unwrap(new ByteSource(stream));
    ByteSource text = Encodings.toUtf8(raw, options.encoding);
    ReadContext input = new ReadContext(text, options, text != raw);
    input.format = options.format != null ? options.format : FormatDetector.detect(input, name);
    for (String ignored : input.format.ignored(options)) {
      input.notes.add(new Note(Note.Kind.OPTION_UNUSED, ignored));
    }
    return input;
  }

  Format format() {
    return format;
  }

  /** Names the format more exactly than detection could. */
  void reportAs(Format exact) {
    format = exact;
  }

  void note(String note) {
    notes.add(new Note(Note.Kind.ASSUMPTION, note));
  }

  void noteUnusedWeights(String attribute) {
    if (!options.unweighted) {
      note(
          "no edge has a weight, so each weighs 1; "
              + Setting.WEIGHT.to(attribute)
              + " uses that attribute");
    }
  }

  void noteLegacyText() {
    if (!legacyText) {
      note("the text is not UTF-8, so it was read as Windows-1252; see " + Setting.ENCODING);
    }
    legacyText = true;
  }

  /** Text that may become a name. */
  String decode(byte[] text, int start, int end) {
    if (!Text.isUtf8(text, start, end)) {
      noteLegacyText();
    }
    return Text.decode(text, start, end);
  }

  /** Whether links that the file gives as arcs, or as edges, are to be arcs. */
  boolean directed(boolean inFile) {
    return options.directed != null ? options.directed : inFile;
  }

  /** Whether a count in a comment or a problem line may refuse the file. */
  boolean checksCounts() {
    return options.countLine == null || options.countLine;
  }

  /** The graph, once its loops, repeats and rounding are noted. */
  Graph noted(Assembly assembly) {
    Graph graph = assembly.graph();
    if (!options.multigraph && assembly.loops() > 0) {
      note(
          "dropped "
              + Text.plural(assembly.loops(), "loop")
              + "; "
              + Setting.MULTIGRAPH
              + " keeps loops");
      Cycle.Step loop = assembly.negativeLoop();
      if (loop != null) {
        String vertex = Text.quote(graph.name(loop.from()));
        note("the dropped loop at " + vertex + " is negative: " + loop.weight().toPlainString());
      }
    }
    if (!options.multigraph && assembly.repeats() > 0) {
      note(
          "dropped "
              + Text.plural(assembly.repeats(), "repeated link")
              + " and kept the lightest of each; "
              + Setting.MULTIGRAPH
              + " keeps repeats");
    }
    if (graph.scaled().rounding() != Rounding.NONE) {
      note(
          "no 64-bit scale holds all weights; rounded them to multiples of 1e"
              + -graph.scaled().scale());
    }
    return graph;
  }

  LoadedGraph loaded(Graph graph) {
    LoadedGraph loaded = new LoadedGraph(graph, format.label(), notes);
    notes.clear();
    return loaded;
  }
}
