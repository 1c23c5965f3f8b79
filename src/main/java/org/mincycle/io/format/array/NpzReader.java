package org.mincycle.io.format.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mincycle.graph.Graph;
import org.mincycle.graph.weight.Decimal;
import org.mincycle.io.context.GraphReader;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.sink.SparseMatrixSink;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.ByteSource;
import org.mincycle.io.text.Text;
import org.mincycle.io.wrapper.ZipArchive;

/** NumPy's archive of arrays: dense matrices, or the parts of one of SciPy's sparse ones. */
public final class NpzReader implements GraphReader {
  private static final String SUFFIX = ".npy";

  private final ReadContext input;
  private final ZipArchive zip;
  private final Decimal value = new Decimal();

  public NpzReader(ReadContext input, ZipArchive zip) {
    this.input = input;
    this.zip = zip;
  }

  @Override
  public Graph next() {
    if (has("data") && has("shape") && (has("format") || has("indptr") || has("row"))) {
      return readSparse();
    }
    Map<String, List<Long>> shapes = new LinkedHashMap<>();
    for (String member : zip.names()) {
      NpyHeader header = NpyHeader.read(zip.open(member));
      if (header.shape().size() == 2 && (header.holdsNumbers() || zip.names().size() == 1)) {
        shapes.put(member.substring(0, member.length() - SUFFIX.length()), header.shape());
      }
    }
    input.replaceBytes(open(DenseArray.choose(shapes, input)));
    return new NpyReader(input).next();
  }

  private boolean has(String array) {
    return zip.names().contains(array + SUFFIX);
  }

  private ByteSource open(String array) {
    return zip.open(array + SUFFIX);
  }

  private NpyValues indices(String array) {
    return new NpyValues(open(array), 1, input, "");
  }

  /** Three letters, as bytes or as 32-bit characters. */
  private String format() {
    if (!has("format")) {
      return has("row") ? "coo" : "csr";
    }
    ByteSource bytes = open("format");
    NpyHeader.read(bytes);
    return new String(bytes.peek(12), ISO_8859_1).replace("\0", "");
  }

  private Graph readSparse() {
    String format = format();
    NpyValues shape = indices("shape");
    long rows = shape.nextIndex();
    long columns = shape.count() == 2 ? shape.nextIndex() : -1;
    if (rows < 0 || columns < 0) {
      throw new BadInput(0, "the sparse array does not have two sides, so it is no matrix");
    }
    // Blocks and diagonals are filled up with zeros; elsewhere a zero was stored on purpose.
    int sides = format.equals("bsr") ? 3 : format.equals("dia") ? 2 : 1;
    NpyValues data = new NpyValues(open("data"), sides, input, sides > 1 ? "0" : "");
    if (sides > 1 && data.header.fortran()) {
      throw new BadInput(0, "blocks or diagonals in Fortran order are not read; save it as CSR");
    }
    SparseMatrixSink sink = new SparseMatrixSink(input, rows, columns, data.count());
    switch (format) {
      case "coo" -> readCoordinates(data, sink);
      case "csr", "bsr" -> readCompressed(data, false, sink);
      case "csc" -> readCompressed(data, true, sink);
      case "dia" -> readDiagonals(data, rows, columns, sink);
      default -> throw new BadInput(0, "the sparse format " + Text.quote(format) + " is unknown");
    }
    sink.marks().take(data.row.marks, 0);
    return sink.finish(0);
  }

  private void readCoordinates(NpyValues data, SparseMatrixSink sink) {
    NpyValues rows = indices("row");
    NpyValues columns = indices("col");
    for (long left = Math.max(data.count(), rows.count()); left > 0; left--) {
      add(rows.nextIndex(), columns.nextIndex(), data, sink);
    }
  }

  /** An entry of CSR or CSC is a block of one. */
  private void readCompressed(NpyValues data, boolean byColumn, SparseMatrixSink sink) {
    List<Long> shape = data.header.shape();
    long height = shape.size() == 3 ? shape.get(1) : 1;
    long width = shape.size() == 3 ? shape.get(2) : 1;
    NpyValues starts = indices("indptr");
    NpyValues others = indices("indices");
    long at = starts.nextIndex();
    for (long major = 0; major < starts.count() - 1; major++) {
      long end = starts.nextIndex();
      if (end < at || (major == 0 && at != 0)) {
        throw new BadInput(0, "the array indptr does not rise from 0");
      }
      for (; at < end; at++) {
        long minor = others.nextIndex();
        for (long cell = 0; cell < height * width; cell++) {
          long i = major * height + cell / width;
          long j = minor * width + cell % width;
          add(byColumn ? j : i, byColumn ? i : j, data, sink);
        }
      }
    }
  }

  private void readDiagonals(NpyValues data, long rows, long columns, SparseMatrixSink sink) {
    NpyValues offsets = indices("offsets");
    for (long diagonal = 0; diagonal < data.header.rows(); diagonal++) {
      long offset = offsets.nextIndex();
      for (long column = 0; column < data.header.columns(); column++) {
        long row = column - offset;
        if (data.nextWeight(value) && row >= 0 && row < rows && column < columns) {
          sink.add(row, column, value);
        }
      }
    }
  }

  private void add(long row, long column, NpyValues data, SparseMatrixSink sink) {
    if (data.nextWeight(value)) {
      sink.add(row, column, value);
    }
  }
}
