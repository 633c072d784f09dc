package dev.mereo.cli.internal.options;

import dev.mereo.Entailment;
import dev.mereo.broker.internal.fetch.QueryFetcher;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.RequestLog;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.sources.internal.AccessPolicy;
import dev.mereo.sources.internal.Credentials;
import dev.mereo.sources.internal.plan.FederatedFetcher;
import dev.mereo.sources.internal.wiring.Federation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Declares the options of the commands that can read data where it lives. */
public final class SourceOptions {
  @Option(
      names = "--source",
      paramLabel = "URL",
      description =
          "Also read an RDF dump, a Triple Pattern Fragments interface, a SPARQL endpoint, or the R2RML file of some views. Put dump=, tpf=, sparql= or view= first to say which. Repeatable.")
  private List<String> locations = new ArrayList<>();

  @Option(
      names = "--explain",
      description = "Show each request to a source, and any plan, on standard error.")
  private boolean explains;

  @Option(
      names = "--source-timeout",
      paramLabel = "60s",
      converter = TimeConverter.class,
      description = "How long a source may stay silent; 0 for no limit. Default: 60s.")
  private Duration timeout = AccessPolicy.DEFAULT_TIMEOUT;

  @Option(
      names = "--retries",
      paramLabel = "N",
      converter = RetriesConverter.class,
      description = "How often to repeat a request after a failure that may pass. Default: 3.")
  private int retries = AccessPolicy.DEFAULT_RETRIES;

  @Option(
      names = "--all-topology",
      description =
          "Fetch every statement and geometry, not only those that bear on the question, so that all conflicts count.")
  private boolean readsAllTopology;

  /** The files that an output must not replace. */
  public List<String> inputsWith(List<String> files) {
    return Stream.concat(
            files.stream(),
            locations.stream().flatMap(location -> Federation.fileOf(location).stream()))
        .toList();
  }

  /** All inputs as a report may name them. */
  List<String> namesWith(List<String> files) {
    return Stream.concat(files.stream(), locations.stream().map(Credentials::withoutSecrets))
        .toList();
  }

  /** Refuses a command line that names no data. */
  public void requireData(List<String> files, CommandSpec command) {
    if (files.isEmpty() && locations.isEmpty()) {
      throw new ParameterException(
          command.commandLine(), "Missing required parameter: 'FILE', or option: '--source=URL'");
    }
  }

  /** The files and dumps, and what a question needs of the other sources. */
  TripleFeed gather(
      List<String> files,
      ReasoningOptions options,
      Console console,
      BiConsumer<FederatedFetcher, Prefixes> question) {
    if (locations.isEmpty()) {
      return options.input().feed(files, List.of());
    }
    try (RequestLog requestLog = requestLog(console);
        Federation federation = new Federation(locations, policy(requestLog))) {
      TripleFeed local = options.input().feed(files, federation.dumps());
      if (federation.sources().isEmpty()) {
        return local;
      }
      ProvenanceDataset data = new ProvenanceDataset(local);
      federation.sharePrefixes(data.prefixes());
      FederatedFetcher fetcher =
          new FederatedFetcher(
              federation.sources(),
              data.merged(),
              options.setup(data, Entailment.ALL),
              readsAllTopology);
      question.accept(fetcher, data.prefixes());
      return data.of(graph -> true).then(fetcher.feed());
    }
  }

  List<String> locations() {
    return locations;
  }

  public RequestLog requestLog(Console console) {
    return new RequestLog(console, explains);
  }

  /** Opens the sources for a query. */
  public QueryFetcher fetcher(InputOptions input, RequestLog requestLog) {
    return new QueryFetcher(locations, policy(requestLog), input::feed, readsAllTopology);
  }

  private AccessPolicy policy(RequestLog requestLog) {
    return new AccessPolicy(timeout, retries, new Credentials(System.getenv()), requestLog);
  }

  static final class RetriesConverter implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
      if (!value.matches("\\d{1,2}")) {
        throw new TypeConversionException("'" + value + "' is not a number from 0 to 99");
      }
      return Integer.valueOf(value);
    }
  }
}
