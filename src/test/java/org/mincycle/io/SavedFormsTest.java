package org.mincycle.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mincycle.io.Reading.fileOf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mincycle.graph.Listing;

/** Encodings, line ends and compression do not change the graph. */
class SavedFormsTest {
  static List<String> files() {
    return List.of(
        "é € 1.5\n€ c 2\n",
        "from,to,weight\né,€,1.5\n€,c,2\n",
        "c é\np sp 3 2\na 1 2 1.5\na 2 3 2\n",
        "*Vertices 2\n1 \"é\"\n2 \"€\"\n*Edges\n1 2 1.5\n",
        "graph {\né -- €\n}\n",
        "graph [\nnode [ id 1 label \"é\" ]\nnode [ id 2 ]\nedge [ source 1 target 2 ]\n]\n",
        "<?xml version='1.0' encoding='UTF-8'?>\n<graphml>\n<graph>\n<edge source='é' target='€'/>\n</graph></graphml>\n");
  }

  @ParameterizedTest
  @MethodSource("files")
  void encodingsAndLineEnds(String text) {
    String clean = Listing.of(fileOf(text).only().graph());
    for (String end : List.of("\n", "\r\n", "\r", "  \n\n")) {
      String saved = text.replace("\n", end);
      fileOf(saved.stripTrailing()).gives(clean);
      for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
        fileOf(("\uFEFF" + saved).getBytes(Charset.forName(name))).gives(clean);
      }
      for (String name : List.of("windows-1252", "UTF-16LE", "UTF-16BE")) {
        fileOf(saved.getBytes(Charset.forName(name))).gives(clean);
      }
    }
  }

  @Test
  void aGuessedEncodingIsNotedAndCanBeOverruled() {
    Charset cyrillic = Charset.forName("windows-1251");
    Reading file = fileOf("а б\n".getBytes(cyrillic)).notes("--encoding");
    file.with(Reading.DEFAULTS.withEncoding(cyrillic)).gives("а-б");
    fileOf(new byte[] {(byte) 0xC3, (byte) 0xA9, ' ', (byte) 0xE9}).refusedAt(0, "one encoding");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void compression(String method) throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (String part : List.of("p edge 3 2\ne 1 2\n", "e 2 3\n")) {
      try (OutputStream out =
          new CompressorStreamFactory().createCompressorOutputStream(method, members)) {
        out.write(part.getBytes(UTF_8));
      }
    }
    byte[] whole = members.toByteArray();
    fileOf(whole).gives("1-2 2-3").as("dimacs");
    fileOf(Arrays.copyOf(whole, whole.length - 6)).refusedAt(0, "");
  }

  @Test
  void whatIsNoGraphFileIsNamed() {
    fileOf("# a\nb 2\n").named("a.lgl").refusedAt(0, ".lgl files are not read");
    fileOf("PK\3\4....").refusedAt(0, "zip");
    fileOf("version https://git-lfs.example/v1\noid sha256:4d\nsize 12\n").refusedAt(0, "LFS");
    fileOf("MATLAB 7.3 MAT-file, Platform: x").refusedAt(0, "'-v7'");
    fileOf("c1ccccc1 benzene\nCCO ethanol\nCC(=O)O acid\n")
        .refusedAt(0, "SMILES, a chemical format");
    fileOf("name,smiles\nethanol,CCO\nethane,CC\n").refusedAt(0, "SMILES");
    fileOf("water\n  x\n\n  3  2  0  0  0  0  0  0  0  0999 V2000\n").refusedAt(0, "SDF or MOL");
    fileOf("C1 C22\nC22 N1\nN1 C1\n").gives("C1-C22 C1-N1 C22-N1");
    fileOf("CCO CC=O\nCC=O CC(=O)O\n").gives("CC(=O)O-CC=O CC=O-CCO");
    fileOf(new byte[] {1, 0, 0, 0, 7, 0, 0, 0, 2}).refusedAt(0, "binary");
  }

  @Test
  void paths(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.g6");
    assertEquals(file + ": no such file", refusal(file));
    assertTrue(refusal(folder).contains("folder"));
    assertEquals(3, GraphFiles.read(Files.writeString(file, "Bw\n")).linkCount());
    assertTrue(refusal(Files.writeString(file, "Bw\nBw\n")).contains("several graphs"));
  }

  private static String refusal(Path file) {
    return assertThrows(GraphFileException.class, () -> GraphFiles.read(file)).getMessage();
  }
}
