package dev.mereo.cli.internal.completion;

import java.util.Arrays;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes completion for bash 3.2 or later, with no need of the bash-completion package. */
public final class BashScript {
  private static final String FRAME =
      """
      _mereo() {
        local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]}
        local command=${COMP_WORDS[1]} words= files= options=
        # Bash splits --format=json into three words.
        if [[ $word == = ]]; then
          word=
        elif [[ $before == = ]]; then
          before=${COMP_WORDS[COMP_CWORD-2]}
        fi
        if ((COMP_CWORD == 1)); then command=; fi
        case $command in
          '') words='%s' options='%s' ;;
      %s  esac
        if [[ $word == -* && $options ]]; then words=$options files=; fi
        # With no match from here, bash offers files, and quotes them itself.
        if [[ ! $files ]]; then compopt +o default 2>/dev/null; fi
        COMPREPLY=($(compgen -W "$words" -- "$word"))
      }
      complete -o default -F _mereo mereo
      """;

  private BashScript() {}

  public static String of(CommandSpec root) {
    StringBuilder cases = new StringBuilder();
    root.subcommands().values().forEach(command -> addCase(command.getCommandSpec(), cases));
    return FRAME.formatted(String.join(" ", root.subcommands().keySet()), names(root), cases);
  }

  private static void addCase(CommandSpec command, StringBuilder script) {
    script.append("    %s)\n      case $before in\n".formatted(command.name()));
    for (OptionSpec option : CompletionValues.options(command)) {
      if (CompletionValues.takesValue(option)) {
        script.append(
            "        %s) %s ;;\n"
                .formatted(String.join("|", option.names()), offer(CompletionValues.of(option))));
      }
    }
    script.append(
        "        *) %s options='%s' ;;\n      esac ;;\n"
            .formatted(offer(CompletionValues.ofParameters(command)), names(command)));
  }

  private static String offer(CompletionValues values) {
    return values.hasFiles() ? "files=yes" : "words='" + values.joined() + "'";
  }

  private static String names(CommandSpec command) {
    return CompletionValues.options(command).stream()
        .flatMap(option -> Arrays.stream(option.names()))
        .collect(Collectors.joining(" "));
  }
}
