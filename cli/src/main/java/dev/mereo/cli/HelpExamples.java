package dev.mereo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Renders the end of each command's help, from {@code examples.txt}. Unlike picocli's own footer it
 * is read only when it is shown, and is not wrapped, so that a line can be copied.
 */
final class HelpExamples implements IHelpSectionRenderer {
  private HelpExamples() {}

  static void addTo(CommandLine command) {
    command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, new HelpExamples());
    command.getSubcommands().values().forEach(HelpExamples::addTo);
  }

  @Override
  public String render(Help help) {
    return of(help.commandSpec().name()).stream()
        .map(line -> "  " + line + "\n")
        .collect(Collectors.joining("", "\nExamples:\n", ""));
  }

  /** The comments and command lines under the name of a command. */
  static List<String> of(String command) {
    try (InputStream in =
        Objects.requireNonNull(HelpExamples.class.getResourceAsStream("examples.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .dropWhile(line -> !line.equals("[" + command + "]"))
          .skip(1)
          .takeWhile(line -> !line.isEmpty())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
