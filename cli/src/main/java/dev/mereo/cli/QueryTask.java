package dev.mereo.cli;

import dev.mereo.Entailment;
import dev.mereo.broker.internal.fetch.FetchedData;
import dev.mereo.broker.internal.fetch.QueryFetcher;
import dev.mereo.broker.internal.plan.Catalogue;
import dev.mereo.broker.internal.plan.Plan;
import dev.mereo.calculus.internal.Progress;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.Recording;
import dev.mereo.entailment.internal.graph.Setup;
import dev.mereo.sources.internal.Description;
import java.util.List;
import java.util.function.Function;
import org.apache.jena.query.Query;

/** The query of a command line, with all the data that it needs. */
record QueryTask(Query query, FetchedData data) {
  /** Reads the files, and asks the sources. */
  record Preparation(
      SharedOptions options, SourceOptions sources, Entailment entailment, boolean prunes) {
    QueryTask run(List<String> files, Function<Prefixes, Query> parser, Console console) {
      List<Description> catalogues =
          options.input().takeSourceCatalogues().stream()
              .map(file -> new Description(file.toString()))
              .toList();
      if (!prunes && catalogues.isEmpty()) {
        throw new InputException("--no-pruning needs --catalog with a catalogue of sources");
      }
      try (Account account = sources.account(console);
          QueryFetcher fetcher = sources.fetcher(options.input(), account)) {
        Recording local = fetcher.read(files);
        catalogues.forEach(file -> local.prefixes().addUnbound(file.prefixes().getNsPrefixMap()));
        Query query = parser.apply(local.prefixes());
        Setup setup = options.setup(local, entailment);
        if (catalogues.isEmpty()) {
          return new QueryTask(query, fetcher.fetch(query, local, setup));
        }
        Progress.stage("planning");
        Plan plan =
            new Plan(new Catalogue(catalogues, local), query, setup, prunes, fetcher.hasSources());
        account.showPlan(plan.lines());
        return new QueryTask(query, fetcher.fetch(query, local, setup, plan));
      }
    }
  }
}
