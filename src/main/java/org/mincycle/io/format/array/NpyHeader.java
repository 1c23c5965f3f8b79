package org.mincycle.io.format.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.ByteSource;
import org.mincycle.io.text.Encodings;
import org.mincycle.io.text.Text;

/**
 * What a NumPy file says of its array.
 *
 * @param type as NumPy spells it, such as "&lt;f8"
 */
record NpyHeader(String type, boolean fortran, List<Long> shape) {
  private static final int PREFIX_BYTES = 8;
  private static final int MOST_BYTES = 1 << 20;
  private static final List<String> TYPES = Text.words("b1 i1 i2 i4 i8 u1 u2 u4 u8 f2 f4 f8");

  static NpyHeader read(ByteSource source) {
    byte[] prefix = take(source, PREFIX_BYTES);
    int version = prefix[Encodings.NUMPY_MAGIC.length()];
    if (!Text.has(prefix, 0, Encodings.NUMPY_MAGIC) || version < 1 || version > 3) {
      throw new BadInput(0, "is not a NumPy .npy file of version 1, 2 or 3");
    }
    ByteBuffer size =
        ByteBuffer.wrap(take(source, version == 1 ? 2 : 4)).order(ByteOrder.LITTLE_ENDIAN);
    long length = version == 1 ? size.getChar() : Integer.toUnsignedLong(size.getInt());
    if (length > MOST_BYTES) {
      throw new BadInput(0, "the header claims to be " + length + " bytes long");
    }
    String header =
        new String(take(source, (int) length), ISO_8859_1).replace('"', '\'').replace(" ", "");
    String type = header.contains("'descr':[") ? "record" : between(header, "'descr':'", '\'');
    List<Long> shape = new ArrayList<>();
    for (String side :
        Text.words(between(header, "'shape':(", ')').replace(',', ' ').replace("L", ""))) {
      if (Text.count(side) < 0) {
        throw new BadInput(0, "the array has a side of length " + Text.quote(side));
      }
      shape.add(Text.count(side));
    }
    boolean fortran = header.contains("'fortran_order':True");
    if (!fortran && !header.contains("'fortran_order':False")) {
      throw new BadInput(0, "the header does not give fortran_order");
    }
    return new NpyHeader(type, fortran, shape);
  }

  private String bareType() {
    return type.isEmpty() || "<>|=".indexOf(type.charAt(0)) < 0 ? type : type.substring(1);
  }

  boolean holdsNumbers() {
    return TYPES.contains(bareType());
  }

  /** This header, if it is that of numbers along so many sides. */
  NpyHeader require(int sides) {
    if (!holdsNumbers()) {
      throw new BadInput(
          0,
          "entries of type "
              + Text.quote(type)
              + " are not read; save them as integers or float64");
    }
    if (shape.size() != sides) {
      throw new BadInput(
          0,
          "an array of shape "
              + Text.quote(shape.toString())
              + (sides == 2 ? " is no matrix" : " is out of place"));
    }
    return this;
  }

  ByteOrder order() {
    return type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  /** b, i, u or f: Boolean, signed, unsigned or floating-point. */
  char kind() {
    return bareType().charAt(0);
  }

  /** The bytes of an entry. */
  int width() {
    return bareType().charAt(1) - '0';
  }

  long rows() {
    return shape.get(0);
  }

  long columns() {
    return shape.get(1);
  }

  private static byte[] take(ByteSource source, int count) {
    byte[] bytes = new byte[count];
    if (source.fill(bytes, 0, count) < count) {
      throw new BadInput(0, "ends inside its NumPy header; it may be truncated");
    }
    return bytes;
  }

  private static String between(String header, String opening, char closing) {
    int start = header.indexOf(opening) + opening.length();
    int end = header.indexOf(closing, start);
    if (start < opening.length() || end < 0) {
      throw new BadInput(0, "the header lacks " + opening.substring(0, opening.indexOf(':')));
    }
    return header.substring(start, end);
  }
}
