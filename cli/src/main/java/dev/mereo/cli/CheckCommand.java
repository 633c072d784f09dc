package dev.mereo.cli;

import dev.mereo.CheckResult;
import dev.mereo.ReportFormat;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.Destination;
import dev.mereo.cli.internal.console.StreamedResult;
import dev.mereo.cli.internal.console.WarningCap;
import dev.mereo.cli.internal.options.InputOptions;
import dev.mereo.cli.internal.options.ReasoningOptions;
import dev.mereo.cli.internal.options.SourceOptions;
import dev.mereo.cli.internal.run.Deadline;
import dev.mereo.fuseki.internal.MemoryShortage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs {@code mereo check}, which reports conflicts and suggests a repair. */
@Command(name = "check", description = "Reports the statements that cannot all be true.")
final class CheckCommand implements Callable<Integer> {

  private final Console console;

  @Parameters(arity = "0..*", paramLabel = "FILE", description = InputOptions.FILES)
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "text|json|shacl|html",
      description =
          "The form of the report. Default: by OUT's ending (.json, .ttl, .html), else text.")
  private @Nullable ReportFormat chosenFormat;

  @Option(names = "--all", description = "Show every conflict and warning, however many.")
  private boolean showsAll;

  @Option(
      names = "--no-repair",
      description = "Give no advice on what to remove, which saves checking again.")
  private boolean skipsRepair;

  @Mixin private Destination destination;

  @Mixin private ReasoningOptions options;
  @Mixin private SourceOptions sources;
  @Spec private CommandSpec command;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    sources.requireData(files, command);
    Consumer<StreamedResult> output = destination.open(console, sources.inputsWith(files));
    CheckResult verdict =
        options
            .read(
                files,
                sources,
                console,
                (fetcher, prefixes) -> fetcher.forAllPlaces(/* withLabels= */ true))
            .check();
    CheckResult result = skipsRepair ? verdict : withRepair(verdict);
    ReportFormat format = format();
    if (format == ReportFormat.TEXT) {
      console.warn(showsAll ? result.warnings() : WarningCap.capped(result.warnings()));
    }
    output.accept(
        showsAll ? out -> result.writeInFull(format, out) : out -> result.write(format, out));
    return result.isConsistent() ? Main.DONE : Main.CONFLICTS;
  }

  /** The form that was asked for, or that the output's extension promises, or else text. */
  private ReportFormat format() {
    if (chosenFormat != null) {
      return chosenFormat;
    }
    String name = destination.file().map(Path::toString).orElse("");
    return switch (StringUtils.substringAfterLast(name, '.').toLowerCase(Locale.ROOT)) {
      case "json" -> ReportFormat.JSON;
      case "ttl" -> ReportFormat.SHACL;
      case "html", "htm" -> ReportFormat.HTML;
      default -> ReportFormat.TEXT;
    };
  }

  /** The verdict stands even if there is no time or memory for a repair. */
  private static CheckResult withRepair(CheckResult verdict) {
    if (verdict.isConsistent()) {
      return verdict.withRepair();
    }
    try {
      return Deadline.lastStep(verdict::withRepair)
          .orElseGet(() -> verdict.withFailedRepair("the time ran out; see --timeout"));
    } catch (OutOfMemoryError e) {
      return verdict.withFailedRepair(MemoryShortage.behind(e).orElseThrow());
    }
  }
}
