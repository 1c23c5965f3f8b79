package org.mincycle.spark.many;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mincycle.cli.args.Option;
import org.mincycle.cli.command.SolveCommand;
import org.mincycle.cli.console.Console;
import org.mincycle.cli.console.Interruption;
import org.mincycle.cli.input.InputGraph;
import org.mincycle.spark.cluster.Orders;

/** What the solve command printed for one piece, and its exit status. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Transcript(String file, byte[] results, List<Message> messages, int status)
    implements Serializable {
  /** Text on standard error, which came after so many bytes of results. */
  record Message(int at, String text) implements Serializable {}

  static Transcript of(Piece piece, Orders orders, Map<String, Object> fields) throws IOException {
    ByteArrayOutputStream results = new ByteArrayOutputStream();
    List<Message> messages = new ArrayList<>();
    OutputStream errors =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            if (count > 0 && buf[count - 1] == '\n') {
              messages.add(new Message(results.size(), toString(UTF_8)));
              reset();
            }
          }
        };
    Console console = new Console(InputStream.nullInputStream(), results, errors, false);
    console.setVerbosity(
        orders.values().containsKey(Option.QUIET), orders.values().containsKey(Option.VERBOSE));
    SolveCommand solve = new SolveCommand(orders.inTask(piece.file()), console, new Interruption());
    fields.forEach(solve.json::add);
    solve.answerAll(orders.pipeline(), piece.file(), piece.excerpt());
    return new Transcript(piece.file(), results.toByteArray(), messages, solve.status());
  }

  /** A note that is about no file is printed once, whichever executors made it. */
  void replay(Console console, Set<String> alreadySaid) {
    int printed = 0;
    for (Message message : messages) {
      print(printed, message.at, console);
      printed = message.at;
      boolean general =
          message.text.startsWith("note: ")
              && !message.text.startsWith("note: " + InputGraph.source(file, 0));
      if (!general || alreadySaid.add(message.text)) {
        message.text.lines().forEach(console::message);
      }
    }
    print(printed, results.length, console);
  }

  private void print(int from, int to, Console console) {
    try {
      console.rawOutput().write(results, from, to - from);
    } catch (IOException e) {
      throw new Console.OutputLost(e);
    }
  }
}
