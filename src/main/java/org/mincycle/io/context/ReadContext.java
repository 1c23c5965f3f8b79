package org.mincycle.io.context;

import java.util.ArrayList;
import java.util.List;
import org.mincycle.Note;
import org.mincycle.graph.Cycle;
import org.mincycle.graph.Graph;
import org.mincycle.graph.build.Assembly;
import org.mincycle.graph.weight.Rounding;
import org.mincycle.io.text.ByteSource;
import org.mincycle.io.text.Lines;
import org.mincycle.io.text.Text;
import org.mincycle.message.Setting;
import org.mincycle.work.Parallel;

/** What every reader is given: the file's bytes and lines, the options, and a place for notes. */
public final class ReadContext {
  public final ByteSource bytes;
  public final Lines lines;
  public final ReadSettings options;
  public final Parallel parallel;

  /** Whether the bytes are UTF-8 by now, whatever the text says of itself. */
  public final boolean transcoded;

  private final List<Note> notes = new ArrayList<>();
  private Format format = Format.EDGE_LIST;
  private boolean legacyText;

  public ReadContext(ByteSource bytes, ReadSettings options, boolean transcoded) {
    this.bytes = bytes;
    this.lines = new Lines(bytes);
    this.options = options;
    this.parallel = new Parallel(options.threads);
    this.transcoded = transcoded;
  }

  public Format format() {
    return format;
  }

  /** Names the format more exactly than detection could. */
  public void reportAs(Format exact) {
    format = exact;
  }

  public void note(Note.Kind kind, String message) {
    notes.add(new Note(kind, message));
  }

  public void note(Note.Kind kind, String message, long count) {
    notes.add(new Note(kind, message, count));
  }

  /** Notes one reading of something that the file leaves in doubt. */
  public void noteAssumption(String message) {
    note(Note.Kind.ASSUMPTION, message);
  }

  /** Notes something in the file that has no part in the graph. */
  public void noteUnused(String message) {
    note(Note.Kind.DATA_UNUSED, message);
  }

  public void noteUnusedWeights(String attribute) {
    if (!options.unweighted) {
      noteUnused(
          "no edge has a weight, so each weighs 1; "
              + Setting.WEIGHT.to(Text.harmless(attribute, 100))
              + " uses that attribute");
    }
  }

  public void noteLegacyText() {
    if (!legacyText) {
      noteAssumption(
          "the text is not UTF-8, so it was read as Windows-1252; see " + Setting.ENCODING);
    }
    legacyText = true;
  }

  /** Text that may become a name. */
  public String decode(byte[] text, int start, int end) {
    if (!Text.isUtf8(text, start, end)) {
      noteLegacyText();
    }
    return Text.decode(text, start, end);
  }

  /** Whether links that the file gives as arcs, or as edges, are to be arcs. */
  public boolean directed(boolean inFile) {
    return options.directed != null ? options.directed : inFile;
  }

  /** Whether a count in a comment or a problem line may refuse the file. */
  public boolean checksCounts() {
    return options.countLine == null || options.countLine;
  }

  /** The graph, once its loops, repeats and rounding are noted. */
  public Graph noted(Assembly assembly) {
    Graph graph = assembly.graph();
    if (!options.multigraph && assembly.loops() > 0) {
      note(
          Note.Kind.LOOPS_DROPPED,
          "dropped "
              + Text.plural(assembly.loops(), "loop")
              + "; "
              + Setting.MULTIGRAPH
              + " keeps loops",
          assembly.loops());
      Cycle.Step loop = assembly.negativeLoop();
      if (loop != null) {
        String vertex = Text.quote(graph.name(loop.from()));
        note(
            Note.Kind.LOOPS_DROPPED,
            "the dropped loop at " + vertex + " is negative: " + loop.weight().toPlainString());
      }
    }
    if (!options.multigraph && assembly.repeats() > 0) {
      note(
          Note.Kind.REPEATS_DROPPED,
          "dropped "
              + Text.plural(assembly.repeats(), "repeated link")
              + " and kept the lightest of each; "
              + Setting.MULTIGRAPH
              + " keeps repeats",
          assembly.repeats());
    }
    if (graph.scaled().rounding() != Rounding.NONE) {
      noteAssumption(
          "no 64-bit scale holds all weights; rounded them to multiples of 1e"
              + -graph.scaled().scale());
    }
    return graph;
  }

  /** The notes on the graph just read. */
  public List<Note> takeNotes() {
    List<Note> taken = List.copyOf(notes);
    notes.clear();
    return taken;
  }
}
