package dev.mereo.entailment.internal.graph;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.LazyValue;
import dev.mereo.entailment.internal.inference.InferredTriples;
import dev.mereo.entailment.internal.rdfs.ComputedTriples;
import dev.mereo.entailment.internal.rdfs.InferenceStep;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.PairAnswer;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import dev.mereo.rewrite.internal.rules.QueryRewriting;
import dev.mereo.rewrite.internal.rules.RewriteRules;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/**
 * Finds the topological triples that the statements entail, and those that the rewrite rules
 * compute.
 */
public final class SpatialTriples implements ComputedTriples {
  public static final Map<Node, TopologicalProperty> PROPERTIES = byPredicate();

  /**
   * Geometries are as the rewrite rules see them. Where there is none, the rules are not even read.
   */
  private record Parts(
      InferredTriples inferred, Graph geometries, Optional<QueryRewriting> rewriting) {}

  private final Reasoning reasoning;
  private final GeometryLiteralCache literals;
  private final Supplier<RewriteRules> rules;
  private final LazyValue<Parts> parts = new LazyValue<>();

  /** The triples are made ready on first use, since a check needs none. */
  SpatialTriples(Reasoning reasoning, GeometryLiteralCache literals, Supplier<RewriteRules> rules) {
    this.reasoning = reasoning;
    this.literals = literals;
    this.rules = rules;
  }

  /** See {@link Reasoning#revise}. If these triples are ready, so are the new ones. */
  Optional<SpatialTriples> revise(Graph graph, Set<Triple> difference) {
    return reasoning
        .revise(graph, difference, graph.getPrefixMapping().getNsPrefixMap())
        .map(
            revised -> {
              SpatialTriples next = new SpatialTriples(revised, literals, rules);
              parts.ifMade().ifPresent(earlier -> next.parts.get(() -> next.partsAfter(earlier)));
              return next;
            });
  }

  private Parts partsAfter(Parts earlier) {
    IntSet places = reasoning.rereadPlaces().orElseThrow();
    Graph located = reasoning.geometries().about(places.intStream());
    Graph geometries =
        PatchedGraph.of(earlier.geometries(), reasoning.geometries().nodes(places), located);
    List<Node> objects = located.find().mapWith(Triple::getObject).toList();
    return new Parts(
        new InferredTriples(reasoning.networks()),
        geometries,
        earlier
            .rewriting()
            .flatMap(old -> old.over(geometries, objects))
            .or(() -> rewriting(geometries)));
  }

  private Parts parts() {
    return parts.get(
        () -> {
          Graph geometries = reasoning.geometries().asGraph();
          return new Parts(
              new InferredTriples(reasoning.networks()), geometries, rewriting(geometries));
        });
  }

  private Optional<QueryRewriting> rewriting(Graph geometries) {
    return geometries.contains(Node.ANY, Node.ANY, Node.ANY)
        ? Optional.of(new QueryRewriting(rules.get(), geometries, literals))
        : Optional.empty();
  }

  Reasoning reasoning() {
    return reasoning;
  }

  /** How a triple is computed or inferred, from stored triples, if it is. */
  Optional<InferenceStep> explain(Triple triple) {
    TopologicalProperty property = PROPERTIES.get(triple.getPredicate());
    if (property == null) {
      return Optional.empty();
    }
    if (parts().inferred().holds(triple.getSubject(), property, triple.getObject())) {
      PairAnswer answer = reasoning.relate(triple.getSubject(), triple.getObject()).orElseThrow();
      return Optional.of(new InferenceStep("rcc8", answer.triples(), answer.explanation()));
    }
    return byRule(triple)
        .map(
            application ->
                new InferenceStep(
                    application.rule(),
                    application.premises().stream()
                        .flatMap(premise -> reasoning.geometries().origin(premise).stream())
                        .distinct()
                        .toList()));
  }

  private static Map<Node, TopologicalProperty> byPredicate() {
    Map<Node, TopologicalProperty> properties = new LinkedHashMap<>();
    for (TopologicalProperty property : TopologicalProperty.values()) {
      properties.put(NodeFactory.createURI(property.iri()), property);
    }
    return Collections.unmodifiableMap(properties);
  }

  static boolean isDisjointness(Node predicate) {
    TopologicalProperty property = PROPERTIES.get(predicate);
    return property != null && property.relation().allows(Rcc8.DC);
  }

  /** Does the work that the first lookup would. */
  void prepare() {
    parts();
  }

  @Override
  public Set<Node> predicates() {
    return PROPERTIES.keySet();
  }

  @Override
  public Iterator<Node> nodes() {
    return both(InferredTriples::places, QueryRewriting::nodes);
  }

  @Override
  public Iterator<Triple> find(Node subject, Node predicate, Node object) {
    TopologicalProperty property = Objects.requireNonNull(PROPERTIES.get(predicate));
    if (!object.isConcrete()) {
      return both(
              inferred -> inferred.objects(subject, property),
              rules -> rules.objects(subject, predicate))
          .map(found -> Triple.create(subject, predicate, found));
    }
    if (!subject.isConcrete()) {
      return both(
              inferred -> inferred.objects(object, property.converse()),
              rules -> rules.subjects(predicate, object))
          .map(found -> Triple.create(found, predicate, object));
    }
    Triple triple = Triple.create(subject, predicate, object);
    return parts().inferred().holds(subject, property, object) || byRule(triple).isPresent()
        ? Iter.singletonIterator(triple)
        : Collections.emptyIterator();
  }

  private Iter<Node> both(
      Function<InferredTriples, Iterator<Node>> byStatements,
      Function<QueryRewriting, Iterator<Node>> byRules) {
    Iter<Node> inferred = Iter.iter(byStatements.apply(parts().inferred()));
    return parts()
        .rewriting()
        .map(rules -> inferred.append(byRules.apply(rules)).distinct())
        .orElse(inferred);
  }

  private Optional<QueryRewriting.Application> byRule(Triple triple) {
    return parts().rewriting().flatMap(rules -> rules.derive(triple));
  }
}
