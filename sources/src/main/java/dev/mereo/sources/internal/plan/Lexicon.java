package dev.mereo.sources.internal.plan;

import com.google.common.collect.Maps;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.calculus.internal.Sense;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.idioms.IndirectForm;
import dev.mereo.entailment.internal.idioms.PredicateSemantics;
import dev.mereo.entailment.internal.idioms.PredicateSemantics.PredicateRole;
import dev.mereo.entailment.internal.rdfs.Schema;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.sources.internal.Domain;
import dev.mereo.sources.internal.Selection;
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

/** Which predicates the sources use to speak of places, and whether they can be read in part. */
final class Lexicon {
  /** A statement as one of its places sees it. */
  record Edge(Node predicate, boolean isOutgoing, List<Sense> senses) {
    Selection from(Collection<Node> places) {
      Selection any = Selection.all(List.of(predicate));
      return isOutgoing ? any.withSubjects(Domain.of(places)) : any.withObjects(Domain.of(places));
    }

    Node farEnd(Triple triple) {
      return isOutgoing ? triple.getObject() : triple.getSubject();
    }

    /** Whether it can hold of two regions, and then puts them in a relation. */
    boolean implies(Relation wider) {
      Relation own = relation(Kind.REGION, Kind.REGION);
      return !own.isEmpty() && own.implies(wider);
    }

    Relation relation(Kind near, Kind far) {
      return senses.stream()
          .map(sense -> sense.encode(Reading.INTERIORS, near, far))
          .reduce(Relation.UNIVERSAL, Relation::intersect);
    }
  }

  private final Demand demand;
  private final Excerpt excerpt;
  private final Schema schema;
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
  Lexicon(Demand demand) {
    this.demand = demand;
    this.excerpt = demand.excerpt();
    this.schema = demand.schema();
    this.semantics = new PredicateSemantics(this::keep, schema, demand.how());
    keep(Selection.all(below(Schema.AXIOMS)));
    hasPartitions =
        !demand.how().partitions().isEmpty()
            || !keep(membersOf(NodeFactory.createURI(Partition.CLASS))).isEmpty();
    isFarReaching = !excerpt.used(below(PredicateSemantics.FAR_REACHING)).isEmpty();
    if (isFarReaching) {
      keep(Selection.all(below(PredicateSemantics.FAR_REACHING)));
      for (IndirectForm form : IndirectForm.standard()) {
        keep(Selection.all(below(form.parts())));
        form.classes().forEach(type -> keep(membersOf(type)));
      }
    }
    evident = excerpt.evidentPredicates();
    Set<Node> seen = new LinkedHashSet<>(evident);
    seen.addAll(demand.rules().predicates());
    Map<Node, PredicateRole> roles = semantics.candidates(seen);
    Function<Predicate<PredicateRole>, Set<Node>> usedWhere =
        test -> used(Maps.filterValues(roles, test::test).keySet());
    for (Node predicate : usedWhere.apply(PredicateRole::isTopological)) {
      addEdges(predicate, Objects.requireNonNull(roles.get(predicate)).senses());
    }
    identities = usedWhere.apply(PredicateRole::isIdentity);
    identities.forEach(
        predicate -> addEdges(predicate, List.of(Sense.of(TopologicalProperty.SF_EQUALS))));
    links = usedWhere.apply(PredicateRole::isGeometryLink);
    serialisations = usedWhere.apply(PredicateRole::isSerialisation);
  }

  static Node geo(String localName) {
    return NodeFactory.createURI(TopologicalProperty.NAMESPACE + localName);
  }

  List<Node> below(Collection<Node> predicates) {
    return schema.propertiesBelow(predicates);
  }

  private Selection membersOf(Node type) {
    return typings().withObjects(Domain.of(schema.extent(type).classes()));
  }

  Selection typings() {
    return Selection.all(schema.propertiesBelow(RDF.Nodes.type));
  }

  private List<Triple> keep(
      Collection<Node> subjects, List<Node> predicates, Collection<Node> objects) {
    return keep(new Selection(domainOf(subjects), Domain.of(predicates), domainOf(objects)));
  }

  private static Domain domainOf(Collection<Node> terms) {
    return terms.contains(Node.ANY) ? Domain.ANY : Domain.of(terms);
  }

  private List<Triple> keep(Selection selection) {
    List<Triple> triples = excerpt.get(selection);
    triples.forEach(axioms::add);
    return triples;
  }

  /** Those that a source has, or a rule concludes. */
  Set<Node> used(Collection<Node> predicates) {
    Set<Node> used = excerpt.used(predicates);
    demand.rules().predicates().stream().filter(predicates::contains).forEach(used::add);
    return used;
  }

  Stream<Node> ofGeoSparql() {
    return semantics.ofGeoSparql();
  }

  private void addEdges(Node predicate, List<Sense> senses) {
    edges.add(new Edge(predicate, true, senses));
    edges.add(new Edge(predicate, false, senses.stream().map(Sense::converse).toList()));
  }

  Feed axioms() {
    return Feed.of("axioms", axioms);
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
  Selection geometryTypings() {
    return typings()
        .withObjects(
            Domain.of(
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
    return hasPartitions || !excerpt.used(IndirectForm.RESTRICTION.signs()).isEmpty();
  }

  /** Whether all that bears on a place can be found by following statements and shapes from it. */
  boolean allowsWalking() {
    Set<Node> spatial = new HashSet<>(topological());
    Stream.of(links, serialisations, Set.of(geo("dimension"))).forEach(spatial::addAll);
    return !isFarReaching
        && !hasPartitions
        && IndirectForm.requested(demand.how()).isEmpty()
        && givingGeometryTypes().isEmpty()
        && !demand.rules().mayDerive(spatial::contains)
        && !demand.rules().mayDerive(geometryTypings())
        && edges.stream()
            .flatMap(edge -> edge.senses().stream())
            .allMatch(
                sense ->
                    !sense.isNegated()
                        && (sense.relation().isEmpty()
                            || Subalgebra.GEOSPARQL.contains(sense.relation())));
  }
}
