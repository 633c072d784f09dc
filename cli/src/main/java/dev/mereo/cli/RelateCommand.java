package dev.mereo.cli;

import dev.mereo.RelateResult;
import dev.mereo.SpatialData;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.WarningCap;
import dev.mereo.cli.internal.options.InputOptions;
import dev.mereo.cli.internal.options.ReasoningOptions;
import dev.mereo.cli.internal.options.SourceOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs {@code mereo relate}, which gives the minimal label of two places and its justification. */
@Command(name = "relate", description = "Gives the tightest relation of two places, and why.")
final class RelateCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "A place: an IRI, a prefixed name or a label.")
  private String first;

  @Parameters(index = "1", paramLabel = "B", description = "The place to relate it to.")
  private String second;

  @Parameters(index = "2..*", arity = "0..*", paramLabel = "FILE", description = InputOptions.FILES)
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "The form of the answer. Default: text.")
  private Format format = Format.TEXT;

  @Mixin private ReasoningOptions options;
  @Mixin private SourceOptions sources;
  @Spec private CommandSpec command;

  RelateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    sources.requireData(files, command);
    SpatialData data =
        options.read(
            files,
            sources,
            console,
            (fetcher, prefixes) -> fetcher.forPair(first, second, prefixes));
    RelateResult result = data.relate(first, second);
    console.warn(WarningCap.capped(data.warnings()));
    console.print(format == Format.JSON ? result::writeJson : result::writeText);
    return Main.DONE;
  }
}
