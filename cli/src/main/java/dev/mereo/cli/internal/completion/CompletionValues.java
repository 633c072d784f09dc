package dev.mereo.cli.internal.completion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists what a shell can offer as the value of an option or a parameter, going by picocli's model.
 */
public record CompletionValues(List<String> words, boolean hasFiles) {
  /** The label of a parameter whose values are the commands. */
  public static final String COMMAND = "COMMAND";

  static CompletionValues of(ArgSpec argument) {
    Class<?> type = argument.auxiliaryTypes()[0];
    List<String> words = new ArrayList<>();
    if (argument.paramLabel().equals(COMMAND)) {
      words.addAll(argument.command().root().subcommands().keySet());
    } else if (type.isEnum()) {
      Arrays.stream(type.getEnumConstants())
          .forEach(value -> words.add(value.toString().toLowerCase(Locale.ROOT)));
    } else if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(words::add);
    }
    return new CompletionValues(
        words, type == Path.class || argument.paramLabel().contains("FILE"));
  }

  /** For any word that is not an option or its value. */
  static CompletionValues ofParameters(CommandSpec command) {
    List<CompletionValues> all =
        command.positionalParameters().stream().map(CompletionValues::of).toList();
    return new CompletionValues(
        all.stream().flatMap(each -> each.words.stream()).toList(),
        all.stream().anyMatch(CompletionValues::hasFiles));
  }

  static List<OptionSpec> options(CommandSpec command) {
    return command.options().stream().filter(option -> !option.hidden()).toList();
  }

  static boolean takesValue(OptionSpec option) {
    return option.arity().min() > 0;
  }

  /** The first sentence of a description, without what any of the shells would interpret. */
  static String summary(String... description) {
    return String.join(" ", description)
        .replace("%%", "%")
        .replaceFirst("\\.( .*)?$", "")
        .replace('\'', '\u2019')
        .replaceAll("[\\[\\]\\\\\"$`]", "");
  }

  String joined() {
    return String.join(" ", words);
  }
}
