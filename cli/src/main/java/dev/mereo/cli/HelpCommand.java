package dev.mereo.cli;

import dev.mereo.cli.internal.completion.CompletionValues;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs {@code mereo help}. */
@Command(name = "help", description = "Shows the options of a command, with examples.")
final class HelpCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = CompletionValues.COMMAND,
      description = "Default: list the commands.")
  private @Nullable String name;

  @Override
  public Integer call() {
    CommandLine root = spec.root().commandLine();
    CommandLine command = name == null ? root : root.getSubcommands().get(name);
    if (command == null) {
      throw new ParameterException(
          root,
          "'%s' is not one of the commands: %s"
              .formatted(name, String.join(", ", root.getSubcommands().keySet())));
    }
    command.usage(root.getOut());
    return Main.DONE;
  }
}
