package dev.mereo.cli;

import dev.mereo.ReduceResult;
import dev.mereo.SpatialData;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.Destination;
import dev.mereo.cli.internal.console.StreamedResult;
import dev.mereo.cli.internal.console.WarningCap;
import dev.mereo.cli.internal.options.InputOptions;
import dev.mereo.cli.internal.options.ReasoningOptions;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.jena.riot.Lang;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code mereo reduce}, which drops redundant statements. */
@Command(
    name = "reduce",
    description = "Writes the data without the topological statements that others entail.")
final class ReduceCommand implements Callable<Integer> {
  /** Each writes named graphs too, which makes it TriG or N-Quads. */
  enum Syntax {
    TURTLE,
    NTRIPLES
  }

  private static final Pattern LINE_BASED = Pattern.compile("(?i).*\\.n[tq]");
  private static final Pattern OTHER_SYNTAX =
      Pattern.compile(
          "(?i).*\\.(rdf|owl|xml|jsonld|json|rj|trix|rt|rpb|csv|tsv|geojson|gz|bz2|sz)");

  private final Console console;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = InputOptions.FILES)
  private List<String> files;

  @Option(
      names = "--format",
      paramLabel = "turtle|ntriples",
      description =
          "Named graphs make these TriG and N-Quads. Default: ntriples if OUT ends in .nt or .nq, else turtle.")
  private @Nullable Syntax syntax;

  @Mixin private Destination destination;

  @Mixin private ReasoningOptions options;

  ReduceCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (!options.options().rules().isEmpty()) {
      throw new InputException(
          "reduce takes no --rules: what a rule derives may rest on the very statement that it entails");
    }
    String name = destination.file().map(Path::toString).orElse("");
    if (syntax == null && OTHER_SYNTAX.matcher(name).matches()) {
      throw new InputException(
          name + ": reduce writes plain Turtle or N-Triples; use .ttl, .trig, .nt or .nq");
    }
    boolean isLineBased =
        syntax == null ? LINE_BASED.matcher(name).matches() : syntax == Syntax.NTRIPLES;
    Consumer<StreamedResult> output = destination.open(console, files);
    SpatialData data = options.read(files);
    ReduceResult result = data.reduce();
    console.warn(WarningCap.capped(data.warnings()));
    output.accept(out -> result.writeRest(isLineBased ? Lang.NQUADS : Lang.TRIG, out));
    console.progress(
        String.format(
            Locale.ROOT,
            "dropped %,d of %s",
            result.redundantCount(),
            CountText.of(data.statementCount(), "statement")));
    return Main.DONE;
  }
}
