package org.mincycle.io.format.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.ByteSource;
import org.mincycle.io.text.Encodings;
import org.mincycle.io.text.Text;

/**
 * What a NumPy file says of its array.
 *
 * @param kind b, i, u or f: Boolean, signed, unsigned or floating-point
 * @param width the bytes of an entry
 */
record NpyHeader(ByteOrder order, char kind, int width, boolean fortran, long rows, long columns) {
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
    String bare = type.isEmpty() || "<>|=".indexOf(type.charAt(0)) < 0 ? type : type.substring(1);
    if (!TYPES.contains(bare)) {
      throw new BadInput(
          0,
          "entries of type "
              + Text.quote(type)
              + " are not read; save them as integers or float64");
    }
    String shape = between(header, "'shape':(", ')');
    List<String> sides = Text.words(shape.replace(',', ' ').replace("L", ""));
    if (sides.size() != 2 || Text.count(sides.get(0)) < 0 || Text.count(sides.get(1)) < 0) {
      throw new BadInput(0, "an array of shape " + Text.quote("(" + shape + ")") + " is no matrix");
    }
    boolean fortran = header.contains("'fortran_order':True");
    if (!fortran && !header.contains("'fortran_order':False")) {
      throw new BadInput(0, "the header does not give fortran_order");
    }
    return new NpyHeader(
        type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        bare.charAt(0),
        bare.charAt(1) - '0',
        fortran,
        Text.count(sides.get(0)),
        Text.count(sides.get(1)));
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
