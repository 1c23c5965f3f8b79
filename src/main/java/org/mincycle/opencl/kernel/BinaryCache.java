package org.mincycle.opencl.kernel;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import org.mincycle.opencl.driver.CacheFolder;

/**
 * Compiled programs, a file each: a version line, the whole key, the binary's CRC-32, the binary.
 *
 * <p>Drivers crash on damaged binaries, hence the checksum. Holding the whole key makes a clash of
 * file names harmless, and spares a cold JVM the start of a cryptographic hash.
 */
public final class BinaryCache {
  private static final String VERSION_LINE = "mincycle kernel 1\n";

  private final Path folder;

  public BinaryCache(Path folder) {
    this.folder = folder;
  }

  public Optional<byte[]> load(String key) {
    byte[] header = header(key);
    int start = header.length + Integer.BYTES;
    try {
      byte[] stored = Files.readAllBytes(file(header));
      if (stored.length <= start
          || !Arrays.equals(stored, 0, header.length, header, 0, header.length)) {
        return Optional.empty();
      }
      byte[] binary = Arrays.copyOfRange(stored, start, stored.length);
      boolean intact = ByteBuffer.wrap(stored).getInt(header.length) == checksum(binary);
      return intact ? Optional.of(binary) : Optional.empty();
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  public void store(String key, byte[] binary) {
    byte[] header = header(key);
    ByteBuffer content = ByteBuffer.allocate(header.length + Integer.BYTES + binary.length);
    content.put(header).putInt(checksum(binary)).put(binary);
    try {
      CacheFolder.writeAtomically(file(header), content.array());
    } catch (IOException unwritable) {
      // A read-only or full disk costs only the time to compile again.
    }
  }

  private static byte[] header(String key) {
    return (VERSION_LINE + key + "\0").getBytes(StandardCharsets.UTF_8);
  }

  private Path file(byte[] header) {
    return folder.resolve(Integer.toHexString(checksum(header)) + ".bin");
  }

  private static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
