package dev.mereo.broker;

import dev.mereo.MereoException;
import dev.mereo.Options;
import dev.mereo.broker.internal.fetch.LocalData;
import dev.mereo.broker.internal.plan.SourceCatalogue;
import dev.mereo.broker.internal.plan.SourcePlan;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.sources.internal.AccessPolicy;
import dev.mereo.sources.internal.ConfigurationFile;
import dev.mereo.sources.internal.Credentials;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.Query;

/**
 * Chooses, from a catalogue of sources, those that can help with a query, and reasons over what
 * they give. The catalogue describes each source by the queries that it can answer.
 *
 * <pre>{@code
 * Broker broker = Broker.read(Path.of("catalog.ttl"), Path.of("ontology.ttl"));
 * QueryAnswer answer = broker.plan(query).fetch();
 * try (QueryExecution execution = answer.execution()) {
 *   ResultSetFormatter.out(execution.execSelect());
 * }
 * }</pre>
 *
 * <p>Only {@link QueryPlan#fetch} contacts a source. Each {@code with} method gives a changed copy.
 * A broker, its copies and their plans are for one thread at a time.
 */
public final class Broker {
  private final SourceCatalogue catalogue;
  private final Options options;
  private final boolean prunes;
  private final AccessPolicy policy;

  private Broker(SourceCatalogue catalogue, Options options, boolean prunes, AccessPolicy policy) {
    this.catalogue = catalogue;
    this.options = options;
    this.prunes = prunes;
    this.policy = policy;
  }

  /**
   * Reads a catalogue.
   *
   * @param ontologies files in any syntax of RDF or OWL, whose facts are part of the data too
   * @throws MereoException if a file cannot be read, or the catalogue is faulty
   */
  public static Broker read(Path catalogue, Path... ontologies) {
    return read(List.of(catalogue), LocalData.read(ontologies));
  }

  /**
   * Reads several files as one catalogue, under the triples that a dataset states now.
   *
   * @throws MereoException if a file cannot be read, or the catalogue is faulty
   */
  public static Broker read(List<Path> catalogues, Dataset ontology) {
    return read(catalogues, LocalData.of(ontology));
  }

  private static Broker read(List<Path> catalogues, ProvenanceDataset ontology) {
    List<ConfigurationFile> files =
        catalogues.stream().map(file -> new ConfigurationFile(file.toString())).toList();
    return new Broker(
        new SourceCatalogue(files, ontology),
        Options.defaults(),
        true,
        policy(AccessPolicy.DEFAULT_TIMEOUT, AccessPolicy.DEFAULT_RETRIES));
  }

  private static AccessPolicy policy(Duration timeout, int retries) {
    return new AccessPolicy(timeout, retries, new Credentials(System.getenv()), request -> {});
  }

  /** How the fetched data is reasoned over. */
  public Broker withOptions(Options reasoning) {
    return new Broker(catalogue, Objects.requireNonNull(reasoning), prunes, policy);
  }

  /**
   * Whether a pattern is asked only of the sources that have the largest part of the query around
   * it, as by default, or of every source that may have a match.
   */
  public Broker withPruning(boolean isPruned) {
    return new Broker(catalogue, options, isPruned, policy);
  }

  /**
   * How long a source is waited for. Credentials come from the environment, as for {@link
   * dev.mereo.sources.Sources}.
   *
   * @param timeout how long it may stay silent, where zero is for ever; by default a minute
   * @param retries how often a request is repeated after a failure that may pass; by default 3
   * @throws IllegalArgumentException if either is negative
   */
  public Broker withSourceLimits(Duration timeout, int retries) {
    if (timeout.isNegative() || retries < 0) {
      throw new IllegalArgumentException("a time-out or a number of retries must not be negative");
    }
    return new Broker(catalogue, options, prunes, policy(timeout, retries));
  }

  /**
   * Chooses the sources for a query, which must not change afterwards.
   *
   * @throws MereoException if a rule file of the options cannot be used
   */
  public QueryPlan plan(Query query) {
    ReasonerSetup setup = ReasonerSetup.of(options, catalogue.ontology()::prefixes);
    SourcePlan plan = new SourcePlan(catalogue, query, setup, prunes, /* hasOtherSources= */ false);
    return new QueryPlan(query, plan, catalogue.ontology(), setup, policy);
  }

  /** The catalogue's queries in their order of containment, widest first, in Graphviz's DOT. */
  public String latticeAsDot() {
    return catalogue.asDot();
  }
}
