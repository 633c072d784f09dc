package dev.mereo.sources.internal.plan;

import com.google.common.collect.Maps;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.rdfs.RdfsSchema;
import dev.mereo.entailment.internal.schema.IndirectForm;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.entailment.internal.schema.PredicateSemantics;
import dev.mereo.entailment.internal.schema.PredicateSemantics.PredicateRole;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/**
 * Finds the predicates with which the sources describe places, and decides whether their topology
 * can be fetched in part.
 */
final class SpatialPredicates {
  /**
   * A topological predicate in one direction: from the subject if outgoing, else from the object.
   */
  record Edge(Node predicate, boolean isOutgoing, List<PropertyConstraint> constraints) {
    TripleSelection from(Collection<Node> places) {
      TripleSelection any = TripleSelection.all(List.of(predicate));
      return isOutgoing
          ? any.withSubjects(TermDomain.of(places))
          : any.withObjects(TermDomain.of(places));
    }

    Node farEnd(Triple triple) {
      return isOutgoing ? triple.getObject() : triple.getSubject();
    }

    /** Whether it can hold of two regions, and then puts them in a relation. */
    boolean implies(Relation wider) {
      Relation own = relation(DimensionType.REGION, DimensionType.REGION);
      return !own.isEmpty() && own.implies(wider);
    }

    Relation relation(DimensionType near, DimensionType far) {
      return constraints.stream()
          .map(constraint -> constraint.encode(Rcc8Encoding.INTERIORS, near, far))
          .reduce(Relation.UNIVERSAL, Relation::intersect);
    }
  }

  private final PatternFetcher fetcher;
  private final FetchCache fetched;
  private final RdfsSchema schema;
  private final Graph axioms = GraphMemFactory.createDefaultGraphSameTerm();
  private final PredicateSemantics semantics;
  private final Set<Node> evident;
  private final List<Edge> edges = new ArrayList<>();
  private final Set<Node> identities;
  private final Set<Node> links;
  private final Set<Node> serialisations;
  private final boolean isFarReaching;
  private final boolean hasPartitions;

  /** Fetches the axioms of OWL that give predicates a meaning. */
  SpatialPredicates(PatternFetcher fetcher) {
    this.fetcher = fetcher;
    this.fetched = fetcher.fetched();
    this.schema = fetcher.schema();
    this.semantics = new PredicateSemantics(this::keep, schema, fetcher.configuration());
    keep(TripleSelection.all(below(RdfsSchema.AXIOMS)));
    hasPartitions =
        !fetcher.configuration().partitions().isEmpty()
            || !keep(membersOf(NodeFactory.createURI(Partition.CLASS))).isEmpty();
    isFarReaching = !fetched.used(below(PredicateSemantics.FAR_REACHING)).isEmpty();
    if (isFarReaching) {
      keep(TripleSelection.all(below(PredicateSemantics.FAR_REACHING)));
      for (IndirectForm form : IndirectForm.standard()) {
        keep(TripleSelection.all(below(form.parts())));
        form.classes().forEach(type -> keep(membersOf(type)));
      }
    }
    evident = fetched.evidentPredicates();
    Set<Node> seen = new LinkedHashSet<>(evident);
    seen.addAll(fetcher.rules().predicates());
    Map<Node, PredicateRole> roles = semantics.candidates(seen);
    Function<Predicate<PredicateRole>, Set<Node>> usedWhere =
        test -> used(Maps.filterValues(roles, test::test).keySet());
    for (Node predicate : usedWhere.apply(PredicateRole::isTopological)) {
      addEdges(predicate, Objects.requireNonNull(roles.get(predicate)).constraints());
    }
    identities = usedWhere.apply(PredicateRole::isIdentity);
    identities.forEach(
        predicate ->
            addEdges(predicate, List.of(PropertyConstraint.of(TopologicalProperty.SF_EQUALS))));
    links = usedWhere.apply(PredicateRole::isGeometryLink);
    serialisations = usedWhere.apply(PredicateRole::isSerialisation);
  }

  static Node geo(String localName) {
    return NodeFactory.createURI(TopologicalProperty.NAMESPACE + localName);
  }

  List<Node> below(Collection<Node> predicates) {
    return schema.propertiesBelow(predicates);
  }

  private TripleSelection membersOf(Node type) {
    return typings().withObjects(TermDomain.of(schema.extent(type).classes()));
  }

  TripleSelection typings() {
    return TripleSelection.all(schema.propertiesBelow(RDF.Nodes.type));
  }

  private List<Triple> keep(
      Collection<Node> subjects, List<Node> predicates, Collection<Node> objects) {
    return keep(
        new TripleSelection(domainOf(subjects), TermDomain.of(predicates), domainOf(objects)));
  }

  private static TermDomain domainOf(Collection<Node> terms) {
    return terms.contains(Node.ANY) ? TermDomain.ANY : TermDomain.of(terms);
  }

  private List<Triple> keep(TripleSelection selection) {
    List<Triple> triples = fetched.get(selection);
    triples.forEach(axioms::add);
    return triples;
  }

  /** Those that a source has, or a rule concludes. */
  Set<Node> used(Collection<Node> predicates) {
    Set<Node> used = fetched.used(predicates);
    fetcher.rules().predicates().stream().filter(predicates::contains).forEach(used::add);
    return used;
  }

  Stream<Node> ofGeoSparql() {
    return semantics.ofGeoSparql();
  }

  private void addEdges(Node predicate, List<PropertyConstraint> constraints) {
    edges.add(new Edge(predicate, true, constraints));
    edges.add(
        new Edge(
            predicate, false, constraints.stream().map(PropertyConstraint::converse).toList()));
  }

  TripleFeed axioms() {
    return TripleFeed.of("axioms", axioms);
  }

  /** Both ways for each predicate that makes statements, owl:sameAs among them. */
  List<Edge> edges() {
    return edges;
  }

  Set<Node> topological() {
    return edges.stream().map(Edge::predicate).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  Set<Node> identities() {
    return identities;
  }

  Set<Node> links() {
    return links;
  }

  Set<Node> serialisations() {
    return serialisations;
  }

  /** The predicates that are known to be in use, whatever they mean. */
  Set<Node> evident() {
    return evident;
  }

  /** The triples that give a class of geometries outright. */
  TripleSelection geometryTypings() {
    return typings()
        .withObjects(
            TermDomain.of(
                schema.classes().stream()
                    .filter(schema::isGeometryType)
                    .sorted(Comparator.comparing(Node::toString))
                    .toList()));
  }

  /** The predicates in use that give one by their domain or range. */
  Set<Node> givingGeometryTypes() {
    return used(schema.properties().stream().filter(schema::givesGeometryType).toList());
  }

  /** Whether the class of a place can make statements about it. */
  boolean readsClasses() {
    return hasPartitions || !fetched.used(IndirectForm.RESTRICTION.signs()).isEmpty();
  }

  /**
   * Whether all that bears on a place can be found by following statements and geometries from it.
   */
  boolean allowsWalking() {
    Set<Node> spatial = new HashSet<>(topological());
    Stream.of(links, serialisations, Set.of(geo("dimension"))).forEach(spatial::addAll);
    return !isFarReaching
        && !hasPartitions
        && IndirectForm.requested(fetcher.configuration()).isEmpty()
        && givingGeometryTypes().isEmpty()
        && !fetcher.rules().mayDerive(spatial::contains)
        && !fetcher.rules().mayDerive(geometryTypings())
        && edges.stream()
            .flatMap(edge -> edge.constraints().stream())
            .allMatch(
                constraint ->
                    !constraint.isNegated()
                        && (constraint.relation().isEmpty()
                            || Subalgebra.GEOSPARQL.contains(constraint.relation())));
  }
}
