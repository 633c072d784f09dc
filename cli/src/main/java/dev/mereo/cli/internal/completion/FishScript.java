package dev.mereo.cli.internal.completion;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes completion for fish. */
public final class FishScript {
  private static final String START =
      """
      function __mereo_runs
          set -l words (commandline -opc)
          test "$words[2]" = "$argv[1]"
      end
      complete -c mereo -f
      """;

  private FishScript() {}

  public static String of(CommandSpec root) {
    StringBuilder script = new StringBuilder(START);
    addOptions(root, when(""), script);
    for (CommandLine line : root.subcommands().values()) {
      CommandSpec command = line.getCommandSpec();
      String summary = CompletionValues.summary(command.usageMessage().description());
      script.append("%s -a %s -d '%s'\n".formatted(when(""), command.name(), summary));
      script
          .append(when(command.name()))
          .append(offer(CompletionValues.ofParameters(command)) + "\n");
      addOptions(command, when(command.name()), script);
    }
    return script.toString();
  }

  private static String when(String command) {
    return "complete -c mereo -n '__mereo_runs " + command + "'";
  }

  private static void addOptions(CommandSpec command, String start, StringBuilder script) {
    for (OptionSpec option : CompletionValues.options(command)) {
      script.append(start);
      for (String name : option.names()) {
        script.append(name.replaceFirst("^--", " -l ").replaceFirst("^-", " -s "));
      }
      if (CompletionValues.takesValue(option)) {
        script.append(" -r").append(offer(CompletionValues.of(option)));
      }
      script.append(" -d '%s'\n".formatted(CompletionValues.summary(option.description())));
    }
  }

  private static String offer(CompletionValues values) {
    return values.hasFiles() ? " -F" : " -f -a '" + values.joined() + "'";
  }
}
