package org.mincycle.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mincycle.cli.args.Option;
import org.mincycle.cli.console.Console;
import org.mincycle.cli.console.Interruption;
import org.mincycle.cli.console.LazyLogging;

/**
 * Goes through the usual runs once, so that the launcher can list the classes they load and store
 * them for a fast start. A run that fails, for want of a device say, only makes the list shorter.
 */
public final class StartupClassList {
  private static final List<String> WAYS_TO_SOLVE =
      List.of("--json", "--method search", "--method reduction", "--method elimination");

  private final Path file;

  private StartupClassList(Path file) {
    this.file = file;
  }

  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("mincycle", null);
    try {
      new StartupClassList(file).rehearse();
    } finally {
      Files.delete(file);
    }
    Main.main(new String[] {Option.VERSION.flag});
  }

  private void rehearse() throws IOException {
    solveGenerated("complete 1100", "--json");
    solveGenerated("tripartite 2900", "--json"); // Large enough to start OpenCL unasked.
    solveGenerated("circle-fine-directed 1900", "--directed --json --backend cpu --product direct");
    solveGenerated("grid 40000", "--json");
    solveGenerated("chains 40000", "--json");
    solveGenerated("plane-weighted 3000", "--json");
    solveGenerated("cayley 7000", "--json");
    solve("--per-vertex --json");
    solveGenerated("layers-directed 3000", "--directed --json");
    solveGenerated("dependencies-directed 3000", "--directed --json");
    for (String family :
        List.of("tripartite", "bipartite", "circle-directed", "negative-directed")) {
      String direction = family.endsWith("directed") ? "--directed" : "--undirected";
      solveGenerated(family + " 400", direction + " --backend cpu --verify");
      for (String way : WAYS_TO_SOLVE) {
        solve(direction + " " + way);
      }
      if (!family.equals("bipartite") && !family.startsWith("negative")) {
        solve(direction + " --backend opencl");
      }
    }
    for (String text :
        List.of(
            "from,to,weight\na,b,0.5\nb,c,1\nc,a,2\n",
            "p sp 2 2\na 1 2 1\na 2 1 1\n",
            "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n",
            "Bw\n")) {
      Files.writeString(file, text);
      solve("--quiet");
      solve("--per-vertex");
    }
    for (String question :
        List.of("cycles --top 3", "cycles --up-to 7 --count", "basis", "solve --odd")) {
      solveGenerated("unit-grid 400", question + " --json");
    }
    solveGenerated("layers-directed 400", "mean --directed --json");
    solve("--help --format=csv");
  }

  private void solveGenerated(String familyAndSize, String options) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      run(List.of(("generate " + familyAndSize).split(" ", -1)), out);
    }
    solve(options);
  }

  private void solve(String options) {
    List<String> words = new ArrayList<>(List.of(options.split(" ", -1)));
    words.add(file.toString());
    run(words, OutputStream.nullOutputStream());
  }

  private static void run(List<String> words, OutputStream out) {
    Console console = new Console(InputStream.nullInputStream(), out, System.err, false);
    LazyLogging.install(console);
    Cli.run(words, console, new Interruption());
  }
}
