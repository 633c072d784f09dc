package dev.mereo.entailment.internal.reasoning;

import dev.mereo.Warning;
import dev.mereo.base.internal.Cancellation;
import dev.mereo.base.internal.Progress;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.EncodedGraphEdit;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.LazyValue;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.explain.PairExplanation;
import dev.mereo.entailment.internal.explain.PlaceLookup;
import dev.mereo.entailment.internal.inference.QueryNetworks;
import dev.mereo.entailment.internal.inference.TripleListing;
import dev.mereo.entailment.internal.lint.ContainmentCycles;
import dev.mereo.entailment.internal.lint.DataSummary;
import dev.mereo.entailment.internal.lint.IndirectNearMisses;
import dev.mereo.entailment.internal.lint.MissingMembers;
import dev.mereo.entailment.internal.lint.VocabularyHints;
import dev.mereo.entailment.internal.network.CheckedStatements;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.owl.OwlView;
import dev.mereo.entailment.internal.places.GeometryTriples;
import dev.mereo.entailment.internal.places.PlaceDescription;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.places.ReadAhead;
import dev.mereo.entailment.internal.repair.RedundancySearch;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import dev.mereo.entailment.internal.report.PairAnswer;
import dev.mereo.entailment.internal.report.RedundantStatements;
import dev.mereo.entailment.internal.report.SuggestedRepair;
import dev.mereo.entailment.internal.schema.DataChange;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Answers the questions about one version of some data, with one method for each command. A change
 * gives another, at the cost of what it touches. Safe for concurrent use.
 */
public final class Reasoning {
  private static final System.Logger LOG = System.getLogger(Reasoning.class.getName());

  private final CheckedStatements checked;
  private final TopologyNetworks topology;
  private final EncodedGraph graph;
  private final StatementTable statements;
  private final Ontology ontology;
  private final Places places;
  private final ConflictList conflicts;

  /** The places that were read again for this version, unless all were. */
  private final Optional<IntSet> scope;

  // Each is made on first use. A check needs no networks, and a query no words.
  private final LazyValue<VocabularyHints> hints = new LazyValue<>();
  private final LazyValue<QueryNetworks> networks = new LazyValue<>();

  private Reasoning(CheckedStatements checked, TopologyNetworks topology, Optional<IntSet> scope) {
    this.checked = checked;
    this.topology = topology;
    this.scope = scope;
    graph = topology.graph();
    statements = topology.statements();
    ontology = topology.ontology();
    places = topology.places();
    conflicts = new ConflictList(checked, topology);
  }

  private static Reasoning of(DataVersion data) {
    CheckedStatements checked = CheckedStatements.of(data);
    return new Reasoning(checked, new TopologyNetworks(checked), Optional.empty());
  }

  /**
   * Reads and decides the data.
   *
   * @throws InputException if a source is malformed
   */
  public static Reasoning of(TripleFeed feed, ReasonerConfiguration configuration) {
    try (ReadAhead ahead = new ReadAhead(feed, configuration.literals())) {
      return of(DataVersion.read(ahead, configuration));
    }
  }

  /**
   * The reasoning over a later or earlier state of the graph that this one was read from. There is
   * none if the change can bear on all places. At the level {@code DEBUG}, the log says why.
   *
   * @param difference at least the triples in which the two states differ
   */
  public Optional<Reasoning> revise(
      Graph graph, Set<Triple> difference, Map<String, String> prefixes) {
    return follow(() -> DataChange.to(checked.data(), graph, difference, prefixes));
  }

  /** The reasoning over the same data without some triples. */
  Reasoning without(IntCollection triples) {
    return follow(() -> DataChange.without(checked.data(), triples))
        .orElseGet(() -> recompute(graph, triples));
  }

  /** A full recomputation over a part of the same data, without some triples. */
  Reasoning recompute(EncodedGraph some, IntCollection removed) {
    return of(
        DataVersion.of(
            new EncodedGraphEdit(some).remove(removed).graph(), checked.data().configuration()));
  }

  private Optional<Reasoning> follow(Supplier<DataChange> step) {
    try {
      DataChange change = step.get();
      CheckedStatements.Revised revised = checked.after(change);
      return Optional.of(
          new Reasoning(
              revised.checked(), topology.after(change, revised), Optional.of(revised.scope())));
    } catch (FullRecomputationRequired e) {
      LOG.log(System.Logger.Level.DEBUG, "reasoning afresh, because {0}", e.getMessage());
      return Optional.empty();
    }
  }

  /** The places whose geometries may differ from the version that this was revised from. */
  public Optional<IntSet> rereadPlaces() {
    return scope;
  }

  /** Builds now the tables that the first question and the first change would. */
  public void prepareToRevise() {
    List<Runnable> work =
        List.of(
            topology.decided()::prepareToRevise,
            () -> {
              checked.data().prepareToRevise();
              places.geometries().prepare();
            });
    Cancellation.mapInParallel(
        work,
        each -> {
          each.run();
          return each;
        });
  }

  private boolean lacksLiterals() {
    return graph
        .triples()
        .withPredicates(ontology.geometries().serialisations(), /* withLiteral= */ true)
        .isEmpty();
  }

  /**
   * Refuses data that has neither a topological statement nor a geometry.
   *
   * @throws InputException if so
   */
  public void requirePlaces() {
    if (statements.areAbsent() && lacksLiterals()) {
      throw hints().nothingToCheck();
    }
  }

  /**
   * Why the data cannot pass a check, if it has no places, or has only geometries and seems to have
   * statements in another vocabulary.
   */
  public Optional<InputException> nothingToCheck() {
    return statements.areAbsent() && (lacksLiterals() || (isConsistent() && hints().looksSpatial()))
        ? Optional.of(hints().nothingToCheck())
        : Optional.empty();
  }

  /**
   * Refuses to pass data that has {@linkplain #nothingToCheck nothing to check}.
   *
   * @throws InputException if so
   */
  public void requireSomethingToCheck() {
    Optional<InputException> refusal = nothingToCheck();
    if (refusal.isPresent()) {
      throw refusal.get();
    }
  }

  private VocabularyHints hints() {
    return hints.get(
        () -> new VocabularyHints(graph, ontology, statements, checked.data().configuration()));
  }

  public QueryNetworks networks() {
    return networks.get(() -> new QueryNetworks(topology));
  }

  /**
   * Some nodes as places, for data that has all that describes them and no statement.
   *
   * @throws FullRecomputationRequired if a description each is not enough
   */
  public List<PlaceDescription> descriptions(Collection<Node> nodes) {
    FullRecomputationRequired.unless(places.usesAllGeometries(), "a geometry has no usable shape");
    return nodes.stream().map(this::description).toList();
  }

  /** The dimension and geometry of a node. */
  public PlaceDescription description(Node node) {
    int term = graph.terms().find(node);
    return term == TermDictionary.NONE ? PlaceDescription.unknown(node) : places.description(term);
  }

  public OwlView owl() {
    return new OwlView(graph, ontology, statements, checked.data().configuration());
  }

  public GeometryTriples geometries() {
    return places.geometryTriples();
  }

  /** The prefixes that the data binds to one namespace only. */
  public Map<String, String> prefixes() {
    return graph.prefixes().unambiguous();
  }

  public int placeCount() {
    return places.listed().cardinality();
  }

  public int statementCount() {
    return statements.count();
  }

  /** The number of usable geometries. */
  public int geometryCount() {
    return places.geometries().count();
  }

  /** Whether there is no conflict, which after a change is quicker to tell than their number. */
  public boolean isConsistent() {
    return topology.decided().isConsistent()
        && checked.findings().subjectsOfConflicts().findAny().isEmpty();
  }

  public int conflictCount() {
    return conflicts.size();
  }

  /**
   * The conflicts, except those that this shares with another version because an incremental update
   * carried them over.
   */
  public List<ExplainedConflict> conflictsNotIn(Reasoning other) {
    return conflicts.notIn(other.conflicts);
  }

  /** Whether a triple is a statement from which nothing is derived, because it is in a conflict. */
  public boolean isExcluded(Triple triple) {
    int statement = statements.find(triple);
    return statement >= 0 && topology.isExcluded(statement);
  }

  /** The conflicts that need no reasoning, then the others, each put into words as it is taken. */
  public Stream<ExplainedConflict> conflicts() {
    return IntStream.range(0, conflictCount()).mapToObj(this::conflict);
  }

  /** The conflict at a position among the {@link #conflicts}. */
  public ExplainedConflict conflict(int position) {
    return conflicts.get(position);
  }

  /** The numbers of the triples of each conflict. */
  List<int[]> conflictsAsNumbers() {
    return conflicts.asNumbers();
  }

  /** What to remove. It costs at least one more check of the data, unless that is consistent. */
  public SuggestedRepair repair() {
    Progress.stage("looking for a repair");
    return conflictCount() == 0 ? SuggestedRepair.NONE : new RepairSearch(this, topology).run();
  }

  /** Stated triples that can all be dropped, because the other statements entail them. */
  public RedundantStatements redundant() {
    Progress.stage("finding redundant statements");
    return new RedundantStatements(graph, statements, new RedundancySearch(topology).run());
  }

  public DataSummary dataSummary() {
    return new DataSummary(topology);
  }

  public List<Warning> warnings() {
    return Stream.of(
            graph.warnings(),
            hints().warnings(),
            owl().ignored().warnings(),
            checked.findings().warnings(),
            IndirectNearMisses.warnings(topology),
            new ContainmentCycles(topology).warnings(),
            new MissingMembers(topology).warnings(),
            isConsistent() ? List.<Warning>of() : dataSummary().doubtfulMappings())
        .flatMap(List::stream)
        .toList();
  }

  /** The warnings, and those that say why an answer may be incomplete. */
  public List<Warning> warningsForAnswers() {
    return Stream.concat(
            warnings().stream(),
            Incompleteness.warnings(
                statements.areAbsent() && hints().looksSpatial(), conflictCount())
                .stream())
        .toList();
  }

  /**
   * Relates two places, each given as an IRI or a prefixed name.
   *
   * @throws InputException if either is not in the data
   */
  public PairAnswer relate(String first, String second) {
    return new PairExplanation(
            networks(), PlaceLookup.find(graph, first), PlaceLookup.find(graph, second))
        .answer();
  }

  /** The minimal label of two regions, with no justification. It is empty for other places. */
  public Relation relation(Node first, Node second) {
    int from = graph.terms().find(first);
    int to = graph.terms().find(second);
    if (IntStream.of(from, to)
        .anyMatch(p -> p != TermDictionary.NONE && topology.dimension(p) != DimensionType.REGION)) {
      return Relation.EMPTY;
    }
    if (from == TermDictionary.NONE || to == TermDictionary.NONE) {
      return first.equals(second) ? Relation.IDENTITY : Relation.UNIVERSAL;
    }
    return Rcc8Encoding.combine(
        networks().relation(Rcc8Encoding.INTERIORS, from, to),
        networks().relation(Rcc8Encoding.INCLUSIONS, from, to),
        DimensionType.REGION,
        DimensionType.REGION);
  }

  /** The same, but absent unless both are regions of the data. */
  public Optional<Relation> possibleRelations(Node first, Node second) {
    return Stream.of(first, second)
            .anyMatch(node -> graph.terms().find(node) == TermDictionary.NONE)
        ? Optional.empty()
        : Optional.of(relation(first, second)).filter(relation -> !relation.isEmpty());
  }

  /** Relates two nodes, if both are in the data. */
  public Optional<PairAnswer> relate(Node first, Node second) {
    int from = graph.terms().find(first);
    int to = graph.terms().find(second);
    return from == TermDictionary.NONE || to == TermDictionary.NONE
        ? Optional.empty()
        : Optional.of(new PairExplanation(networks(), from, to).answer());
  }

  /**
   * Streams the stated and entailed triples with the wanted properties between distinct places,
   * each once, ordered by subject and then object. Only one subject's triples are held at a time.
   */
  public void infer(Set<TopologicalProperty> wanted, Consumer<Triple> sink) {
    Progress inferring = Progress.stage("inferring", "triples");
    new TripleListing(networks()).stream(wanted, sink.andThen(triple -> inferring.advance()));
  }
}
