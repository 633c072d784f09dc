package dev.mereo.broker.internal.fetch;

import dev.mereo.Entailment;
import dev.mereo.Warning;
import dev.mereo.broker.internal.plan.SourcePlan;
import dev.mereo.entailment.internal.data.GraphMerge;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.files.FetchedDocument;
import dev.mereo.entailment.internal.files.FileSet;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.sources.internal.AccessPolicy;
import dev.mereo.sources.internal.RemoteSource;
import dev.mereo.sources.internal.plan.FederatedFetcher;
import dev.mereo.sources.internal.wiring.Federation;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;

/**
 * Fetches what a query needs. That is done before its first row, so a source that fails leaves no
 * answer. The local triples are left as they are, and are copied at most once.
 */
public final class QueryFetcher implements AutoCloseable {
  /** Dumps of a catalogue are read after the files, of which there are fewer than this. */
  private static final int LATER_FILES = 10_000_000;

  private final List<String> locations;
  private final Federation named;
  private final AccessPolicy policy;
  private final BiFunction<List<String>, List<FetchedDocument>, FileSet> reader;
  private final boolean readsAllTopology;

  /**
   * Opens the sources that are asked whatever a plan says.
   *
   * @param reader gives the triples of some files and dumps
   */
  public QueryFetcher(
      List<String> locations,
      AccessPolicy policy,
      BiFunction<List<String>, List<FetchedDocument>, FileSet> reader,
      boolean readsAllTopology) {
    this.locations = locations;
    this.named = new Federation(locations, policy);
    this.policy = policy;
    this.reader = reader;
    this.readsAllTopology = readsAllTopology;
  }

  /** Some files and the named dumps, with the prefixes of the other named sources too. */
  public ProvenanceDataset read(List<String> files) {
    ProvenanceDataset local = new ProvenanceDataset(reader.apply(files, named.dumps()));
    named.sharePrefixes(local.prefixes());
    return local;
  }

  /** Whether a named source is left to be asked after {@link #read}. */
  public boolean hasSources() {
    return !named.sources().isEmpty();
  }

  /** From the named sources. */
  public FetchedData fetch(Query query, ProvenanceDataset local, ReasonerSetup setup) {
    return hasSources()
        ? gather(query, List.of(local), named.sources(), setup, List.of())
        : new FetchedData(local, setup, List.of());
  }

  /** From those and the sources of a plan, each of which is asked for its own parts. */
  public FetchedData fetch(
      Query query, ProvenanceDataset local, ReasonerSetup setup, SourcePlan plan) {
    List<String> others =
        plan.locations().stream().filter(one -> !locations.contains(one)).toList();
    try (Federation chosen = new Federation(others, policy)) {
      for (String location : others) {
        chosen.sourcesAt(location).forEach(source -> plan.confine(location, source));
      }
      boolean infers = setup.entailment() != Entailment.NONE;
      TripleFeed added =
          TripleFeed.of("ontology", infers ? plan.axioms() : Graph.emptyGraph)
              .then(reader.apply(List.of(), chosen.dumps()).after(LATER_FILES));
      ReasonerSetup withInverses = setup.with(infers ? plan.rules() : List.of());
      List<RemoteSource> remote =
          Stream.concat(named.sources().stream(), chosen.sources().stream()).toList();
      return remote.isEmpty()
          ? new FetchedData(
              new ProvenanceDataset(all(local).then(added)), withInverses, plan.warnings())
          : gather(
              query,
              List.of(local, new ProvenanceDataset(added)),
              remote,
              withInverses,
              plan.warnings());
    }
  }

  private FetchedData gather(
      Query query,
      List<ProvenanceDataset> held,
      List<RemoteSource> remote,
      ReasonerSetup setup,
      List<Warning> warnings) {
    List<Graph> graphs = held.stream().map(part -> part.dataset().getDefaultGraph()).toList();
    FederatedFetcher fetcher =
        new FederatedFetcher(
            remote,
            graphs.size() == 1 ? graphs.get(0) : new GraphMerge(graphs),
            setup,
            readsAllTopology);
    ReasonerSetup enough = fetcher.forQuery(query);
    TripleFeed local = sink -> held.forEach(part -> all(part).sendTo(sink));
    return new FetchedData(new ProvenanceDataset(local.then(fetcher.feed())), enough, warnings);
  }

  private static TripleFeed all(ProvenanceDataset data) {
    return data.of(graph -> true);
  }

  @Override
  public void close() {
    named.close();
  }
}
