package dev.mereo.cli;

import dev.mereo.Entailment;
import dev.mereo.Warning;
import dev.mereo.broker.internal.plan.Plan;
import dev.mereo.calculus.internal.Progress;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.Recording;
import dev.mereo.entailment.internal.graph.Setup;
import dev.mereo.sources.internal.Description;
import dev.mereo.sources.internal.Source;
import dev.mereo.sources.internal.plan.Gathering;
import dev.mereo.sources.internal.wiring.Federation;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;

/**
 * A query with all the data that it needs. That is fetched before the first row is written, so a
 * source that fails leaves no answer.
 *
 * @param warnings why the sources of a catalogue may have more answers
 */
record QueryTask(Query query, Recording data, Setup setup, List<Warning> warnings) {
  /** Reads the files, and asks the sources. */
  record Preparation(
      SharedOptions options, SourceOptions sources, Entailment entailment, boolean prunes) {
    /** Dumps of a catalogue are read after the files, of which there are fewer than this. */
    private static final int LATER_FILES = 10_000_000;

    QueryTask run(List<String> files, Function<Prefixes, Query> parser, Console console) {
      List<Description> catalogues =
          options.input().takeSourceCatalogues().stream()
              .map(file -> new Description(file.toString()))
              .toList();
      if (!prunes && catalogues.isEmpty()) {
        throw new InputException("--no-pruning needs --catalog with a catalogue of sources");
      }
      try (Account account = sources.account(console);
          Federation named = sources.open(account)) {
        Recording local = new Recording(options.input().feed(files, named.dumps()));
        named.sharePrefixes(local.prefixes());
        catalogues.forEach(file -> local.prefixes().addUnbound(file.prefixes().getNsPrefixMap()));
        QueryTask task =
            new QueryTask(
                parser.apply(local.prefixes()), local, options.setup(local, entailment), List.of());
        return catalogues.isEmpty()
            ? fetch(task, named.sources())
            : broker(task, catalogues, named, account);
      }
    }

    private QueryTask broker(
        QueryTask task, List<Description> catalogues, Federation named, Account account) {
      Progress.stage("planning");
      Plan plan =
          new Plan(
              DrawLattice.catalogue(catalogues, task.data()),
              task.query(),
              task.setup(),
              prunes,
              !named.sources().isEmpty());
      account.showPlan(plan.lines());
      List<String> locations =
          plan.locations().stream()
              .filter(location -> !sources.locations().contains(location))
              .toList();
      try (Federation chosen = sources.open(locations, account)) {
        locations.forEach(
            location ->
                chosen.sourcesAt(location).forEach(source -> plan.confine(location, source)));
        boolean infers = entailment != Entailment.NONE;
        Recording local =
            new Recording(
                task.data()
                    .of(graph -> true)
                    .then(Feed.of("ontology", infers ? plan.axioms() : Graph.emptyGraph))
                    .then(options.input().feed(List.of(), chosen.dumps()).after(LATER_FILES)));
        return fetch(
            new QueryTask(
                task.query(),
                local,
                task.setup().with(infers ? plan.rules() : List.of()),
                plan.warnings()),
            Stream.concat(named.sources().stream(), chosen.sources().stream()).toList());
      }
    }

    private QueryTask fetch(QueryTask task, List<Source> remote) {
      if (remote.isEmpty()) {
        return task;
      }
      Gathering gathering =
          sources.gathering(remote, task.data().dataset().getDefaultGraph(), task.setup());
      Setup enough = gathering.forQuery(task.query());
      return new QueryTask(
          task.query(),
          new Recording(task.data().of(graph -> true).then(gathering.feed())),
          enough,
          task.warnings());
    }
  }
}
