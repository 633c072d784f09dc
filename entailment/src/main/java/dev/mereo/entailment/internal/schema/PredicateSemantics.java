package dev.mereo.entailment.internal.schema;

import static dev.mereo.entailment.internal.idioms.TripleLookup.ANY;
import static dev.mereo.entailment.internal.schema.IndirectForm.nodes;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.LazyValue;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.idioms.TripleLookup;
import dev.mereo.entailment.internal.rdfs.RdfsSchema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Tells what predicates say about places, for callers that have not read all the data: rules, the
 * update guard and remote sources. It looks up the axioms about properties, and gives them to the
 * same {@link Ontology} that reads a whole encoded graph. So it has no rule of its own for what an
 * axiom means, only the list of those to look up. Safe for concurrent use if its lookup is.
 */
public final class PredicateSemantics {
  /**
   * What the triples of one predicate are.
   *
   * @param constraints what each says about topology, by its own meaning or by axioms
   * @param isIdentity whether it is {@code owl:sameAs} or below that
   * @param isMentioned whether an axiom, or {@code owl:sameAs}, names the predicate
   */
  public record PredicateRole(
      List<PropertyConstraint> constraints,
      boolean isIdentity,
      boolean isGeometryLink,
      boolean isSerialisation,
      boolean isMentioned) {
    public boolean isTopological() {
      return !constraints.isEmpty();
    }
  }

  private record KnownAxioms(List<Triple> triples, Set<Node> terms) {}

  /** What gives a partition members, beyond types and the axioms of RDFS. */
  public static final List<Node> CLASSIFYING =
      Stream.concat(
              KnownVocabularies.CLASSIFYING.stream().map(NodeFactory::createURI),
              Stream.of(OWL2.equivalentClass.asNode()))
          .toList();

  private static final Node ONE_OF = NodeFactory.createURI(PredicateMeanings.ONE_OF);

  /** The axioms that join two properties. Links of owl:sameAs can be millions, and are followed. */
  private static final List<Node> PAIR_AXIOMS =
      nodes(RDFS.subPropertyOf, OWL2.equivalentProperty, OWL2.inverseOf, OWL2.propertyDisjointWith);

  /** The classes whose members are properties, or have lists of them. */
  private static final List<Node> AXIOM_CLASSES =
      nodes(OWL2.SymmetricProperty, OWL2.AllDisjointProperties);

  private static final List<Node> LIST_PARTS =
      nodes(OWL2.members, OWL2.distinctMembers, RDF.first, RDF.rest);

  /** With one of these, a triple can bear on places that no chain of statements leads to. */
  public static final List<Node> FAR_REACHING =
      Stream.concat(
              IndirectForm.standard().stream().flatMap(form -> form.signs().stream()),
              Stream.of(OWL2.differentFrom.asNode(), OWL2.propertyDisjointWith.asNode(), ONE_OF))
          .toList();

  /** The namespaces in which any predicate may bear on the schema or on a geometry. */
  private static final List<String> RESERVED =
      List.of(
          RDF.uri,
          RDFS.uri,
          OWL2.NS,
          PredicateMapping.NAMESPACE,
          TopologicalProperty.NAMESPACE,
          EncodedGraph.QUDT);

  private final TripleLookup lookup;
  private final RdfsSchema schema;
  private final ReasonerConfiguration configuration;
  private final Supplier<KnownAxioms> axioms = LazyValue.of(this::readAxioms);
  private final Map<Node, PredicateRole> roles = new ConcurrentHashMap<>();

  /** Looks nothing up yet. The mappings must have full IRIs. */
  public PredicateSemantics(
      TripleLookup lookup, RdfsSchema schema, ReasonerConfiguration configuration) {
    this.lookup = lookup;
    this.schema = schema;
    this.configuration = configuration;
  }

  public boolean isTopological(Node predicate) {
    return predicate.isURI() && roleOf(predicate).isTopological();
  }

  /** Whether a triple with this predicate is a statement if its ends are places. */
  public boolean mayState(Node predicate) {
    return isTopological(predicate) || roleOf(predicate).isIdentity();
  }

  /** Whether more triples with this predicate would entail nothing, and change no place. */
  public boolean isInert(Node predicate) {
    return RESERVED.stream().noneMatch(predicate.getURI()::startsWith)
        && !IndirectForm.reads(predicate)
        && !CLASSIFYING.contains(predicate)
        && KnownVocabularies.misspeltName(predicate.getURI()).isEmpty()
        && !schema.mentionsProperty(predicate)
        && !isTopological(predicate)
        && !roleOf(predicate).isMentioned();
  }

  private PredicateRole roleOf(Node predicate) {
    PredicateRole known = roles.get(predicate);
    if (known != null) {
      return known;
    }
    roles.putAll(decide(List.of(predicate)));
    return Objects.requireNonNull(roles.get(predicate));
  }

  /**
   * The role of every predicate that can have one, for data whose predicates cannot be listed.
   *
   * @param seen those known to be in use. A misspelt namespace counts only if one of them has it.
   */
  public Map<Node, PredicateRole> candidates(Collection<Node> seen) {
    Set<Node> all = new LinkedHashSet<>(seen);
    schema.properties().stream().sorted(Comparator.comparing(Node::toString)).forEach(all::add);
    all.addAll(axioms.get().terms());
    all.addAll(schema.propertiesBelow(OWL2.sameAs.asNode()));
    List<String> iris =
        new ArrayList<>(
            configuration.mappings().stream().map(PredicateMapping::predicate).toList());
    if (configuration.reads(ReasonerConfiguration.Idiom.KNOWN_VOCABULARIES)) {
      KnownVocabularies.predicates().stream().sorted().forEach(iris::add);
      misspellings(seen).forEach(iris::add);
    }
    iris.stream().map(NodeFactory::createURI).forEach(all::add);
    return decide(all.stream().filter(TermDictionary::isTerm).toList());
  }

  /** All of GeoSPARQL's names, in each misspelling of its namespace that a predicate has. */
  private Stream<String> misspellings(Collection<Node> predicates) {
    return predicates.stream()
        .map(Node::toString)
        .flatMap(
            iri ->
                KnownVocabularies.misspeltName(iri)
                    .map(name -> iri.substring(0, iri.length() - name.length()))
                    .stream())
        .distinct()
        .flatMap(namespace -> ofGeoSparql().map(property -> namespace + property.getLocalName()));
  }

  /** The properties in GeoSPARQL's namespace. */
  public Stream<Node> ofGeoSparql() {
    return schema.properties().stream()
        .filter(property -> property.toString().startsWith(TopologicalProperty.NAMESPACE))
        .sorted(Comparator.comparing(Node::toString));
  }

  /**
   * The roles of some predicates. If no axiom names them they cost a few lookups. Otherwise all
   * that the axioms name are decided with them, so that the axioms are seldom read again.
   */
  private Map<Node, PredicateRole> decide(List<Node> predicates) {
    List<Node> sameAs = schema.propertiesBelow(OWL2.sameAs.asNode());
    KnownAxioms known = axioms.get();
    Set<Node> terms = new LinkedHashSet<>(predicates);
    List<Triple> triples = follow(terms, predicates, sameAs, /* bothWays= */ true);
    if (!triples.isEmpty() || !Collections.disjoint(known.terms(), predicates)) {
      List<Node> others = known.terms().stream().filter(terms::add).toList();
      triples.addAll(follow(terms, others, sameAs, /* bothWays= */ true));
      triples.addAll(known.triples());
    }
    Set<Node> mentioned = endsOf(triples);
    terms.removeIf(term -> !term.isURI());
    EncodedGraph graph = EncodedGraph.ofAxioms(triples, terms);
    IndirectForm.expand(graph, configuration);
    Ontology ontology = Ontology.ofPredicates(graph, configuration);
    Map<Node, PredicateRole> found = new LinkedHashMap<>();
    for (Node predicate : terms) {
      int term = graph.terms().find(predicate);
      found.put(
          predicate,
          new PredicateRole(
              ontology.vocabulary().constraints(predicate),
              sameAs.contains(predicate),
              ontology.geometries().links().contains(term),
              ontology.geometries().serialisations().contains(term),
              mentioned.contains(predicate)));
    }
    return found;
  }

  private KnownAxioms readAxioms() {
    List<Triple> sets = lookup.find(ANY, List.of(ONE_OF), ANY);
    List<Triple> typings = lookup.find(ANY, nodes(RDF.type), AXIOM_CLASSES);
    Set<Node> lists = new LinkedHashSet<>();
    sets.stream().map(Triple::getObject).filter(TermDictionary::isTerm).forEach(lists::add);
    typings.stream()
        .filter(typing -> typing.getObject().equals(OWL2.AllDisjointProperties.asNode()))
        .forEach(typing -> lists.add(typing.getSubject()));
    List<Triple> triples = follow(lists, List.copyOf(lists), LIST_PARTS, /* bothWays= */ false);
    Stream.of(sets, typings, lookup.find(ANY, schema.propertiesBelow(PAIR_AXIOMS), ANY))
        .forEach(triples::addAll);
    return new KnownAxioms(triples, endsOf(triples));
  }

  /** Adds to some terms all that links lead to from a frontier, and gives the links. */
  private List<Triple> follow(
      Set<Node> terms, List<Node> start, List<Node> links, boolean bothWays) {
    List<Triple> all = new ArrayList<>();
    for (List<Node> frontier = start; !frontier.isEmpty(); ) {
      List<Triple> found = new ArrayList<>(lookup.find(frontier, links, ANY));
      if (bothWays) {
        found.addAll(lookup.find(ANY, links, frontier));
      }
      all.addAll(found);
      frontier = endsOf(found).stream().filter(terms::add).toList();
    }
    return all;
  }

  private static Set<Node> endsOf(List<Triple> triples) {
    Set<Node> ends = new LinkedHashSet<>();
    triples.forEach(triple -> ends.addAll(List.of(triple.getSubject(), triple.getObject())));
    ends.removeIf(end -> !TermDictionary.isTerm(end));
    return ends;
  }
}
