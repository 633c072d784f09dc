package dev.mereo.entailment.internal;

import dev.mereo.Warning;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Cancellation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Progress;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Edit;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.Once;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.entailment.internal.idioms.OwlView;
import dev.mereo.entailment.internal.places.Geometries;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.places.ReadAhead;
import dev.mereo.entailment.internal.places.Site;
import dev.mereo.entailment.internal.report.Answer;
import dev.mereo.entailment.internal.report.Conflict;
import dev.mereo.entailment.internal.report.Redundant;
import dev.mereo.entailment.internal.report.Repair;
import dev.mereo.entailment.internal.schema.DataChange;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.Hints;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.reasoner.internal.NotLocal;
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
 * The questions that can be put to one version of some data: one method for each command. A change
 * gives another, at the cost of what it touches. Safe for concurrent use.
 */
public final class Reasoning {
  private static final System.Logger LOG = System.getLogger(Reasoning.class.getName());

  private final ScreenedData screen;
  private final Topology topology;
  private final Corpus corpus;
  private final Statements statements;
  private final Ontology ontology;
  private final Places places;

  /** The places that were read again for this version, unless all were. */
  private final Optional<IntSet> scope;

  // Each is made on first use. A check needs no networks, and a query no words.
  private final Once<Hints> hints = new Once<>();
  private final Once<Networks> networks = new Once<>();
  private final Once<List<Conflict>> direct = new Once<>();
  private final Once<List<Topology.Cycle>> cycles = new Once<>();

  private Reasoning(ScreenedData screen, Topology topology, Optional<IntSet> scope) {
    this.screen = screen;
    this.topology = topology;
    this.scope = scope;
    corpus = topology.corpus();
    statements = topology.statements();
    ontology = topology.ontology();
    places = topology.places();
  }

  private static Reasoning of(DataVersion data) {
    ScreenedData screen = ScreenedData.of(data);
    return new Reasoning(screen, new Topology(screen), Optional.empty());
  }

  /**
   * Reads and decides the data.
   *
   * @throws InputException if a source is malformed
   */
  public static Reasoning of(Feed feed, Interpretation how) {
    try (ReadAhead ahead = new ReadAhead(feed, how.literals())) {
      return of(DataVersion.read(ahead, how));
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
    return follow(() -> DataChange.to(screen.data(), graph, difference, prefixes));
  }

  /** The reasoning over the same data without some triples. */
  Reasoning without(IntCollection triples) {
    return follow(() -> DataChange.without(screen.data(), triples))
        .orElseGet(() -> afresh(corpus, triples));
  }

  /** The reasoning over some of the same data, from the start and without some triples. */
  Reasoning afresh(Corpus some, IntCollection removed) {
    return of(DataVersion.of(new Edit(some).remove(removed).corpus(), screen.data().how()));
  }

  private Optional<Reasoning> follow(Supplier<DataChange> step) {
    try {
      DataChange change = step.get();
      ScreenedData.Revised revised = screen.after(change);
      return Optional.of(
          new Reasoning(
              revised.screen(), topology.after(change, revised), Optional.of(revised.scope())));
    } catch (NotLocal e) {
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
            topology.verdict()::prepareToRevise,
            () -> {
              screen.data().prepareToRevise();
              places.shapes().prepare();
            });
    Cancellation.mapInParallel(
        work,
        each -> {
          each.run();
          return each;
        });
  }

  private boolean lacksLiterals() {
    return corpus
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

  private Hints hints() {
    return hints.get(() -> new Hints(corpus, ontology, statements, screen.data().how()));
  }

  public Networks networks() {
    return networks.get(() -> new Networks(topology));
  }

  /**
   * Some nodes as places, for data that has all that describes them and no statement.
   *
   * @throws NotLocal if they need more than a site each
   */
  public List<Site> sites(Collection<Node> nodes) {
    NotLocal.unless(places.usesAllShapes(), "a geometry has no usable shape");
    return nodes.stream().map(this::site).toList();
  }

  /** The kind and shape of a node. */
  public Site site(Node node) {
    int term = corpus.terms().find(node);
    return term == Terms.NONE ? Site.unknown(node) : places.site(term);
  }

  public OwlView owl() {
    return new OwlView(corpus, ontology, statements, screen.data().how());
  }

  public Geometries geometries() {
    return places.geometries();
  }

  /** The prefixes that the data binds to one namespace only. */
  public Map<String, String> prefixes() {
    return corpus.prefixes().unambiguous();
  }

  public int placeCount() {
    return places.listed().cardinality();
  }

  public int statementCount() {
    return statements.count();
  }

  /** The number of usable geometries. */
  public int geometryCount() {
    return places.shapes().count();
  }

  /** Whether there is no conflict, which after a change is quicker to tell than their number. */
  public boolean isConsistent() {
    return topology.verdict().isConsistent()
        && screen.findings().subjectsOfConflicts().findAny().isEmpty();
  }

  public int conflictCount() {
    return direct().size() + cycles().size();
  }

  private List<Conflict> direct() {
    return direct.get(screen.findings()::conflicts);
  }

  private List<Topology.Cycle> cycles() {
    return cycles.get(topology::cycles);
  }

  /**
   * The conflicts but for those that a revision has carried over from or to another version, and
   * which that therefore has too.
   */
  public List<Conflict> conflictsNotIn(Reasoning other) {
    return Stream.concat(
            screen.findings().conflictsNotIn(other.screen.findings()).stream(),
            topology.cyclesNotIn(other.topology).stream().map(this::inWords))
        .toList();
  }

  /** Whether a triple is a statement from which nothing is derived, because it is in a conflict. */
  public boolean isDisputed(Triple triple) {
    int statement = statements.find(triple);
    return statement >= 0 && topology.isDisputed(statement);
  }

  /** The conflicts that need no reasoning, then the others, each put into words as it is taken. */
  public Stream<Conflict> conflicts() {
    return IntStream.range(0, conflictCount()).mapToObj(this::conflict);
  }

  /** The conflict at a position among the {@link #conflicts}. */
  public Conflict conflict(int position) {
    int first = direct().size();
    return position < first ? direct().get(position) : inWords(cycles().get(position - first));
  }

  private Conflict inWords(Topology.Cycle cycle) {
    return topology.wordings().of(cycle, () -> Explainer.conflict(topology, cycle));
  }

  /** The numbers of the triples of each conflict. */
  List<int[]> conflictsAsNumbers() {
    return Stream.concat(
            direct().stream().map(conflict -> corpus.premises().removable(conflict.statements())),
            cycles().stream().map(cycle -> Explainer.triples(topology, cycle)))
        .toList();
  }

  /** What to remove. It costs at least one more check of the data, unless that is consistent. */
  public Repair repair() {
    Progress.stage("looking for a repair");
    return conflictCount() == 0 ? Repair.NONE : new RepairSearch(this, topology).run();
  }

  /** Stated triples that can all be dropped, because the other statements entail them. */
  public Redundant redundant() {
    Progress.stage("finding redundant statements");
    return new Redundant(corpus, statements, new Reduction(topology).run());
  }

  public Inventory inventory() {
    return new Inventory(topology);
  }

  public List<Warning> warnings() {
    return Stream.of(
            corpus.warnings(),
            hints().warnings(),
            owl().ignored().warnings(),
            screen.findings().warnings(),
            IndirectNearMisses.warnings(topology),
            new ContainmentCycles(topology).warnings(),
            new Omissions(topology).warnings(),
            isConsistent() ? List.<Warning>of() : inventory().doubtfulMappings())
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
  public Answer relate(String first, String second) {
    return new PairQuestion(
            networks(), PlaceLookup.find(corpus, first), PlaceLookup.find(corpus, second))
        .answer();
  }

  /** The tightest relation of two regions, with no proof. It is empty for other places. */
  public Relation relation(Node first, Node second) {
    int from = corpus.terms().find(first);
    int to = corpus.terms().find(second);
    if (IntStream.of(from, to).anyMatch(p -> p != Terms.NONE && topology.kind(p) != Kind.REGION)) {
      return Relation.EMPTY;
    }
    if (from == Terms.NONE || to == Terms.NONE) {
      return first.equals(second) ? Relation.IDENTITY : Relation.UNIVERSAL;
    }
    return Reading.combine(
        networks().relation(Reading.INTERIORS, from, to),
        networks().relation(Reading.INCLUSIONS, from, to),
        Kind.REGION,
        Kind.REGION);
  }

  /** The same, but absent unless both are regions of the data. */
  public Optional<Relation> possibleRelations(Node first, Node second) {
    return Stream.of(first, second).anyMatch(node -> corpus.terms().find(node) == Terms.NONE)
        ? Optional.empty()
        : Optional.of(relation(first, second)).filter(relation -> !relation.isEmpty());
  }

  /** Relates two nodes, if both are in the data. */
  public Optional<Answer> relate(Node first, Node second) {
    int from = corpus.terms().find(first);
    int to = corpus.terms().find(second);
    return from == Terms.NONE || to == Terms.NONE
        ? Optional.empty()
        : Optional.of(new PairQuestion(networks(), from, to).answer());
  }

  /**
   * Streams the stated and entailed triples with the wanted properties between distinct places,
   * each once, ordered by subject and then object. Only one subject's triples are held at a time.
   */
  public void infer(Set<TopologicalProperty> wanted, Consumer<Triple> sink) {
    Progress inferring = Progress.stage("inferring", "triples");
    new Listing(networks()).stream(wanted, sink.andThen(triple -> inferring.advance()));
  }
}
