package dev.mereo.cli;

import dev.mereo.Warning;
import dev.mereo.cli.html.HtmlReport;
import dev.mereo.cli.shacl.ShaclReport;
import dev.mereo.entailment.internal.Reasoning;
import dev.mereo.entailment.internal.Review;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.Statement;
import dev.mereo.entailment.internal.report.Count;
import dev.mereo.entailment.internal.report.Repair;
import dev.mereo.fuseki.internal.JsonReport;
import dev.mereo.fuseki.internal.Shortage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Reports the statements that cannot all be true.")
final class Check implements Callable<Integer> {
  private static final int MOST_LOCATIONS = 6;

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

  @Mixin private SharedOptions options;
  @Mixin private SourceOptions sources;
  @Spec private CommandSpec command;

  Check(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    sources.requireData(files, command);
    Consumer<Content> output = destination.open(console, sources.inputsWith(files));
    Feed feed =
        sources.gather(
            files,
            options,
            console,
            (gathering, prefixes) -> gathering.forAllPlaces(/* withLabels= */ true));
    Reasoning reasoning = options.reasonOver(feed);
    reasoning.requireSomethingToCheck();
    Review review = skipsRepair ? new Review(reasoning) : withAdvice(reasoning, feed);
    ReportFormat format = format();
    if (format == ReportFormat.TEXT) {
      console.warn(showsAll ? review.warnings() : Warnings.capped(review.warnings()));
    }
    Content report =
        switch (format) {
          case TEXT -> out -> new TextReport(out).check(review, showsAll);
          case JSON -> out -> new JsonReport(out).check(review);
          case SHACL -> out -> new ShaclReport(out, review).write();
          case HTML -> out -> new HtmlReport(review, sources.namesWith(files), showsAll).write(out);
        };
    output.accept(report);
    return reasoning.conflictCount() == 0 ? Main.DONE : Main.CONFLICTS;
  }

  private ReportFormat format() {
    if (chosenFormat != null) {
      return chosenFormat;
    }
    return destination.file().map(ReportFormat::of).orElse(ReportFormat.TEXT);
  }

  /** The verdict stands even if there is no time or memory for advice. */
  private Review withAdvice(Reasoning reasoning, Feed feed) {
    if (reasoning.conflictCount() == 0) {
      return new Review(reasoning, Optional.of(Repair.NONE), reasoning.warnings());
    }
    try {
      return Deadline.lastStep(() -> advise(reasoning, feed))
          .orElseGet(() -> withoutAdvice(reasoning, "the time ran out; see --timeout"));
    } catch (OutOfMemoryError e) {
      return withoutAdvice(reasoning, Shortage.behind(e).orElseThrow());
    }
  }

  /**
   * The search takes what rules derive for given, so with rules its result is checked once more.
   */
  private Review advise(Reasoning reasoning, Feed feed) {
    Repair repair = reasoning.repair();
    if (options.hasRules()) {
      Set<Triple> removed =
          repair.removals().stream()
              .flatMap(removal -> removal.suspect().statement().stated().stream())
              .collect(Collectors.toSet());
      Reasoning rest = options.decide(feed.without(removed::contains));
      if (rest.conflictCount() > 0) {
        List<String> locations =
            rest.conflict(0).statements().stream().map(Statement::location).distinct().toList();
        return withoutAdvice(
            reasoning,
            "a conflict remains through what the rules derive, at "
                + Count.list(locations, MOST_LOCATIONS)
                + "; change a rule or its premises");
      }
    }
    return new Review(reasoning, Optional.of(repair), reasoning.warnings());
  }

  private static Review withoutAdvice(Reasoning reasoning, String cause) {
    List<Warning> warnings = new ArrayList<>(reasoning.warnings());
    warnings.add(new Warning("no-repair", "no repair was found: " + cause));
    return new Review(reasoning, Optional.empty(), warnings);
  }
}
