package dev.mereo.cli;

import dev.mereo.Entailment;
import dev.mereo.base.internal.Progress;
import dev.mereo.broker.internal.fetch.FetchedData;
import dev.mereo.broker.internal.fetch.QueryFetcher;
import dev.mereo.broker.internal.plan.SourceCatalogue;
import dev.mereo.broker.internal.plan.SourcePlan;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.RequestLog;
import dev.mereo.cli.internal.options.ReasoningOptions;
import dev.mereo.cli.internal.options.SourceOptions;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.sources.internal.ConfigurationFile;
import java.util.List;
import java.util.function.Function;
import org.apache.jena.query.Query;

/** Holds the query of a command line, with all the data that it needs. */
record QueryTask(Query query, FetchedData data) {
  /** Reads the files, and asks the sources. */
  record Preparation(
      ReasoningOptions options, SourceOptions sources, Entailment entailment, boolean prunes) {
    QueryTask run(List<String> files, Function<Prefixes, Query> parser, Console console) {
      List<ConfigurationFile> catalogues =
          options.input().takeSourceCatalogues().stream()
              .map(file -> new ConfigurationFile(file.toString()))
              .toList();
      if (!prunes && catalogues.isEmpty()) {
        throw new InputException("--no-pruning needs --catalog with a catalogue of sources");
      }
      try (RequestLog requestLog = sources.requestLog(console);
          QueryFetcher fetcher = sources.fetcher(options.input(), requestLog)) {
        ProvenanceDataset local = fetcher.read(files);
        catalogues.forEach(file -> local.prefixes().addUnbound(file.prefixes().getNsPrefixMap()));
        Query query = parser.apply(local.prefixes());
        ReasonerSetup setup = options.setup(local, entailment);
        if (catalogues.isEmpty()) {
          return new QueryTask(query, fetcher.fetch(query, local, setup));
        }
        Progress.stage("planning");
        SourcePlan plan =
            new SourcePlan(
                new SourceCatalogue(catalogues, local), query, setup, prunes, fetcher.hasSources());
        requestLog.showPlan(plan.lines());
        return new QueryTask(query, fetcher.fetch(query, local, setup, plan));
      }
    }
  }
}
