package org.mincycle.elimination;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mincycle.graph.store.DenseLinks;
import org.mincycle.graph.store.Links;
import org.mincycle.io.GraphFiles;
import org.mincycle.matrix.Matrix;
import org.mincycle.matrix.WeightMatrix;
import org.mincycle.work.Parallel;

class ArcRowsTest {
  private static final int N = 40;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"False", "True"})
  void rowsHoldTheArcsFromAVertexHoweverTheMatrixIsStored(String byColumns) throws IOException {
    String header = "{'descr': '|u1', 'fortran_order': " + byColumns + ", 'shape': (40, 40)}\n";
    ByteBuffer file = ByteBuffer.allocate(10 + header.length() + N * N);
    file.order(ByteOrder.LITTLE_ENDIAN)
        .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1));
    file.putShort((short) header.length()).put(header.getBytes(StandardCharsets.US_ASCII));
    for (int i = 0; i < N * N; i++) {
      file.put((byte) (i < N || i / N == i % N ? 0 : 1 + i % 97));
    }
    Path saved = Files.write(folder.resolve("arcs.npy"), file.array());
    Links links = GraphFiles.read(saved).scaled().links();
    assertInstanceOf(DenseLinks.class, links);
    Matrix expected = WeightMatrix.of(links, Parallel.SERIAL);
    Matrix actual =
        new ArcRows(links, Parallel.SERIAL).rows().store(expected.lane(), Parallel.SERIAL);
    for (int row = 0; row < N; row++) {
      assertArrayEquals((byte[]) expected.rowArray(row), (byte[]) actual.rowArray(row));
    }
  }
}
