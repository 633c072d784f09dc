package dev.mereo.sources;

import dev.mereo.Mereo;
import dev.mereo.MereoException;
import dev.mereo.Options;
import dev.mereo.SpatialModel;
import dev.mereo.entailment.internal.data.GraphMerge;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.graph.SpatialReasoner;
import dev.mereo.sources.internal.AccessPolicy;
import dev.mereo.sources.internal.Credentials;
import dev.mereo.sources.internal.plan.FederatedFetcher;
import dev.mereo.sources.internal.wiring.Federation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.shared.PrefixMapping;

/**
 * Reads remote and legacy data sources together.
 *
 * <pre>{@code
 * try (Sources sources = Sources.open("https://example.org/sparql", "roads.r2rml.ttl")) {
 *   SpatialModel needed = sources.modelFor(query);
 *   ResultSet rows = QueryExecution.model(needed).query(query).select();
 * }
 * }</pre>
 *
 * <p>Any method, and any of a graph, throws {@link MereoException} if a source fails. The message
 * names the source. An instance is for one thread at a time, and for data that does not change
 * while it is open.
 */
public final class Sources implements AutoCloseable {
  private final Federation federation;
  private final List<Graph> dumps = new ArrayList<>();

  private Sources(Federation federation) {
    this.federation = federation;
  }

  /** Opens locations as {@code --source} takes them, with credentials from the environment. */
  public static Sources open(String... locations) {
    return open(List.of(locations), AccessPolicy.DEFAULT_TIMEOUT, AccessPolicy.DEFAULT_RETRIES);
  }

  /**
   * The same with other limits.
   *
   * @param timeout how long a source may stay silent, where zero is for ever
   * @param retries how often a request is repeated after a failure that may pass
   */
  public static Sources open(List<String> locations, Duration timeout, int retries) {
    if (timeout.isNegative() || retries < 0) {
      throw new IllegalArgumentException("a time-out or a number of retries must not be negative");
    }
    return open(
        locations,
        new AccessPolicy(timeout, retries, new Credentials(System.getenv()), request -> {}));
  }

  static Sources open(List<String> locations, AccessPolicy policy) {
    Sources sources = new Sources(new Federation(locations, policy));
    try {
      sources.dumps.addAll(sources.federation.readDumps());
    } catch (RuntimeException e) {
      sources.close();
      throw e;
    }
    return sources;
  }

  /** One read-only graph for each dump, interface, endpoint, database and service. */
  public List<Graph> graphs() {
    return Stream.concat(dumps.stream(), federation.sources().stream()).toList();
  }

  /** What one query needs, in memory. Over it, that query has the answer that it has over all. */
  public SpatialModel modelFor(Query query) {
    return modelFor(query, ModelFactory.createDefaultModel(), Options.defaults());
  }

  /** The same for the sources together with a model, which is not copied. */
  public SpatialModel modelFor(Query query, Model local, Options options) {
    return gather(local, options, (fetcher, setup) -> fetcher.forQuery(query));
  }

  /** All statements and geometries, in memory, to check them or to relate any places. */
  public SpatialModel topology() {
    return topology(ModelFactory.createDefaultModel(), Options.defaults());
  }

  /** The same for the sources together with a model, which is not copied. */
  public SpatialModel topology(Model local, Options options) {
    return gather(
        local,
        options,
        (fetcher, setup) -> {
          fetcher.forAllPlaces(/* withLabels= */ true);
          return setup;
        });
  }

  private SpatialModel gather(
      Model local,
      Options options,
      BiFunction<FederatedFetcher, ReasonerSetup, ReasonerSetup> question) {
    ReasonerSetup setup = ReasonerSetup.of(options, () -> Prefixes.of(local.getNsPrefixMap()));
    Graph own =
        local instanceof SpatialModel reasoned
            ? reasoned.getRawModel().getGraph()
            : local.getGraph();
    List<Graph> parts = new ArrayList<>(List.of(own));
    parts.addAll(dumps);
    FederatedFetcher fetcher =
        new FederatedFetcher(
            federation.sources(), new GraphMerge(List.copyOf(parts)), setup, false);
    ReasonerSetup used = question.apply(fetcher, setup);
    ProvenanceDataset fetched = new ProvenanceDataset(fetcher.feed());
    parts.add(fetched.dataset().getDefaultGraph());
    Graph all = new GraphMerge(parts);
    all.getPrefixMapping()
        .withDefaultMappings(
            PrefixMapping.Factory.create().setNsPrefixes(fetched.prefixes().unambiguous()));
    return Mereo.over(ModelFactory.createModelForGraph(new SpatialReasoner(used).bind(all)));
  }

  /** Closes the connections. The models that were given stay usable. */
  @Override
  public void close() {
    federation.close();
  }
}
