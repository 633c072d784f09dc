package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.places.GeometryLinks.GeometryLink;
import dev.mereo.reasoner.internal.collect.PersistentTable;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/**
 * Presents the geometries as the triples that the rewrite rules should see. Every readable literal
 * is a {@code geo:hasSerialization}, with its datatype. Every default geometry is a {@code
 * geo:hasDefaultGeometry}, and so is the one that stands in where a feature has none.
 *
 * <p>With several literals or default geometries, a triple holds if it does for any pair. A label
 * point is no geometry of its feature. An empty literal is the empty set, or no geometry if
 * statements mention the place.
 */
public final class GeometryTriples {
  private static final Node DEFAULT_GEOMETRY =
      NodeFactory.createURI(TopologicalProperty.NAMESPACE + "hasDefaultGeometry");
  private static final Node SERIALIZATION =
      NodeFactory.createURI(TopologicalProperty.NAMESPACE + "hasSerialization");

  private final EncodedGraph encoded;
  private final PersistentTable<List<GeometryLiteralTable.Serialised>> literals;
  private final PersistentTable<List<GeometryLink>> defaults;

  GeometryTriples(EncodedGraph graph) {
    this.encoded = graph;
    literals = new PersistentTable<>();
    defaults = new PersistentTable<>();
  }

  /** A fork for a later encoded graph, without what is said of some places. */
  GeometryTriples(GeometryTriples original, EncodedGraph graph, IntSet without) {
    this.encoded = graph;
    literals = original.literals.fork();
    defaults = original.defaults.fork();
    without.forEach(literals::remove);
    without.forEach(defaults::remove);
  }

  /** Takes the places whose geometries do not stand for them. */
  void add(
      GeometryLinks links,
      GeometryLiteralTable sourcedLiterals,
      GeometryChoice choice,
      IntPredicate isWithheld) {
    sourcedLiterals
        .readable()
        .forEach(
            (all, geometry) -> {
              if (!isWithheld.test(geometry)) {
                literals.put(geometry, all);
              }
            });
    links.forEach(
        (all, feature) -> {
          List<GeometryLink> seen = new ArrayList<>(all);
          seen.removeIf(
              link ->
                  !(link.isDefault() || link.equals(choice.chosen().get(feature)))
                      || !sourcedLiterals.readable().has(link.geometry()));
          if (!isWithheld.test(feature)) {
            defaults.put(feature, seen.size() == all.size() ? all : seen);
          }
        });
  }

  public Graph asGraph() {
    return about(
        IntStream.concat(
            literals.keys().intStream(),
            defaults.keys().intStream().filter(place -> !literals.has(place))));
  }

  /** The triples whose subjects are some places. */
  public Graph about(IntStream places) {
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    TermDictionary terms = encoded.terms();
    places.forEach(
        place -> {
          Node subject = terms.node(place);
          literals
              .getOrDefault(place, List.of())
              .forEach(literal -> graph.add(subject, SERIALIZATION, literal.typed()));
          defaults
              .getOrDefault(place, List.of())
              .forEach(link -> graph.add(subject, DEFAULT_GEOMETRY, terms.node(link.geometry())));
        });
    return graph;
  }

  /** The triples of the data that a triple of the graph stands for. */
  public List<Triple> origin(Triple triple) {
    int subject = encoded.terms().find(triple.getSubject());
    Stream<IntList> origins =
        triple.getPredicate().equals(SERIALIZATION)
            ? literals.getOrDefault(subject, List.of()).stream()
                .filter(literal -> literal.typed().equals(triple.getObject()))
                .map(GeometryLiteralTable.Serialised::triples)
            : defaults.getOrDefault(subject, List.of()).stream()
                .filter(link -> link.geometry() == encoded.terms().find(triple.getObject()))
                .map(GeometryLink::triples);
    return origins.findFirst().orElseThrow().intStream().mapToObj(encoded::triple).toList();
  }

  /** The nodes of some places. */
  public Set<Node> nodes(IntSet places) {
    return places.intStream().mapToObj(encoded.terms()::node).collect(Collectors.toSet());
  }
}
