package dev.mereo.entailment.internal.rdfs;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multimaps;
import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import dev.mereo.entailment.internal.data.EncodedGraph;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.atlas.lib.Cache;
import org.apache.jena.atlas.lib.CacheFactory;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.reasoner.rulesys.GenericRuleReasoner;
import org.apache.jena.reasoner.rulesys.Rule;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.graph.GraphReadOnly;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Holds the RDFS axioms of a graph and what follows from them. Jena's rule engine closes those
 * about properties. Classes can number millions, so their hierarchy is walked on demand. Safe for
 * concurrent use.
 */
public final class RdfsSchema {
  /** The hierarchies of GeoSPARQL, Simple Features and GML. */
  public static final Graph BUILT_IN = builtIn();

  /** The four predicates of RDFS that make axioms. */
  public static final List<Node> AXIOMS =
      List.of(RDFS.Nodes.subPropertyOf, RDFS.Nodes.subClassOf, RDFS.Nodes.domain, RDFS.Nodes.range);

  private static final Node BELOW = NodeFactory.createURI("urn:mereo:rdfs:below");
  private static final Node TYPES_SUBJECT = NodeFactory.createURI("urn:mereo:rdfs:typesSubject");

  private static final String RULES =
      """
      [(?p rdfs:subPropertyOf ?q) -> (?p <urn:mereo:rdfs:below> ?q)]
      [(?p rdfs:subPropertyOf ?q), (?q <urn:mereo:rdfs:below> ?r) -> (?p <urn:mereo:rdfs:below> ?r)]
      [(?p rdfs:domain ?c) -> (?p <urn:mereo:rdfs:typesSubject> ?c)]
      [(?p rdfs:range ?c) -> (?p <urn:mereo:rdfs:typesObject> ?c)]
      [(?p <urn:mereo:rdfs:below> ?q), (?q rdfs:domain ?c) -> (?p <urn:mereo:rdfs:typesSubject> ?c)]
      [(?p <urn:mereo:rdfs:below> ?q), (?q rdfs:range ?c) -> (?p <urn:mereo:rdfs:typesObject> ?c)]
      """;

  private static final int MOST_EXTENTS = 256;

  /** A property that makes its subjects, or its objects, members of a class. */
  public record Typing(Node property, boolean ofSubject, Node type) {}

  /**
   * What makes a member of a class: being in one of the classes below it, or one of some typings.
   */
  public record Extent(Set<Node> classes, List<Typing> typings) {}

  private final Graph axioms = GraphMemFactory.createDefaultGraphSameTerm();
  private final ImmutableListMultimap<Node, Node> below;
  private final ImmutableListMultimap<Node, Node> above;
  private final ImmutableListMultimap<Node, Typing> typingsByProperty;
  private final ImmutableListMultimap<Node, Typing> typingsByClass;
  private final Set<Node> classes = new HashSet<>();
  private final Set<Node> properties = new HashSet<>();
  private final Cache<Node, Extent> extents = CacheFactory.createCache(MOST_EXTENTS);

  /** Takes the result of {@link #axiomsOf}. */
  public RdfsSchema(Set<Triple> stated) {
    Graph ofProperties = GraphMemFactory.createDefaultGraphSameTerm();
    for (Triple axiom : stated) {
      axioms.add(axiom);
      boolean isOfClass = axiom.getPredicate().equals(RDFS.Nodes.subClassOf);
      (isOfClass ? classes : properties).add(axiom.getSubject());
      (axiom.getPredicate().equals(RDFS.Nodes.subPropertyOf) ? properties : classes)
          .add(axiom.getObject());
      if (!isOfClass) {
        ofProperties.add(axiom);
      }
    }
    GenericRuleReasoner reasoner = new GenericRuleReasoner(Rule.parseRules(RULES));
    reasoner.setMode(GenericRuleReasoner.FORWARD_RETE);
    ImmutableListMultimap.Builder<Node, Node> wider = ImmutableListMultimap.builder();
    properties.forEach(property -> wider.put(property, property));
    ImmutableListMultimap.Builder<Node, Node> narrower = ImmutableListMultimap.builder();
    properties.forEach(property -> narrower.put(property, property));
    List<Typing> typings = new ArrayList<>();
    for (Triple found : reasoner.bind(ofProperties).getDeductionsGraph().find().toList()) {
      Node property = found.getSubject();
      Node other = found.getObject();
      if (!found.getPredicate().equals(BELOW)) {
        typings.add(new Typing(property, found.getPredicate().equals(TYPES_SUBJECT), other));
      } else if (!property.equals(other)) {
        wider.put(property, other);
        narrower.put(other, property);
      }
    }
    above = wider.build();
    below = narrower.build();
    typingsByProperty = Multimaps.index(typings, Typing::property);
    typingsByClass = Multimaps.index(typings, Typing::type);
  }

  /**
   * The axioms of a graph. One that is stated with a sub-property of an RDFS predicate is given
   * with that predicate.
   */
  public static Set<Triple> axiomsOf(Graph graph) {
    Set<Triple> found = new HashSet<>();
    Set<Node> subPropertyOf = new HashSet<>();
    Set<Node> wider = Set.of(RDFS.Nodes.subPropertyOf);
    while (subPropertyOf.addAll(wider)) {
      wider = walk(RDFS.Nodes.subPropertyOf, node -> subjects(graph, subPropertyOf, node));
    }
    for (Node predicate : AXIOMS) {
      for (Node alias : walk(predicate, node -> subjects(graph, subPropertyOf, node))) {
        graph
            .find(Node.ANY, alias, Node.ANY)
            .forEach(t -> found.add(Triple.create(t.getSubject(), predicate, t.getObject())));
      }
    }
    return found;
  }

  private static List<Node> subjects(Graph graph, Set<Node> predicates, Node object) {
    List<Node> subjects = new ArrayList<>();
    predicates.forEach(
        p -> graph.find(Node.ANY, p, object).forEach(t -> subjects.add(t.getSubject())));
    return subjects;
  }

  /** The start and all that it leads to, nearest first. */
  private static Set<Node> walk(Node start, SuccessorsFunction<Node> next) {
    return ImmutableSet.copyOf(Traverser.forGraph(next).breadthFirst(start));
  }

  private static Graph builtIn() {
    try (InputStream in =
        Objects.requireNonNull(RdfsSchema.class.getResourceAsStream("built-in.ttl"))) {
      return new GraphReadOnly(RDFParser.source(in).lang(Lang.TURTLE).toGraph());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The property, then its sub-properties. */
  public List<Node> propertiesBelow(Node property) {
    List<Node> known = below.get(property);
    return known.isEmpty() ? List.of(property) : known;
  }

  /** Some properties, each followed by its sub-properties. */
  public List<Node> propertiesBelow(Collection<Node> some) {
    return some.stream().flatMap(property -> propertiesBelow(property).stream()).toList();
  }

  /** The property, then its super-properties. */
  public List<Node> propertiesAbove(Node property) {
    List<Node> known = above.get(property);
    return known.isEmpty() ? List.of(property) : known;
  }

  /** The class, then its superclasses. */
  Set<Node> classesAbove(Node type) {
    return classes.contains(type)
        ? walk(type, node -> directlyAbove(node, RDFS.Nodes.subClassOf))
        : Set.of(type);
  }

  /** The objects of the axioms with this subject and predicate. */
  List<Node> directlyAbove(Node node, Node predicate) {
    return axioms.find(node, predicate, Node.ANY).mapWith(Triple::getObject).toList();
  }

  public Extent extent(Node type) {
    if (!classes.contains(type)) {
      return new Extent(Set.of(type), List.of());
    }
    return extents.get(
        type,
        unused -> {
          Set<Node> lower =
              walk(type, node -> subjects(axioms, Set.of(RDFS.Nodes.subClassOf), node));
          return new Extent(
              lower, lower.stream().flatMap(c -> typingsByClass.get(c).stream()).toList());
        });
  }

  /** The domains and ranges of a property, with those of its super-properties. */
  public List<Typing> typings(Node property) {
    return typingsByProperty.get(property);
  }

  /**
   * What a triple entails. Its object may be a variable, and is then not typed by a range, since it
   * may stand for a literal.
   */
  public Set<Triple> consequences(Triple triple) {
    Node subject = triple.getSubject();
    Set<Triple> all = new LinkedHashSet<>();
    propertiesAbove(triple.getPredicate())
        .forEach(wider -> all.add(Triple.create(subject, wider, triple.getObject())));
    Stream.concat(
            Stream.of(triple)
                .filter(t -> t.getPredicate().equals(RDF.Nodes.type))
                .map(Triple::getObject),
            typings(triple.getPredicate()).stream().filter(Typing::ofSubject).map(Typing::type))
        .filter(Node::isConcrete)
        .flatMap(type -> classesAbove(type).stream())
        .forEach(type -> all.add(Triple.create(subject, RDF.Nodes.type, type)));
    return all;
  }

  /** Whether a triple with this predicate is an axiom. */
  public boolean isAxiom(Node predicate) {
    return !Collections.disjoint(AXIOMS, propertiesAbove(predicate));
  }

  /** Whether a class is, or is below, one of Simple Features or GML. */
  public boolean isGeometryType(Node type) {
    return classesAbove(type).stream()
        .anyMatch(
            node ->
                node.isURI()
                    && EncodedGraph.GEOMETRY_TYPES.stream().anyMatch(node.getURI()::startsWith));
  }

  /** Whether a property has such a class for a domain or range. */
  public boolean givesGeometryType(Node property) {
    return typings(property).stream().anyMatch(typing -> isGeometryType(typing.type()));
  }

  /** The classes that the axioms mention. */
  public Set<Node> classes() {
    return classes;
  }

  public boolean mentionsProperty(Node property) {
    return properties.contains(property);
  }

  /** The properties that the axioms mention. */
  public Set<Node> properties() {
    return properties;
  }
}
