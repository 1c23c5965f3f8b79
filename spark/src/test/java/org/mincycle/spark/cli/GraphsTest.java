package org.mincycle.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/** Sparse graphs, many graphs and refusals, against what one machine prints. */
class GraphsTest extends OnLocalSpark {
  private final Random random = new Random(1);

  @Test
  void sparseGraphsOfEveryKindOfWeightAreSearchedByTheExecutors() throws IOException {
    List<Supplier<String>> weights =
        List.of(
            () -> "" + (100 + random.nextInt(20)),
            () -> "1." + "0".repeat(25) + random.nextInt(1000),
            () -> random.nextInt(9) == 0 ? "1e30" : "" + (1 + random.nextDouble()));
    for (Supplier<String> weight : weights) {
      Path file = Inputs.sparse(folder.resolve("sparse.csv"), 1500, random, weight);
      int before = jobs();
      for (String option : List.of("--undirected", "--directed", "--multigraph", "--verify")) {
        String out = Printed.agreed(spark, file, "--json", option).out();
        assertTrue(out.contains("\"engine\":\"spark\",\"executors\":1,"), out);
      }
      assertTrue(jobs() > before);
    }
  }

  @Test
  void negativeArcsAndNegativeCycles() throws IOException {
    for (int least : new int[] {-4, -90}) {
      Path file =
          Inputs.sparse(
              folder.resolve("arcs.csv"), 800, random, () -> "" + (least + random.nextInt(100)));
      assertEquals(
          least == -4 ? 0 : 3, Printed.agreed(spark, file, "--json", "--directed").status());
      assertEquals(2, Printed.agreed(spark, file, "--json").status());
    }
  }

  @Test
  void eachVertex() throws IOException {
    Path file = Inputs.sparse(folder.resolve("a.csv"), 700, random, () -> "" + random.nextInt(50));
    int before = jobs();
    assertEquals(701, Printed.agreed(spark, file, "--per-vertex").out().lines().count());
    assertTrue(jobs() > before);
    Printed.agreed(spark, file, file, "--per-vertex", "--directed", "--histogram");
    Printed.agreed(spark, file, file, "--per-vertex", "--json");
  }

  @Test
  void aStreamKeepsItsOrderItsLineNumbersAndItsBadLines() throws IOException {
    String text =
        (">>graph6<<" + Inputs.graph6(700, random) + "\n# a remark\r\nH??\n>>sparse6<<\n")
            + (":Fa@x^\n" + ";oG\n".repeat(300) + Inputs.graph6(2000, random) + "&DI?AO?\nH!!!!!!");
    Path file = Files.writeString(folder.resolve("many.g6"), text);
    int before = jobs();
    Printed json = Printed.agreed(spark, file, "--json", "--weight", "cost");
    assertTrue(jobs() > before + 1);
    assertEquals(
        3004, json.out().lines().filter(line -> line.contains("\"engine\":\"spark\"")).count());
    assertTrue(json.err().contains("many.g6:703: "), json.err());
    assertEquals(
        Printed.onOneMachine(text, "-").answers(), Printed.onSpark(spark, text, "-").answers());
  }

  @Test
  void aCompressedStreamIsSharedOutUpToWhereItBreaks() throws IOException {
    Path file = folder.resolve("many.g6.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(Inputs.graph6(30_000, random).getBytes(UTF_8));
    }
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 100));
    Printed shared = Printed.onSpark(spark, "", file, "--json");
    assertEquals(2, shared.status());
    assertEquals(
        Printed.onOneMachine("", file, "--json").err().replaceAll("progress.*\n", ""),
        shared.err());
    assertTrue(shared.out().lines().count() > 20_000);
  }

  @Test
  void manyFilesOfWhichSomeAreBad() throws IOException {
    Path good =
        Inputs.sparse(folder.resolve("good.csv"), 50, random, () -> "" + random.nextInt(50));
    Path bad = Files.writeString(folder.resolve("bad.txt"), "a b 1\nb c 2\nc d x\n");
    Path lines = Files.writeString(folder.resolve("some.g6"), Inputs.graph6(5, random));
    Path empty = Files.writeString(folder.resolve("empty.txt"), "");
    Path missing = folder.resolve("missing.txt");
    assertEquals(
        2,
        Printed.agreed(spark, good, bad, lines, missing, folder, empty, good, "--json").status());
    assertEquals(5, Printed.agreed(spark, good, lines, "--fail-on-cycle").status());
    for (Path alone : List.of(bad, missing, empty, folder)) {
      Printed.agreed(spark, alone);
    }
  }

  @Test
  void whatIsLackingIsRefusedByName() {
    for (String words :
        List.of("--checkpoint x", "--draw x.svg", "--odd", "--product direct", "cycles")) {
      Printed refused = Printed.onSpark(spark, "", (Object[]) (words + " a.csv").split(" "));
      assertEquals(2, refused.status());
      assertTrue(
          refused
              .err()
              .matches("mincycle: .*" + words.split(" ", 2)[0] + ".* not available on Spark.*\n"),
          refused.err());
    }
  }

  @Test
  void theDriverSaysWhenItMultipliesAlone() throws IOException {
    Path file =
        Inputs.sparse(folder.resolve("a.csv"), 300, random, () -> "" + (50 + random.nextInt(9)));
    Printed shared = Printed.onSpark(spark, "", file, "--directed", "--method", "elimination");
    assertTrue(shared.err().contains("the driver multiplies alone"), shared.err());
  }
}
