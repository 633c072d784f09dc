package dev.mereo.cli;

import dev.mereo.Entailment;
import dev.mereo.Warning;
import dev.mereo.base.internal.Progress;
import dev.mereo.broker.internal.fetch.FetchedData;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.ResultFormat;
import dev.mereo.cli.internal.console.WarningCap;
import dev.mereo.cli.internal.options.InputOptions;
import dev.mereo.cli.internal.options.QueryText;
import dev.mereo.cli.internal.options.ReasoningOptions;
import dev.mereo.cli.internal.options.SourceOptions;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.Prefixes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.jena.atlas.web.HttpException;
import org.apache.jena.query.Query;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.exec.QueryExec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code mereo query}, which answers SPARQL over files and sources. */
@Command(name = "query", description = "Runs a SPARQL query over the data and all that it entails.")
final class QueryCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "0..*", paramLabel = "FILE", description = InputOptions.FILES)
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--query",
      required = true,
      paramLabel = "FILE_OR_TEXT",
      description =
          "The query. It may use the prefixes of the data, and geo, geof, sf, gml, uom, rdf, rdfs and xsd.")
  private String argument = "";

  @Option(
      names = "--results",
      paramLabel = "table|csv|tsv|json|xml",
      description =
          "The form of the result. Default: table. CONSTRUCT and DESCRIBE take turtle (default), ntriples, json or xml.")
  private ResultFormat format = ResultFormat.TABLE;

  @Option(
      names = "--entailment",
      paramLabel = "none|rdfs|all",
      description = "What the query sees besides the stated triples. Default: all.")
  private Entailment entailment = Entailment.ALL;

  @Option(
      names = "--no-pruning",
      description = "With a catalogue, ask for each pattern wherever it may match.")
  private boolean skipsPruning;

  @Mixin private ReasoningOptions options;
  @Mixin private SourceOptions sources;

  QueryCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    QueryText text = QueryText.of(argument, "--query", options.input());
    QueryTask task =
        new QueryTask.Preparation(options, sources, entailment, !skipsPruning)
            .run(files, prefixes -> parse(text, prefixes), console);
    FetchedData data = task.data();
    Query query = task.query();
    QueryHints hints = new QueryHints(query);
    Set<Warning> warnings = new LinkedHashSet<>(data.warnings());
    warnings.addAll(hints.warnings(text.source(), data.stated().dataset()));
    Progress.stage("querying");
    try (QueryExec execution = QueryExec.dataset(data.entailed()).query(query).build()) {
      console.printBytes(out -> format.write(query, execution, out));
    } catch (JenaException | HttpException | IllegalArgumentException e) {
      throw new InputException(text.source() + ": the query failed: " + e.getMessage());
    }
    warnings.addAll(data.warnings());
    if (hints.callsGeometryFunctions()) {
      warnings.addAll(data.literalWarnings());
    }
    console.warn(WarningCap.capped(List.copyOf(warnings)));
    return Main.DONE;
  }

  private Query parse(QueryText text, Prefixes prefixes) {
    Query query = text.parse(prefixes.unambiguous());
    if (query.isJsonType() || query.isConstructQuad() || !format.suits(query)) {
      throw new InputException(
          "%s: the result of this query cannot be written as %s; see 'mereo query --help'"
              .formatted(text.source(), format.name().toLowerCase(Locale.ROOT)));
    }
    return query;
  }
}
