package dev.mereo.cli.internal.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Chooses where a command's result goes: standard output, or the file that the user names. */
public final class Destination {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to this file, whole or not at all.")
  private @Nullable Path output;

  public Optional<Path> file() {
    return Optional.ofNullable(output);
  }

  /** Refuses at once a file that could not be written after a long run. */
  public Consumer<StreamedResult> open(Console console, List<String> inputs) {
    return output == null ? console::print : new OutputFile(output, inputs)::write;
  }
}
