package dev.mereo.sources.internal.plan;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.calculus.internal.Sense;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.Mapping;
import dev.mereo.entailment.internal.idioms.KnownVocabularies;
import dev.mereo.entailment.internal.idioms.Negations;
import dev.mereo.entailment.internal.idioms.Symmetries;
import dev.mereo.entailment.internal.rdfs.Schema;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.entailment.internal.schema.Vocabulary;
import dev.mereo.sources.internal.Domain;
import dev.mereo.sources.internal.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** Which predicates of the data speak of places. The core reads the axioms, so that both agree. */
final class Lexicon {
  private static final List<Node> SYNONYMS = nodes(OWL2.inverseOf, OWL2.equivalentProperty);

  /** With one of these, a triple can bear on places that no chain of statements leads to. */
  private static final List<Node> FAR_REACHING =
      Stream.concat(
              nodes(
                  OWL2.assertionProperty,
                  OWL2.hasValue,
                  OWL2.differentFrom,
                  OWL2.propertyDisjointWith,
                  OWL2.members,
                  OWL2.distinctMembers)
                  .stream(),
              Stream.of(NodeFactory.createURI(Vocabulary.ONE_OF)))
          .toList();

  /** What it takes to read those. */
  private static final List<Node> STRUCTURE =
      nodes(
          RDF.first,
          RDF.rest,
          OWL2.sourceIndividual,
          OWL2.targetIndividual,
          OWL2.onProperty,
          OWL2.complementOf,
          OWL2.intersectionOf,
          OWL2.unionOf,
          OWL2.oneOf,
          OWL2.equivalentClass);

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
    keep(Selection.all(below(Schema.AXIOMS)));
    keep(Selection.all(below(SYNONYMS)));
    keep(membersOf(OWL2.SymmetricProperty.asNode()));
    hasPartitions =
        !demand.how().partitions().isEmpty()
            || !keep(membersOf(NodeFactory.createURI(Partition.CLASS))).isEmpty();
    isFarReaching = !excerpt.used(below(FAR_REACHING)).isEmpty();
    if (isFarReaching) {
      Stream.of(FAR_REACHING, STRUCTURE)
          .forEach(predicates -> keep(Selection.all(below(predicates))));
      keep(membersOf(OWL2.AllDifferent.asNode()));
      keep(membersOf(OWL2.AllDisjointProperties.asNode()));
    }
    evident = excerpt.evidentPredicates();
    identities = used(below(List.of(OWL2.sameAs.asNode())));
    Set<Node> candidates = candidates();
    Corpus corpus = corpusWith(candidates);
    Ontology ontology = Ontology.of(corpus, demand.how());
    Function<IntPredicate, Set<Node>> usedWhere =
        test -> used(candidates.stream().filter(p -> test.test(corpus.terms().find(p))).toList());
    for (Node predicate : usedWhere.apply(ontology.vocabulary()::isTopological)) {
      addEdges(predicate, ontology.vocabulary().senses(predicate));
    }
    identities.forEach(
        predicate -> addEdges(predicate, List.of(Sense.of(TopologicalProperty.SF_EQUALS))));
    links = usedWhere.apply(ontology.geometries().links()::contains);
    serialisations = usedWhere.apply(ontology.geometries().serialisations()::contains);
  }

  static Node geo(String localName) {
    return NodeFactory.createURI(TopologicalProperty.NAMESPACE + localName);
  }

  static List<Node> nodes(Resource... terms) {
    return Arrays.stream(terms).map(Resource::asNode).toList();
  }

  List<Node> below(Collection<Node> predicates) {
    return predicates.stream()
        .flatMap(predicate -> schema.propertiesBelow(predicate).stream())
        .toList();
  }

  private Selection membersOf(Node type) {
    return typings().withObjects(Domain.of(schema.extent(type).classes()));
  }

  Selection typings() {
    return Selection.all(schema.propertiesBelow(RDF.Nodes.type));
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

  /** Every predicate that might have a meaning, with the owl:sameAs links between them. */
  private Set<Node> candidates() {
    Set<Node> found = new LinkedHashSet<>(evident);
    found.addAll(demand.rules().predicates());
    schema.properties().stream().sorted(Comparator.comparing(Node::toString)).forEach(found::add);
    demand
        .how()
        .mappings()
        .forEach(mapping -> found.add(NodeFactory.createURI(mapping.predicate())));
    List<Node> joining =
        below(
            Stream.concat(
                    SYNONYMS.stream(),
                    Stream.of(
                        OWL2.propertyDisjointWith.asNode(),
                        RDF.Nodes.first,
                        NodeFactory.createURI(Vocabulary.ONE_OF)))
                .toList());
    Selection.all(joining)
        .in(axioms)
        .forEach(axiom -> found.addAll(List.of(axiom.getSubject(), axiom.getObject())));
    found.removeIf(term -> !term.isURI());
    Linked.grow(found, Selection.all(identities), this::keep);
    if (demand.how().reads(Interpretation.Idiom.KNOWN_VOCABULARIES)) {
      KnownVocabularies.predicates().stream()
          .sorted()
          .map(NodeFactory::createURI)
          .forEach(found::add);
      misspelt().forEach(found::add);
    }
    found.removeIf(term -> !term.isURI());
    return found;
  }

  /** All of GeoSPARQL's names, in each misspelling of its namespace that has been seen. */
  private Stream<Node> misspelt() {
    return evident.stream()
        .map(Node::toString)
        .flatMap(
            iri ->
                KnownVocabularies.misspeltName(iri)
                    .map(name -> iri.substring(0, iri.length() - name.length()))
                    .stream())
        .distinct()
        .flatMap(
            namespace ->
                ofGeoSparql()
                    .map(property -> NodeFactory.createURI(namespace + property.getLocalName())));
  }

  Stream<Node> ofGeoSparql() {
    return schema.properties().stream()
        .filter(property -> property.toString().startsWith(TopologicalProperty.NAMESPACE))
        .sorted(Comparator.comparing(Node::toString));
  }

  /** The axioms, and one triple with each predicate so that the core gives it its meaning. */
  private Corpus corpusWith(Set<Node> predicates) {
    Graph uses = GraphMemFactory.createDefaultGraphSameTerm();
    Node any = NodeFactory.createBlankNode("any");
    predicates.stream()
        .filter(
            predicate ->
                Stream.of(RDF.uri, RDFS.uri, OWL2.NS, Mapping.NAMESPACE)
                    .noneMatch(predicate.getURI()::startsWith))
        .forEach(predicate -> uses.add(any, predicate, any));
    Corpus corpus = new Corpus(axioms().then(Feed.of("predicates", uses)));
    Symmetries.spellOut(corpus);
    Negations.spellOut(corpus);
    return corpus;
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
    return hasPartitions || !excerpt.used(List.of(OWL2.hasValue.asNode())).isEmpty();
  }

  /** Whether all that bears on a place can be found by following statements and shapes from it. */
  boolean allowsWalking() {
    Set<Node> spatial = new HashSet<>(topological());
    Stream.of(links, serialisations, Set.of(geo("dimension"))).forEach(spatial::addAll);
    return !isFarReaching
        && !hasPartitions
        && demand.how().idioms().stream().allMatch(Interpretation.Idiom.KNOWN_VOCABULARIES::equals)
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
