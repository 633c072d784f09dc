package dev.mereo.broker.internal.fetch;

import dev.mereo.Entailment;
import dev.mereo.Warning;
import dev.mereo.broker.internal.plan.Plan;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.Merge;
import dev.mereo.entailment.internal.data.Recording;
import dev.mereo.entailment.internal.files.Download;
import dev.mereo.entailment.internal.files.FileSet;
import dev.mereo.entailment.internal.graph.Setup;
import dev.mereo.sources.internal.Policy;
import dev.mereo.sources.internal.Source;
import dev.mereo.sources.internal.plan.Gathering;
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
  private final Policy policy;
  private final BiFunction<List<String>, List<Download>, FileSet> reader;
  private final boolean readsAllTopology;

  /**
   * Opens the sources that are asked whatever a plan says.
   *
   * @param reader gives the triples of some files and dumps
   */
  public QueryFetcher(
      List<String> locations,
      Policy policy,
      BiFunction<List<String>, List<Download>, FileSet> reader,
      boolean readsAllTopology) {
    this.locations = locations;
    this.named = new Federation(locations, policy);
    this.policy = policy;
    this.reader = reader;
    this.readsAllTopology = readsAllTopology;
  }

  /** Some files and the named dumps, with the prefixes of the other named sources too. */
  public Recording read(List<String> files) {
    Recording local = new Recording(reader.apply(files, named.dumps()));
    named.sharePrefixes(local.prefixes());
    return local;
  }

  /** Whether a named source is left to be asked after {@link #read}. */
  public boolean hasSources() {
    return !named.sources().isEmpty();
  }

  /** From the named sources. */
  public FetchedData fetch(Query query, Recording local, Setup setup) {
    return hasSources()
        ? gather(query, List.of(local), named.sources(), setup, List.of())
        : new FetchedData(local, setup, List.of());
  }

  /** From those and the sources of a plan, each of which is asked for its own parts. */
  public FetchedData fetch(Query query, Recording local, Setup setup, Plan plan) {
    List<String> others =
        plan.locations().stream().filter(one -> !locations.contains(one)).toList();
    try (Federation chosen = new Federation(others, policy)) {
      for (String location : others) {
        chosen.sourcesAt(location).forEach(source -> plan.confine(location, source));
      }
      boolean infers = setup.entailment() != Entailment.NONE;
      Feed added =
          Feed.of("ontology", infers ? plan.axioms() : Graph.emptyGraph)
              .then(reader.apply(List.of(), chosen.dumps()).after(LATER_FILES));
      Setup withInverses = setup.with(infers ? plan.rules() : List.of());
      List<Source> remote =
          Stream.concat(named.sources().stream(), chosen.sources().stream()).toList();
      return remote.isEmpty()
          ? new FetchedData(new Recording(all(local).then(added)), withInverses, plan.warnings())
          : gather(
              query, List.of(local, new Recording(added)), remote, withInverses, plan.warnings());
    }
  }

  private FetchedData gather(
      Query query, List<Recording> held, List<Source> remote, Setup setup, List<Warning> warnings) {
    List<Graph> graphs = held.stream().map(part -> part.dataset().getDefaultGraph()).toList();
    Gathering gathering =
        new Gathering(
            remote,
            graphs.size() == 1 ? graphs.get(0) : new Merge(graphs),
            setup,
            readsAllTopology);
    Setup enough = gathering.forQuery(query);
    Feed local = sink -> held.forEach(part -> all(part).sendTo(sink));
    return new FetchedData(new Recording(local.then(gathering.feed())), enough, warnings);
  }

  private static Feed all(Recording data) {
    return data.of(graph -> true);
  }

  @Override
  public void close() {
    named.close();
  }
}
