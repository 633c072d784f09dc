package dev.mereo.entailment.internal.graph;

import static dev.mereo.entailment.internal.data.GraphOperations.orAny;

import dev.mereo.Entailment;
import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.LazyValue;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.idioms.TripleLookup;
import dev.mereo.entailment.internal.rdfs.ComputedTriples;
import dev.mereo.entailment.internal.rdfs.InferenceStep;
import dev.mereo.entailment.internal.rdfs.RdfsGraph;
import dev.mereo.entailment.internal.rdfs.RdfsSchema;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.schema.PredicateSemantics;
import dev.mereo.entailment.internal.version.StatedGraph;
import dev.mereo.rewrite.internal.filters.IndexedGraph;
import dev.mereo.rewrite.internal.functions.LiteralIndex;
import dev.mereo.rewrite.internal.rules.RewriteRules;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.sparql.util.graph.GraphUtils;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.jspecify.annotations.Nullable;

/**
 * Presents a graph with all that it entails, for as long as it does not change. Nothing spatial is
 * worked out until a lookup needs it.
 */
public final class Snapshot extends GraphBase implements IndexedGraph {
  private final ReasonerSetup setup;
  private final StatedGraph stated;
  private final SnapshotCache cache;
  private final Optional<Consumer<Reasoning>> observer;
  private final LazyValue<SpatialTriples> spatial = new LazyValue<>();
  private final Optional<RuleDeductions> deductions;
  private final Graph entailed;
  private final Map<Node, Graph> sources = new ConcurrentHashMap<>();

  private Snapshot(
      ReasonerSetup setup,
      StatedGraph stated,
      SnapshotCache cache,
      Optional<RuleDeductions> deductions,
      Optional<Consumer<Reasoning>> observer) {
    this.setup = setup;
    this.stated = stated;
    this.cache = cache;
    this.deductions = deductions;
    this.observer = observer;
    if (setup.entailment() == Entailment.NONE) {
      entailed = stated.graph();
    } else {
      Graph stored = setup.withAxioms(stated.graph());
      entailed =
          new RdfsGraph(
              stored,
              schema(),
              setup.entailment() == Entailment.ALL ? new OnDemand() : ComputedTriples.NONE);
    }
  }

  /**
   * The graph as it is now, with what the user's rules add.
   *
   * @param observer is told of the spatial reasoning that answers rest on
   */
  static Snapshot of(
      ReasonerSetup setup,
      StatedGraph data,
      RecentVersions versions,
      Optional<Consumer<Reasoning>> observer) {
    SnapshotCache cache = SnapshotCache.of(data, versions);
    Graph imported = setup.rules().imported();
    StatedGraph stated =
        imported.isEmpty() ? data : data.with(StatedGraph.of("imported graph", imported));
    if (setup.rules().rules().isEmpty()) {
      return new Snapshot(setup, stated, cache, Optional.empty(), observer);
    }
    RuleDeductions deductions =
        cache.get(version -> version.deductions, () -> new RuleDeductions(setup, stated));
    observer.ifPresent(
        told ->
            deductions.version().spatial.ifMade().map(SpatialTriples::reasoning).ifPresent(told));
    return new Snapshot(
        setup,
        stated.with(deductions.asStated()),
        cache.with(deductions.version()),
        Optional.of(deductions),
        observer);
  }

  /** Triples that do not change, with no rules applied. */
  static Snapshot of(ReasonerSetup setup, StatedGraph stated, VersionState version) {
    return new Snapshot(
        setup, stated, SnapshotCache.of(version), Optional.empty(), Optional.empty());
  }

  SpatialTriples spatial() {
    return spatial.get(
        () -> {
          SpatialTriples triples = decided();
          observer.ifPresent(told -> told.accept(triples.reasoning()));
          return triples;
        });
  }

  private SpatialTriples decided() {
    ReasonerConfiguration configuration = setup.configuration();
    return cache.get(
        version -> version.spatial,
        () ->
            revised()
                .orElseGet(
                    () ->
                        new SpatialTriples(
                            Reasoning.of(stated.feed(), configuration),
                            configuration.literals(),
                            RewriteRules::standard)));
  }

  private Optional<SpatialTriples> revised() {
    return cache.origins().stream()
        .flatMap(
            origin ->
                origin
                    .version()
                    .spatial
                    .ifMade()
                    .flatMap(earlier -> earlier.revise(stated.graph(), origin.difference()))
                    .stream())
        .findFirst();
  }

  public PredicateSemantics predicates() {
    return new PredicateSemantics(TripleLookup.in(stated.graph()), schema(), setup.configuration());
  }

  /** Whether rules or imports add nothing to the graph that this was made from. */
  public boolean isAsStored() {
    return deductions.isEmpty() && setup.rules().imported().isEmpty();
  }

  /** Reading the schema again costs less than a scan to tell whether it has changed. */
  private RdfsSchema schema() {
    Supplier<RdfsSchema> read = () -> setup.schemaOf(setup.withAxioms(stated.graph()));
    return cache.isCheap() ? cache.get(version -> version.schema, read) : read.get();
  }

  /** The stated triples, and what the user's rules add. */
  public Graph stated() {
    return stated.graph();
  }

  /** Whether the stated triples are sure to be all that match a pattern with a given predicate. */
  public boolean isOnlyStated(Triple pattern) {
    return !(entailed instanceof RdfsGraph rdfs)
        || (rdfs.isOnlyStored(pattern)
            && !setup.axioms().contains(Node.ANY, pattern.getPredicate(), Node.ANY));
  }

  /** Every subject and object, each once. */
  public Iterator<Node> nodes() {
    return entailed instanceof RdfsGraph rdfs ? rdfs.nodes() : GraphUtils.allNodes(entailed);
  }

  /** The triples about a subject, but not those that only say what it is disjoint from. */
  public Iter<Triple> describe(Node subject) {
    return Iter.iter(
        entailed instanceof RdfsGraph rdfs
            ? rdfs.about(subject, predicate -> !SpatialTriples.isDisjointness(predicate))
            : entailed.find(subject, Node.ANY, Node.ANY));
  }

  public Reasoning reasoning() {
    return decided().reasoning();
  }

  void prepare() {
    if (setup.entailment() == Entailment.ALL) {
      spatial().prepare();
    }
  }

  /** Also builds what the first change would. */
  public void prepareForChanges() {
    if (setup.entailment() == Entailment.ALL) {
      reasoning().prepareToRevise();
      spatial().prepare();
    }
  }

  /** What the user's rules added. */
  Graph deduced() {
    return deductions.map(some -> some.asStated().graph()).orElse(Graph.emptyGraph);
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    return graphBaseFind(pattern.getSubject(), pattern.getPredicate(), pattern.getObject());
  }

  /**
   * Jena's GeoSPARQL module gives geometry literals values, by which some graphs match. The index
   * looks each literal up, and must not find it again under an equal one.
   */
  @Override
  protected ExtendedIterator<Triple> graphBaseFind(
      Node subject, Node predicate, @Nullable Node object) {
    Cancellation.check();
    ExtendedIterator<Triple> matches =
        WrappedIterator.createNoRemove(
            sourceOf(predicate).find(orAny(subject), predicate, orAny(object)));
    return object != null
            && object.isLiteral()
            && object.getLiteralDatatypeURI().startsWith(TopologicalProperty.NAMESPACE)
        ? matches.filterKeep(triple -> triple.getObject().equals(object))
        : matches;
  }

  /** A join or a path looks one predicate up again and again, and most need no reasoning. */
  private Graph sourceOf(@Nullable Node predicate) {
    return predicate == null || !predicate.isURI()
        ? entailed
        : sources.computeIfAbsent(
            predicate,
            some ->
                isOnlyStated(Triple.create(Node.ANY, some, Node.ANY)) ? stated.graph() : entailed);
  }

  @Override
  public boolean canIndex(Node predicate) {
    return !(entailed instanceof RdfsGraph rdfs && rdfs.isComputed(predicate));
  }

  @Override
  public LiteralIndex objectsOf(Node predicate) {
    return cache.get(
        version -> version.indexes.computeIfAbsent(predicate, unused -> new LazyValue<>()),
        () ->
            extendIndex(predicate)
                .orElseGet(
                    () ->
                        new LiteralIndex(
                            setup.configuration().literals(),
                            find(Node.ANY, predicate, Node.ANY)
                                .mapWith(Triple::getObject)
                                .toSet())));
  }

  /** An index may offer literals that are gone, so an earlier one only needs the new ones. */
  private Optional<LiteralIndex> extendIndex(Node predicate) {
    RdfsSchema schema = schema();
    return cache.origins().stream()
        .filter(
            origin ->
                origin.difference().stream()
                    .noneMatch(triple -> schema.isAxiom(triple.getPredicate())))
        .flatMap(
            origin ->
                Optional.ofNullable(origin.version().indexes.get(predicate))
                    .flatMap(LazyValue::ifMade)
                    .flatMap(
                        index ->
                            index.with(
                                origin.difference().stream().map(Triple::getObject).toList()))
                    .stream())
        .findFirst();
  }

  /** The last step to a triple, or none if it is stated or does not hold. */
  Optional<InferenceStep> explain(Triple triple) {
    Optional<InferenceStep> deduced = deductions.flatMap(some -> some.explain(triple));
    if (deduced.isPresent()
        || stated.graph().contains(triple)
        || !(entailed instanceof RdfsGraph rdfs)) {
      return deduced;
    }
    if (setup.axioms().contains(triple)) {
      return Optional.of(
          new InferenceStep(
              RdfsSchema.BUILT_IN.contains(triple) ? "built-in" : "mapping", List.of()));
    }
    return (rdfs.isComputed(triple.getPredicate())
            ? decided().explain(triple)
            : Optional.<InferenceStep>empty())
        .or(() -> rdfs.explain(triple));
  }

  private final class OnDemand implements ComputedTriples {
    @Override
    public Set<Node> predicates() {
      return SpatialTriples.PROPERTIES.keySet();
    }

    @Override
    public Iterator<Node> nodes() {
      return spatial().nodes();
    }

    @Override
    public Iterator<Triple> find(Node subject, Node predicate, Node object) {
      return spatial().find(subject, predicate, object);
    }
  }
}
