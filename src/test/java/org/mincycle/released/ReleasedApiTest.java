package org.mincycle.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mincycle.MinCycle;

/** japicmp: whatever was compiled or written against the last release still links and compiles. */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/org/mincycle/released/api.txt");
  private static final Pattern FIRST_TYPE =
      Pattern.compile("(?:class|interface|enum|record) (\\w+)");

  @TempDir static Path folder;
  private static Path classes;
  private static JApiCmpArchive released;

  @BeforeAll
  static void compileTheRelease() throws Exception {
    classes = Path.of(MinCycle.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Boolean.getBoolean("record.api")) {
      Files.writeString(RELEASED, ApiStubs.of(classes));
    }
    released = compile(Files.readString(RELEASED));
  }

  @Test
  void theReleasedApiIsKept() throws IOException {
    assertEquals("", breaks(released, jar(classes)));
  }

  @Test
  void removingAPublicMethodIsCaught() throws IOException {
    String report = breaksAfter(".* perVertex\\(.*", "");
    assertTrue(report.matches("(?s).*REMOVED METHOD[^\n]* perVertex\\(.*"), report);
  }

  @Test
  void aChangeThatBreaksOnlySourceIsCaught() throws IOException {
    String report = breaksAfter("( perVertex\\(.*\\))", "$1 throws java.io.IOException");
    assertTrue(report.contains("NEW EXCEPTION: java.io.IOException"), report);
  }

  @Test
  void todaysApiCanBeRecordedAndHoldsNothingInternal() throws Exception {
    String stubs = ApiStubs.of(classes);
    assertFalse(stubs.contains("WEIGHT_LIMIT"));
    assertEquals("", breaks(compile(stubs), jar(classes)));
  }

  private static String breaksAfter(String pattern, String replacement) throws IOException {
    String stubs = Files.readString(RELEASED);
    String changed = stubs.replaceFirst(pattern, replacement);
    assertNotEquals(stubs, changed);
    return breaks(released, compile(changed));
  }

  /** japicmp's report on the classes that changed incompatibly; empty if none did. */
  private static String breaks(JApiCmpArchive before, JApiCmpArchive after) {
    Options options = Options.newDefault();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setOutputOnlyModifications(true);
    options.setNoAnnotations(true);
    JarArchiveComparatorOptions comparison = JarArchiveComparatorOptions.of(options);
    comparison.getClassPathEntries().addAll(libraries());
    List<JApiClass> broken =
        new ArrayList<>(new JarArchiveComparator(comparison).compare(before, after));
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    // A new class breaks nothing, though japicmp may say so of one that inherits an abstract
    // method.
    broken.removeIf(type -> type.getOldClass().isEmpty());
    return broken.isEmpty() ? "" : new StdoutOutputGenerator(options, broken).generate();
  }

  private static List<String> libraries() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar"))
        .toList();
  }

  /** Without mincycle on the class path, so a signature that names an internal type fails here. */
  private static JApiCmpArchive compile(String stubs) throws IOException {
    Path output = Files.createTempDirectory(folder, "classes");
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", output.toString()));
    arguments.addAll(List.of("-cp", String.join(File.pathSeparator, libraries())));
    for (String unit : stubs.split("(?m)^(?=package )", -1)) {
      Matcher name = FIRST_TYPE.matcher(unit);
      assertTrue(name.find(), unit);
      Path file = Files.createTempDirectory(folder, "source").resolve(name.group(1) + ".java");
      arguments.add(Files.writeString(file, unit).toString());
    }
    run("javac", arguments.toArray(String[]::new));
    return jar(output);
  }

  private static JApiCmpArchive jar(Path contents) throws IOException {
    Path jar = Files.createTempDirectory(folder, "jar").resolve("api.jar");
    run("jar", "-c0f", jar.toString(), "-C", contents.toString(), "org");
    return new JApiCmpArchive(jar.toFile(), "1");
  }

  private static void run(String tool, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments), tool);
  }
}
