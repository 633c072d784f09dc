package dev.mereo.entailment.internal;

import dev.mereo.Warning;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Progress;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.entailment.internal.Interpretation.Idiom;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.entailment.internal.idioms.Coordinates;
import dev.mereo.entailment.internal.idioms.Negations;
import dev.mereo.entailment.internal.idioms.OwlView;
import dev.mereo.entailment.internal.idioms.Reifications;
import dev.mereo.entailment.internal.idioms.Restrictions;
import dev.mereo.entailment.internal.idioms.Symmetries;
import dev.mereo.entailment.internal.places.Geometries;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.places.Site;
import dev.mereo.entailment.internal.report.Answer;
import dev.mereo.entailment.internal.report.Conflict;
import dev.mereo.entailment.internal.report.Count;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.Redundant;
import dev.mereo.entailment.internal.report.Repair;
import dev.mereo.entailment.internal.schema.GeometryProperties;
import dev.mereo.entailment.internal.schema.Hints;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.Properties;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.entailment.internal.schema.Vocabulary;
import dev.mereo.reasoner.internal.NotLocal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** The questions that can be put to some data: one method for each command. */
public final class Reasoning {
  private final Corpus corpus;
  private final Statements statements;
  private final Interpretation how;
  private final Ontology ontology;
  private @Nullable Hints hints;
  private final Findings findings;
  private final Places places;
  private final Topology topology;
  private @Nullable Networks networks;

  /** Decides the data. */
  Reasoning(Corpus corpus, Interpretation how) {
    this.corpus = corpus;
    this.how = how;
    Progress.stage("finding the statements");
    ontology = Ontology.of(corpus, how);
    statements = new Statements(corpus, ontology);

    findings = new Findings(corpus);
    places = new Places(corpus, ontology, statements, how, findings);
    topology = new Topology(corpus, ontology, statements, places, how.tolerance(), findings);
  }

  /**
   * Reads and decides the data.
   *
   * @throws InputException if a source is malformed
   */
  public static Reasoning of(Feed feed, Interpretation how) {
    boolean readsPoints = how.reads(Idiom.LAT_LONG);
    Corpus corpus = new Corpus(feed, predicate -> readsPoints && Coordinates.has(predicate));
    Restrictions.spellOut(corpus);
    Symmetries.spellOut(corpus);
    Negations.spellOut(corpus);
    if (how.reads(Idiom.REIFICATION)) {
      new Reifications(corpus, new Vocabulary(corpus, new Properties(corpus, how), how)).spellOut();
    }
    if (readsPoints) {
      Coordinates.spellOut(corpus, new GeometryProperties(new Properties(corpus, how)));
    }
    return new Reasoning(corpus, how);
  }

  /**
   * Refuses data that has neither a topological statement nor a geometry.
   *
   * @throws InputException if so
   */
  public void requirePlaces() {
    if (statements.areAbsent() && places.literalCount() == 0) {
      throw hints().nothingToCheck();
    }
  }

  /**
   * Why the data cannot pass a check, if it has no places, or has only geometries and seems to have
   * statements in another vocabulary.
   */
  public Optional<InputException> nothingToCheck() {
    return statements.areAbsent()
            && (places.literalCount() == 0 || (conflictCount() == 0 && hints().looksSpatial()))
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

  /** Made on first use, since the checks of a repair need none. */
  private synchronized Hints hints() {
    if (hints == null) {
      hints = new Hints(corpus, ontology, statements, how);
    }
    return hints;
  }

  /** Made on first use, since a check needs none. */
  public synchronized Networks networks() {
    if (networks == null) {
      networks = Networks.of(topology);
    }
    return networks;
  }

  /**
   * Some nodes as places, for data that has all that describes them and no statement.
   *
   * @throws NotLocal if they need more than a site each
   */
  public List<Site> sites(Collection<Node> nodes) {
    NotLocal.unless(
        places.ties().isEmpty() && places.usesAllShapes(), "a geometry has no usable shape");
    return nodes.stream().map(this::site).toList();
  }

  /** The kind and shape of a node. */
  public Site site(Node node) {
    int term = corpus.terms().find(node);
    return term == Terms.NONE ? Site.unknown(node) : places.site(term);
  }

  public OwlView owl() {
    return new OwlView(corpus, ontology, statements, how);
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
    return statements.size();
  }

  /** The number of usable geometries. */
  public int geometryCount() {
    return places.shapes().count();
  }

  public int conflictCount() {
    return findings.conflicts().size() + topology.cycles().size();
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
    int direct = findings.conflicts().size();
    return position < direct
        ? findings.conflicts().get(position)
        : Explainer.conflict(topology, topology.cycles().get(position - direct));
  }

  /** The numbers of the triples of each conflict. */
  List<int[]> conflictsAsNumbers() {
    return Stream.concat(
            findings.conflicts().stream()
                .map(conflict -> corpus.premises().removable(conflict.statements())),
            topology.cycles().stream().map(cycle -> Explainer.triples(topology, cycle)))
        .toList();
  }

  /** What to remove. It costs at least one more check of the data, unless that is consistent. */
  public Repair repair() {
    Progress.stage("looking for a repair");
    return conflictCount() == 0 ? Repair.NONE : new RepairSearch(this, topology, how).run();
  }

  /** Stated triples that can all be dropped, because the other statements entail them. */
  public Redundant redundant() {
    Progress.stage("finding redundant statements");
    return new Redundant(corpus, statements, new Reduction(topology, how).run());
  }

  public Inventory inventory() {
    return new Inventory(topology);
  }

  public List<Warning> warnings() {
    return Stream.of(
            corpus.warnings(),
            hints().warnings(),
            owl().ignored().warnings(),
            findings.warnings(),
            new ContainmentCycles(topology).warnings(),
            new Omissions(topology).warnings(),
            conflictCount() == 0 ? List.<Warning>of() : inventory().doubtfulMappings())
        .flatMap(List::stream)
        .toList();
  }

  /** The warnings, and those that say why an answer may be incomplete. */
  public List<Warning> warningsForAnswers() {
    List<Warning> result = new ArrayList<>(warnings());
    if (statements.areAbsent() && hints().looksSpatial()) {
      result.add(
          new Warning(
              "incomplete",
              "only geometries are used: the predicates that look spatial need --map; see 'mereo check'"));
    }
    if (conflictCount() > 0) {
      result.add(
          new Warning(
              "incomplete",
              "the answer may be incomplete: nothing is derived from the statements in %s; see 'mereo check'"
                  .formatted(Count.of(conflictCount(), "conflict"))));
    }
    return result;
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
