package org.mincycle.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs shell commands in a scratch folder that has bin/mincycle and the examples. */
final class Shell {
  private final Path folder;

  Shell(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectory(folder.resolve("examples"));
    try (Stream<Path> examples = Files.list(Path.of("examples"))) {
      for (Path example : examples.filter(Files::isRegularFile).toList()) {
        Files.copy(example, folder.resolve(example));
      }
    }
    Path launcher = Files.createDirectory(folder.resolve("bin")).resolve("mincycle");
    Files.writeString(launcher, "#!/bin/sh\nexec \"$CHECKOUT/bin/mincycle\" \"$@\"\n");
    assertTrue(launcher.toFile().setExecutable(true));
    // The first run may build, and says so on standard error.
    run("bin/mincycle --version").exits(0).prints("mincycle 0.");
  }

  Run run(String script) throws IOException {
    return finish(start(script));
  }

  Process start(String script) throws IOException {
    Path file = Files.writeString(folder.resolve("script"), script);
    ProcessBuilder builder = new ProcessBuilder("sh", file.toString()).directory(folder.toFile());
    builder.environment().put("CHECKOUT", Path.of("").toAbsolutePath().toString());
    // The launcher must set these itself.
    builder.environment().remove("LD_PRELOAD");
    builder.environment().remove("POCL_SIGFPE_HANDLER");
    return builder
        .redirectInput(new File("/dev/null"))
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile())
        .start();
  }

  Run finish(Process process) throws IOException {
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), "the command did not end");
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    } finally {
      process.destroyForcibly();
    }
    return new Run(
        process.exitValue(),
        Files.readString(folder.resolve("out")),
        Files.readString(folder.resolve("err")));
  }
}
