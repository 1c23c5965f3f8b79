package org.mincycle.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A real master and workers as processes on loopback, which closing this ends. */
final class Standalone implements AutoCloseable {
  static final Path HOME = Path.of("target/spark-home").toAbsolutePath();

  /** These processes are short-lived, and share few cores. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private final Path folder;
  private final List<Process> processes = new ArrayList<>();
  private String port = "";

  Standalone(Path folder) {
    this.folder = folder;
  }

  /** Returns the master's URL. Each worker offers OpenCL device 0 as its GPU. */
  String start() throws IOException {
    Files.writeString(
        folder.resolve("gpus.json"),
        "[{\"id\":{\"componentName\":\"spark.worker\",\"resourceName\":\"gpu\"},\"addresses\":[\"0\"]}]");
    port =
        Objects.requireNonNull(daemon().inputReader(UTF_8).readLine(), "the master did not start");
    addWorker();
    addWorker();
    return "spark://127.0.0.1:" + port;
  }

  void addWorker() throws IOException {
    daemon(port, folder.resolve("worker" + processes.size()).toString());
  }

  /** Kills the oldest worker and its executor without warning. */
  void killWorker() {
    kill(processes.stream().skip(1).filter(Process::isAlive).findFirst().orElseThrow());
  }

  private Process daemon(String... words) throws IOException {
    List<String> command = java("target/test-classes", Daemon.class.getName());
    command.addAll(
        1,
        List.of(
            "-Dspark.worker.resourcesFile=" + folder.resolve("gpus.json"),
            "-Dspark.worker.resource.gpu.amount=1"));
    command.addAll(List.of(words));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectError(folder.resolve("log" + processes.size()).toFile());
    builder.environment().put("SPARK_HOME", HOME.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_DIRS", folder.toString());
    Process process = builder.start();
    processes.add(process);
    return process;
  }

  /** The command that runs a class with Spark's jars. */
  static List<String> java(String classes, String mainClass) {
    List<String> command =
        new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java", "@java.options"));
    command.addAll(List.of(QUICK_START.split(" ")));
    command.addAll(List.of("-cp", HOME + "/jars/*:" + classes, mainClass));
    return command;
  }

  static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    processes.forEach(Standalone::kill);
  }
}
