package org.mincycle.io.format.array;

import org.mincycle.graph.weight.Decimal;
import org.mincycle.graph.weight.Decimals;
import org.mincycle.io.context.ReadContext;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.ByteSource;
import org.mincycle.io.text.Limits;
import org.mincycle.io.text.Text;

/** The entries of an array of SciPy's, one at a time and in stored order. */
final class NpyValues {
  final NpyHeader header;
  final NpyRow row;

  private final ByteSource bytes;

  /** An entry equal to {@code absent}, unless that is empty, is no link. */
  NpyValues(ByteSource bytes, int sides, ReadContext input, String absent) {
    this.bytes = bytes;
    this.header = NpyHeader.read(bytes).require(sides);
    this.row = new NpyRow(header, 1, input, header.kind() == 'b' ? "0" : absent);
  }

  /** The number of entries. */
  long count() {
    long count = 1;
    for (long side : header.shape()) {
      count = Math.min(count * Math.min(side, Limits.LINKS + 1), Limits.LINKS + 1);
    }
    return count;
  }

  /** Reads the next entry, and returns false if it means "no link". */
  boolean nextWeight(Decimal into) {
    fill();
    Decimals values = row.decode(-1);
    if (values.isPresent(0)) {
      values.get(0, into);
    }
    return values.isPresent(0);
  }

  long nextIndex() {
    if (header.kind() != 'i' && header.kind() != 'u') {
      throw new BadInput(
          0,
          "the indices of a sparse matrix are integers, not of type " + Text.quote(header.type()));
    }
    fill();
    return row.integer();
  }

  private void fill() {
    if (bytes.fill(row.bytes, 0, row.bytes.length) < row.bytes.length) {
      throw new BadInput(0, "the arrays of the sparse matrix do not fit each other");
    }
  }
}
