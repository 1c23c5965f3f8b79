package org.mincycle.io.detect;

import java.io.InputStream;
import org.mincycle.Note;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.context.ReadSettings;
import org.mincycle.io.format.array.NpyReader;
import org.mincycle.io.format.dot.DotReader;
import org.mincycle.io.format.gml.GmlReader;
import org.mincycle.io.format.graph6.Graph6Reader;
import org.mincycle.io.format.ldpc.AlistReader;
import org.mincycle.io.format.list.EdgeListReader;
import org.mincycle.io.format.matrix.MatrixMarketReader;
import org.mincycle.io.format.matrix.TextMatrixReader;
import org.mincycle.io.format.matrix.TsplibReader;
import org.mincycle.io.format.numbered.DimacsReader;
import org.mincycle.io.format.numbered.MetisReader;
import org.mincycle.io.format.numbered.PajekReader;
import org.mincycle.io.format.xml.GraphMlReader;
import org.mincycle.io.text.ByteSource;
import org.mincycle.io.text.Encodings;
import org.mincycle.io.wrapper.Compression;

/** Opens a stream as its format, and knows which class reads each. */
public final class Readers {
  private Readers() {}

  /** The stream's text, unwrapped and decoded, with its format told. */
  public static ReadContext open(InputStream stream, String name, ReadSettings options) {
    ByteSource raw = Compression.unwrap(new ByteSource(stream));
    ByteSource text = Encodings.toUtf8(raw, options.encoding);
    ReadContext input = new ReadContext(text, options, text != raw);
    input.reportAs(options.format != null ? options.format : FormatDetector.detect(input, name));
    for (String ignored : input.format().ignored(options)) {
      input.note(Note.Kind.OPTION_UNUSED, ignored);
    }
    return input;
  }

  public static GraphReader reader(ReadContext input) {
    return switch (input.format()) {
      case EDGE_LIST, CSV, TSV -> new EdgeListReader(input);
      case DIMACS -> new DimacsReader(input);
      case MATRIX_MARKET -> new MatrixMarketReader(input);
      case MATRIX -> new TextMatrixReader(input);
      case PAJEK -> new PajekReader(input);
      case GRAPH6, SPARSE6, DIGRAPH6 -> new Graph6Reader(input);
      case ALIST -> new AlistReader(input);
      case METIS -> new MetisReader(input);
      case TSPLIB -> new TsplibReader(input);
      case NPY -> new NpyReader(input);
      case GRAPHML -> new GraphMlReader(input);
      case GML -> new GmlReader(input);
      case DOT -> new DotReader(input);
    };
  }
}
