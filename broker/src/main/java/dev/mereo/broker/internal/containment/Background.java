package dev.mereo.broker.internal.containment;

import dev.mereo.broker.internal.ql.Axioms;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.ql.Terminology;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.InferredTriples;
import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.Reasoning;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.entailment.internal.rdfs.Schema;
import dev.mereo.entailment.internal.report.Answer;
import dev.mereo.geometry.internal.Shape;
import dev.mereo.rewrite.internal.functions.Literals;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** An ontology: its axioms, what it says of individuals, and how its places lie. */
public final class Background {
  /** A role from some term to another. */
  record Arc(Role role, Node target) {}

  /** What the core makes of the ontology's statements and geometries. */
  private record Places(Reasoning reasoning, Set<Node> all) {}

  private final Graph graph;
  private final Terminology terminology;
  private final Literals literals = new Literals();
  private final boolean presumesRegions;
  private final Map<Role, List<TopologicalProperty>> implying = new ConcurrentHashMap<>();
  private @Nullable Places places;

  /**
   * Reads the axioms. The graph must not change afterwards.
   *
   * @param presumesRegions whether a place is a region unless something says otherwise
   */
  public Background(Graph graph, boolean presumesRegions) {
    this.graph = graph;
    this.terminology = Axioms.of(graph);
    this.presumesRegions = presumesRegions;
  }

  public Graph graph() {
    return graph;
  }

  public Terminology terminology() {
    return terminology;
  }

  Literals literals() {
    return literals;
  }

  boolean presumesRegions() {
    return presumesRegions;
  }

  /** Those of the 24 that imply a role. */
  public List<TopologicalProperty> implying(Role role) {
    return implying.computeIfAbsent(
        role,
        unused ->
            Arrays.stream(TopologicalProperty.values())
                .flatMap(
                    property ->
                        Stream.of(Role.of(NodeFactory.createURI(property.iri())))
                            .flatMap(own -> Stream.of(own, own.inverse())))
                .filter(own -> terminology.above(own).contains(role))
                .flatMap(own -> own.topological().stream())
                .toList());
  }

  Stream<Node> typesOf(Node individual) {
    return graph
        .find(individual, RDF.Nodes.type, Node.ANY)
        .mapWith(Triple::getObject)
        .toList()
        .stream();
  }

  List<Arc> arcsOf(Node individual) {
    return Stream.concat(
            graph.stream(individual, Node.ANY, Node.ANY)
                .filter(Background::isAssertion)
                .map(one -> new Arc(Role.of(one.getPredicate()), one.getObject())),
            graph.stream(Node.ANY, Node.ANY, individual)
                .filter(Background::isAssertion)
                .map(one -> new Arc(Role.of(one.getPredicate()).inverse(), one.getSubject())))
        .toList();
  }

  private static boolean isAssertion(Triple triple) {
    String iri = triple.getPredicate().getURI();
    return !iri.startsWith(OWL2.NS)
        && !iri.startsWith(RDF.uri)
        && !Schema.AXIOMS.contains(triple.getPredicate());
  }

  /** The subjects and objects of its assertions. */
  Stream<Node> individuals() {
    return graph.stream()
        .flatMap(
            triple ->
                isAssertion(triple)
                    ? Stream.of(triple.getSubject(), triple.getObject())
                    : Stream.of(triple.getSubject())
                        .filter(
                            unused ->
                                triple.predicateMatches(RDF.Nodes.type)
                                    && !triple.getObject().toString().startsWith(OWL2.NS)))
        .distinct();
  }

  private synchronized Places places() {
    if (places == null) {
      Reasoning reasoning =
          Reasoning.of(Feed.of("ontology", graph), new Interpretation(List.of(), 0, literals));
      Set<Node> all = new LinkedHashSet<>();
      new InferredTriples(reasoning.networks()).places().forEachRemaining(all::add);
      places = new Places(reasoning, all);
    }
    return places;
  }

  public boolean isPlace(Node term) {
    return Terms.isTerm(term)
        && (graph.contains(term, Node.ANY, Node.ANY) || graph.contains(Node.ANY, Node.ANY, term))
        && places().all().contains(term);
  }

  public Set<Node> allPlaces() {
    return graph.isEmpty() ? Set.of() : places().all();
  }

  /** That of a geometry literal, or of one of its places. */
  Optional<Shape> shapeOf(Node term) {
    if (term.isLiteral()) {
      return literals.shape(term);
    }
    return isPlace(term) ? places().reasoning().site(term).shape() : Optional.empty();
  }

  /** Its places are read as any data is: each is a region unless something says otherwise. */
  Optional<Kind> kindOf(Node term) {
    return isPlace(term)
        ? Optional.of(places().reasoning().site(term).kind())
        : shapeOf(term).map(Shape::kind);
  }

  /** The tightest relation of two of its places that are regions. */
  Relation relation(Node first, Node second) {
    return places().reasoning().relation(first, second);
  }

  /** The properties that hold of two of its places. */
  Collection<TopologicalProperty> properties(Node first, Node second) {
    return places()
        .reasoning()
        .relate(first, second)
        .<Collection<TopologicalProperty>>map(Answer::holds)
        .orElse(List.of());
  }
}
