package dev.mereo.cli;

import dev.mereo.cli.internal.completion.BashScript;
import dev.mereo.cli.internal.completion.FishScript;
import dev.mereo.cli.internal.completion.ZshScript;
import dev.mereo.cli.internal.console.Console;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * Prints a shell's completion script. picocli has a generator of its own, but only for bash. It
 * offers enum values in capitals, and file names only for arguments whose type is a path.
 */
@Command(name = "completion", description = "Prints a script that lets a shell complete commands.")
final class CompletionCommand implements Callable<Integer> {
  enum Shell {
    BASH,
    ZSH,
    FISH
  }

  private final Console console;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "bash|zsh|fish", description = "The shell.")
  private Shell shell;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    String script =
        switch (shell) {
          case BASH -> BashScript.of(spec.root());
          case ZSH -> ZshScript.of(spec.root());
          case FISH -> FishScript.of(spec.root());
        };
    console.print(out -> out.write(script));
    return Main.DONE;
  }
}
