package dev.mereo.entailment.internal.graph;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.InferredTriples;
import dev.mereo.entailment.internal.Reasoning;
import dev.mereo.entailment.internal.data.Once;
import dev.mereo.entailment.internal.rdfs.ComputedTriples;
import dev.mereo.entailment.internal.rdfs.Step;
import dev.mereo.entailment.internal.report.Answer;
import dev.mereo.rewrite.internal.functions.Literals;
import dev.mereo.rewrite.internal.rules.RewriteRules;
import dev.mereo.rewrite.internal.rules.Rewriting;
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

/** The topological triples that the statements entail, and those that the rewrite rules compute. */
final class SpatialTriples implements ComputedTriples {
  static final Map<Node, TopologicalProperty> PROPERTIES = byPredicate();

  /**
   * Geometries are as the rewrite rules see them. Where there is none, the rules are not even read.
   */
  private record Parts(InferredTriples inferred, Graph geometries, Optional<Rewriting> rewriting) {}

  private final Reasoning reasoning;
  private final Literals literals;
  private final Supplier<RewriteRules> rules;
  private final Once<Parts> parts = new Once<>();

  /** The triples are made ready on first use, since a check needs none. */
  SpatialTriples(Reasoning reasoning, Literals literals, Supplier<RewriteRules> rules) {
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
    Graph drawn = reasoning.geometries().about(places.intStream());
    Graph geometries =
        Redrawn.of(earlier.geometries(), reasoning.geometries().nodes(places), drawn);
    List<Node> objects = drawn.find().mapWith(Triple::getObject).toList();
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

  private Optional<Rewriting> rewriting(Graph geometries) {
    return geometries.contains(Node.ANY, Node.ANY, Node.ANY)
        ? Optional.of(new Rewriting(rules.get(), geometries, literals))
        : Optional.empty();
  }

  Reasoning reasoning() {
    return reasoning;
  }

  /** How a triple is computed or inferred, from stored triples, if it is. */
  Optional<Step> explain(Triple triple) {
    TopologicalProperty property = PROPERTIES.get(triple.getPredicate());
    if (property == null) {
      return Optional.empty();
    }
    if (parts().inferred().holds(triple.getSubject(), property, triple.getObject())) {
      Answer answer = reasoning.relate(triple.getSubject(), triple.getObject()).orElseThrow();
      return Optional.of(new Step("rcc8", answer.triples(), answer.explanation()));
    }
    return byRule(triple)
        .map(
            application ->
                new Step(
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
    return both(InferredTriples::places, Rewriting::nodes);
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
      Function<Rewriting, Iterator<Node>> byRules) {
    Iter<Node> inferred = Iter.iter(byStatements.apply(parts().inferred()));
    return parts()
        .rewriting()
        .map(rules -> inferred.append(byRules.apply(rules)).distinct())
        .orElse(inferred);
  }

  private Optional<Rewriting.Application> byRule(Triple triple) {
    return parts().rewriting().flatMap(rules -> rules.derive(triple));
  }
}
