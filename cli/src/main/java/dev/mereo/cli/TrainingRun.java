package dev.mereo.cli;

import dev.mereo.cli.internal.serve.EmbeddedServer;
import dev.mereo.cli.internal.serve.WarmUp;
import java.io.OutputStream;
import java.util.List;

/**
 * Runs the usual commands on the examples, so that the launcher can archive the classes that they
 * load. It writes no file and opens no socket.
 */
final class TrainingRun {
  private TrainingRun() {}

  /** The argument is the folder of the examples. */
  public static void main(String[] args) {
    String estate = args[0] + "/estate";
    List<List<String>> commands =
        List.of(
            List.of("query", "--query", "SELECT * { ?a geo:sfWithin ?b }", estate),
            List.of("infer", estate),
            List.of("check", args[0] + "/surveyed.ttl", args[0] + "/basel.ttl"),
            List.of("check", "--format=json", args[0] + "/us-counties"));
    OutputStream nowhere = OutputStream.nullOutputStream();
    commands.forEach(command -> Main.run(command.toArray(String[]::new), nowhere, nowhere));
    EmbeddedServer.prepareJena();
    System.exit(WarmUp.run(/* isGuarded= */ true) ? Main.DONE : Main.BAD_INPUT);
  }
}
