package dev.mereo.cli.internal.completion;

import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes completion for zsh, to be evaluated or to be saved as {@code _mereo} in its function path.
 */
public final class ZshScript {
  private static final String FRAME =
      """
      #compdef mereo
      _mereo() {
        if ((CURRENT == 2)); then
          _arguments%s \\
            '1:command:((%s))'
          return
        fi
        shift words
        ((CURRENT--))
        case $words[1] in
      %s  esac
      }
      if [[ $funcstack[1] == _mereo ]]; then _mereo "$@"; else compdef _mereo mereo; fi
      """;

  private ZshScript() {}

  public static String of(CommandSpec root) {
    StringBuilder names = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (CommandLine line : root.subcommands().values()) {
      CommandSpec command = line.getCommandSpec();
      names.append(
          " %s\\:\"%s\""
              .formatted(
                  command.name(), CompletionValues.summary(command.usageMessage().description())));
      cases.append(
          "    %s) _arguments%s \\\n      '*:argument:%s' ;;\n"
              .formatted(
                  command.name(),
                  options(command),
                  action(CompletionValues.ofParameters(command))));
    }
    return FRAME.formatted(options(root), names, cases);
  }

  private static String options(CommandSpec command) {
    StringBuilder specs = new StringBuilder();
    for (OptionSpec option : CompletionValues.options(command)) {
      boolean takesValue = CompletionValues.takesValue(option);
      for (String name : option.names()) {
        specs.append(
            " \\\n      '%s%s%s[%s]%s'"
                .formatted(
                    option.isMultiValue() ? "*" : "",
                    name,
                    takesValue && name.startsWith("--") ? "=" : "",
                    CompletionValues.summary(option.description()),
                    takesValue ? ":value:" + action(CompletionValues.of(option)) : ""));
      }
    }
    return specs.toString();
  }

  private static String action(CompletionValues values) {
    return values.hasFiles() ? "_files" : "(" + values.joined() + ")";
  }
}
