package dev.mereo.sources.internal.plan;

import dev.mereo.Entailment;
import dev.mereo.base.internal.Progress;
import dev.mereo.entailment.internal.data.GraphMerge;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.PlainNames;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.graph.SpatialReasoner;
import dev.mereo.sources.internal.RemoteSource;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import dev.mereo.sources.internal.ValueBounds;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.vocabulary.RDFS;

/**
 * Fetches from all sources the triples that one query, check or pair of places needs. Any method
 * throws {@link InputException} if a source fails.
 */
public final class FederatedFetcher {
  /** The first try at a query with a limit fetches at least so many triples of each pattern. */
  private static final long LEAST_CAP = 50;

  private static final int GROWTH = 8;

  private final FetchCache fetched;
  private final ReasonerSetup setup;
  private final boolean readsAllTopology;

  /**
   * Fetches nothing yet.
   *
   * @param local the data that the sources are read together with
   * @param readsAllTopology whether a question about any place is to fetch all statements and
   *     geometries
   */
  public FederatedFetcher(
      List<RemoteSource> sources, Graph local, ReasonerSetup setup, boolean readsAllTopology) {
    Graph imported = setup.rules().imported();
    this.fetched =
        new FetchCache(
            sources, imported.isEmpty() ? local : new GraphMerge(List.of(local, imported)));
    this.setup = setup;
    this.readsAllTopology = readsAllTopology;
    Progress.stage("asking the sources");
  }

  /** What has been fetched, without the local data. */
  public TripleFeed feed() {
    return fetched.feed();
  }

  /** For a check, which names the places of its conflicts, or for all inferences, which do not. */
  public void forAllPlaces(boolean withLabels) {
    TopologyFetcher topologyFetcher = new PatternFetcher(fetched, setup, true).topologyFetcher();
    topologyFetcher.fetchAll();
    topologyFetcher.fetchHints();
    if (withLabels) {
      topologyFetcher.fetchLabels(List.of());
    }
  }

  /** For the relation of two places, each given as an IRI, a prefixed name or a label. */
  public void forPair(String first, String second, Prefixes prefixes) {
    TopologyFetcher topologyFetcher =
        new PatternFetcher(fetched, setup, readsAllTopology).topologyFetcher();
    TermDomain from = named(first, prefixes);
    TermDomain to = named(second, prefixes);
    if (from.isEmpty() || to.isEmpty()) {
      requireMaybeHidden(from.isEmpty() ? first : second);
      topologyFetcher.fetchAll();
    }
    topologyFetcher.fetchBetween(from, to);
    topologyFetcher.finish();
    // With no place in it, the cache would look like data that has nothing to relate.
    topologyFetcher.witnessPlace();
    topologyFetcher.fetchLabels(from.union(to).nodes());
  }

  private TermDomain named(String name, Prefixes prefixes) {
    TermDomain places =
        TermDomain.of(
                Stream.concat(Stream.of(name), prefixes.iris(name).stream())
                    .filter(PlainNames::isIri)
                    .map(NodeFactory::createURI)
                    .toList())
            .filter(fetched::witness);
    if (!places.isEmpty()) {
      return places;
    }
    String label = PlainNames.tidy(name);
    return TermDomain.of(
        fetched
            .get(
                TripleSelection.all(List.of(RDFS.Nodes.label)).withBounds(ValueBounds.spelt(label)))
            .stream()
            .filter(
                triple ->
                    triple.getObject().isLiteral()
                        && PlainNames.tidy(triple.getObject().getLiteralLexicalForm())
                            .equals(label))
            .map(Triple::getSubject)
            .toList());
  }

  /**
   * A place that no triple names can still be a file's blank node, or come from a rule or a
   * quotation.
   */
  private void requireMaybeHidden(String name) {
    if (!name.startsWith("_:")
        && setup.rules().rules().isEmpty()
        && !setup.configuration().reads(ReasonerConfiguration.Idiom.REIFICATION)) {
      throw new InputException(
          "unknown place "
              + name
              + ": give a full IRI, a prefixed name or a label that occurs in the data");
    }
  }

  /**
   * For a query. It gives the setup to answer with, which has less entailment if that is enough.
   */
  public ReasonerSetup forQuery(Query query) {
    if (!query.getGraphURIs().isEmpty() || !query.getNamedGraphURIs().isEmpty()) {
      throw new InputException(
          "a source is part of the default graph, so a query with FROM would leave it out");
    }
    ReasonerSetup stated =
        setup.with(setup.entailment() == Entailment.NONE ? Entailment.NONE : Entailment.RDFS);
    if (hasEnoughRows(query, stated)) {
      return stated;
    }
    PatternFetcher fetcher = new PatternFetcher(fetched, setup, readsAllTopology);
    new QueryWalk(fetcher, query).gather();
    fetcher.topologyFetcher().finish();
    return setup;
  }

  /**
   * Where any few rows will do, it fetches ever more until there are enough. Topology is left out
   * of that, because it must not be derived from part of what bears on a place.
   */
  private boolean hasEnoughRows(Query query, ReasonerSetup stated) {
    if (query.getQueryPattern() == null
        || query.isDescribeType()
        || query.hasOffset()
        || !setup.rules().rules().isEmpty()) {
      return false;
    }
    Op algebra = Algebra.compile(query);
    Op rows = algebra instanceof OpSlice slice && query.hasLimit() ? slice.getSubOp() : algebra;
    long wanted =
        Math.min(
            query.isAskType() ? 1 : Integer.MAX_VALUE,
            query.hasLimit() ? query.getLimit() : Integer.MAX_VALUE);
    if (wanted == Integer.MAX_VALUE || !AlgebraAnalysis.isMonotone(rows)) {
      return false;
    }
    PatternFetcher fetcher = new PatternFetcher(fetched, stated, false);
    for (long cap = Math.max(LEAST_CAP, wanted); ; cap *= GROWTH) {
      boolean isWhole = fetched.capped(cap, new QueryWalk(fetcher, query)::gather);
      QueryIterator found =
          Algebra.exec(
              new OpSlice(rows, 0, wanted), new SpatialReasoner(stated).bind(fetched.data()));
      boolean isEnough = Iter.count(found) == wanted;
      found.close();
      if (isEnough || isWhole) {
        return isEnough;
      }
    }
  }
}
