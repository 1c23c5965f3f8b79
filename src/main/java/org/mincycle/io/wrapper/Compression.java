package org.mincycle.io.wrapper;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.ByteSource;
import org.mincycle.io.text.Text;
import org.tukaani.xz.XZInputStream;

/** Recognises compressed data by its first bytes. */
final class Compression {
  private Compression() {}

  /** What the bytes hold, or null if they are not compressed. */
  static @Nullable InputStream open(ByteSource source) throws IOException {
    byte[] head = source.head();
    if (Text.has(head, 0, "\037\213")) {
      return Gzip.open(source);
    }
    if (Text.has(head, 0, "BZh")
        && (Text.has(head, 4, "1AY&SY") || Text.has(head, 4, "\027rE8P"))) {
      return Bzip2.open(source);
    }
    if (Text.has(head, 0, "\3757zXZ\0")) {
      return Xz.open(source);
    }
    return Text.has(head, 0, "(\265/\375") ? Zstd.open(source) : null;
  }

  // A class for each library, so that none is loaded before it is needed.

  private static final class Gzip {
    static InputStream open(InputStream source) throws IOException {
      return new GZIPInputStream(source, 1 << 16);
    }
  }

  private static final class Bzip2 {
    static InputStream open(InputStream source) throws IOException {
      return new BZip2CompressorInputStream(source, true);
    }
  }

  private static final class Xz {
    static InputStream open(InputStream source) throws IOException {
      long kilobytes = Runtime.getRuntime().maxMemory() >> 10;
      return new XZInputStream(source, (int) Math.min(Integer.MAX_VALUE, kilobytes));
    }
  }

  /** The library's faults are unchecked. */
  private static final class Zstd extends FilterInputStream {
    private Zstd(InputStream source) {
      super(new ZstdInputStream(source));
    }

    static InputStream open(InputStream source) {
      return new Zstd(source);
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      try {
        return in.read(into, offset, length);
      } catch (IOException | RuntimeException e) {
        if (String.valueOf(e.getMessage()).contains("Window size too large")) {
          throw new BadInput(
              0, "is compressed with a zstd window of over 8 MB; pipe it through zstdcat");
        }
        throw BadInput.damaged("zstd data", e);
      }
    }
  }
}
