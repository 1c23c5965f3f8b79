package org.mincycle.io.wrapper;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.mincycle.io.text.BadInput;
import org.mincycle.io.text.ByteSource;
import org.mincycle.io.text.Text;
import org.tukaani.xz.XZInputStream;

/** Recognises compressed data by its first bytes. */
public final class Compression {
  private static final int MOST_LAYERS = 4;
  private static final int TAR_MAGIC_OFFSET = 257;

  private Compression() {}

  public static ByteSource unwrap(ByteSource source) {
    try {
      for (int layers = 0; layers <= MOST_LAYERS; layers++) {
        byte[] head = source.head();
        if (Text.has(head, 0, "\037\213")) {
          source = new ByteSource(Gzip.open(source));
        } else if (Text.has(head, 0, "BZh")
            && (Text.has(head, 4, "1AY&SY") || Text.has(head, 4, "\027rE8P"))) {
          source = new ByteSource(Bzip2.open(source));
        } else if (Text.has(head, 0, "\3757zXZ\0")) {
          source = new ByteSource(Xz.open(source));
        } else {
          refuseArchives(head);
          return source;
        }
      }
    } catch (IOException e) {
      throw BadInput.unreadable(e);
    }
    throw new BadInput(0, "compressed more than the limit of " + MOST_LAYERS + " times over");
  }

  private static void refuseArchives(byte[] head) {
    if (Text.has(head, 0, "PK\3\4")) {
      throw new BadInput(0, "is a zip archive, .npz or spreadsheet; unpack it or save it as CSV");
    }
    if (Text.has(head, TAR_MAGIC_OFFSET, "ustar") && head[TAR_MAGIC_OFFSET - 1] == 0) {
      throw new BadInput(0, "is a tar archive; unpack it first");
    }
    if (Text.has(head, 0, "(\265/\375")) {
      throw new BadInput(0, "is compressed with zstd; pipe it through zstdcat");
    }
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
}
