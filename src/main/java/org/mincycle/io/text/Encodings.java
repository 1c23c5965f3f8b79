package org.mincycle.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Brings text into the form the readers work on: bytes in which ASCII stands for itself. */
public final class Encodings {
  public static final String NUMPY_MAGIC = "\223NUMPY";

  public static final String MATLAB_MAGIC = "MATLAB 5.0 MAT-file";

  private static final String UTF_8_MARK = "\357\273\277";
  private static final int SAMPLE_BYTES = 512;

  private Encodings() {}

  /** The text without its byte-order mark; the same source unless it has to be transcoded. */
  public static ByteSource toUtf8(ByteSource source, @Nullable Charset stated) {
    byte[] head = source.head();
    if (Text.has(head, 0, NUMPY_MAGIC) || Text.has(head, 0, MATLAB_MAGIC)) {
      return source;
    }
    Charset charset = Text.has(head, 0, UTF_8_MARK) ? null : wideCharset(head, stated);
    ByteSource text = charset == null ? source : transcoded(source, charset);
    while (Text.has(text.head(), 0, UTF_8_MARK)) {
      text.fill(new byte[UTF_8_MARK.length()], 0, UTF_8_MARK.length());
    }
    return text;
  }

  public static ByteSource transcoded(ByteSource source, Charset charset) {
    return new ByteSource(new Utf8Stream(new InputStreamReader(source, charset.newDecoder())));
  }

  private static @Nullable Charset wideCharset(byte[] head, @Nullable Charset stated) {
    if (Text.has(head, 0, "\377\376\0\0") || Text.has(head, 0, "\0\0\376\377")) {
      return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (Text.has(head, 0, "\377\376") || Text.has(head, 0, "\376\377")) {
      return head[0] == (byte) 0xFF ? UTF_16LE : UTF_16BE;
    }
    if (stated != null) {
      return stated;
    }
    // Without a mark, UTF-16 shows in the zero halves of digits, separators and line ends.
    int length = Math.min(head.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > length / 8 && most > 8 * Math.min(zeros[0], zeros[1])) {
      return most == zeros[0] ? UTF_16BE : UTF_16LE;
    }
    return null;
  }

  /** Characters as UTF-8 bytes. */
  private static final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[1 << 14];
    private byte[] bytes = new byte[0];
    private int at;

    Utf8Stream(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (at == bytes.length) {
        int count = reader.read(chars, 0, chars.length - 1);
        if (count < 0) {
          return -1;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
          count += Math.max(0, reader.read(chars, count, 1));
        }
        bytes = new String(chars, 0, count).getBytes(UTF_8);
        at = 0;
      }
      int count = Math.min(length, bytes.length - at);
      System.arraycopy(bytes, at, into, offset, count);
      at += count;
      return count;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
