package dev.mereo.broker.internal.containment;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.InteriorEncoding;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.reasoner.internal.search.ConstraintProblem;
import dev.mereo.reasoner.internal.search.RelationMatrix;
import dev.mereo.reasoner.internal.search.Solver;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * Applies path consistency to a few places, in both of the RCC8 encodings that are sound for points
 * and lines. It costs the cube of their number.
 */
final class SmallNetwork {
  /** That a property holds from one place to another. */
  record Fact(Node subject, TopologicalProperty property, Node object) {
    List<Node> ends() {
      return List.of(subject, object);
    }
  }

  private final List<Node> nodes;
  private final List<Fact> facts;
  private final Map<Node, DimensionType> dimensions;
  private final Map<Rcc8Encoding, ConstraintProblem> problems = new EnumMap<>(Rcc8Encoding.class);

  /** Only for the encodings in which no edge becomes empty. */
  private final Map<Rcc8Encoding, RelationMatrix> closures = new EnumMap<>(Rcc8Encoding.class);

  private final boolean isImpossible;

  /** Every place must have an entry among the dimensions. */
  SmallNetwork(
      Map<Node, DimensionType> dimensions,
      List<Fact> stated,
      BackgroundKnowledge background,
      boolean presumesRegions) {
    this.dimensions = dimensions;
    this.nodes = List.copyOf(dimensions.keySet());
    this.facts = new ArrayList<>(stated);
    for (Rcc8Encoding encoding : Rcc8Encoding.values()) {
      problems.put(encoding, new ConstraintProblem(nodes.size()));
    }
    stated.forEach(this::constrain);
    List<Node> fixed = nodes.stream().filter(Node::isConcrete).toList();
    for (int i = 0; i < fixed.size(); i++) {
      for (Node other : fixed.subList(0, i)) {
        observe(fixed.get(i), other, background, presumesRegions);
      }
    }
    problems.forEach(
        (encoding, problem) ->
            Solver.pathConsistent(problem).ifPresent(closure -> closures.put(encoding, closure)));
    isImpossible = closures.size() < problems.size() || hasClashingFacts();
  }

  private DimensionType dimension(Node node) {
    return dimensions.getOrDefault(node, DimensionType.ANY);
  }

  private void constrain(Fact fact) {
    constrain(
        fact.subject(),
        fact.object(),
        encoding ->
            encoding.encode(fact.property(), dimension(fact.subject()), dimension(fact.object())));
  }

  private void constrain(Node first, Node second, Function<Rcc8Encoding, Relation> relation) {
    int i = nodes.indexOf(first);
    int j = nodes.indexOf(second);
    problems.forEach((encoding, problem) -> problem.narrow(i, relation.apply(encoding), j));
  }

  /** Geometries in different CRSs are not compared, since an edge is straight in just one. */
  private void observe(
      Node first, Node second, BackgroundKnowledge background, boolean presumesRegions) {
    Optional<PlanarGeometry> one = background.geometryOf(first);
    Optional<PlanarGeometry> other = background.geometryOf(second);
    if (one.isPresent() && other.isPresent() && one.get().crs().equals(other.get().crs())) {
      TopologicalRelation observed = one.get().relate(other.get());
      constrain(
          first,
          second,
          encoding ->
              encoding.observe(
                  observed.base(), observed.inclusion(), dimension(first), dimension(second)));
      observed.properties().forEach(property -> facts.add(new Fact(first, property, second)));
    } else if (background.isPlace(first) && background.isPlace(second)) {
      recall(first, second, background, background.places(presumesRegions));
    }
  }

  private void recall(
      Node first, Node second, BackgroundKnowledge background, OntologyPlaces places) {
    boolean areListed = places.all().contains(first) && places.all().contains(second);
    Relation relation = areListed ? places.reasoning().relation(first, second) : Relation.UNIVERSAL;
    if (areListed && !relation.isEmpty()) {
      constrain(
          first,
          second,
          encoding ->
              encoding == Rcc8Encoding.INTERIORS ? relation : Rcc8Encoding.coarsen(relation));
      return;
    }
    List<Fact> known =
        areListed
            ? places.properties(first, second).stream()
                .map(property -> new Fact(first, property, second))
                .toList()
            : background.factsOf(first).filter(fact -> fact.object().equals(second)).toList();
    known.forEach(this::constrain);
    facts.addAll(known);
  }

  /** Between places of unknown dimension, the relations keep little of what is stated. */
  private boolean hasClashingFacts() {
    return facts.stream()
        .anyMatch(
            fact ->
                stated(fact.subject(), fact.object())
                    .anyMatch(other -> InteriorEncoding.exclude(fact.property(), other)));
  }

  private Relation relation(Rcc8Encoding encoding, Node first, Node second) {
    RelationMatrix closure = closures.get(encoding);
    return closure == null
        ? Relation.UNIVERSAL
        : closure.relation(nodes.indexOf(first), nodes.indexOf(second));
  }

  private boolean areEqual(Node first, Node second) {
    return relation(Rcc8Encoding.INCLUSIONS, first, second) == Relation.IDENTITY;
  }

  private Stream<TopologicalProperty> stated(Node first, Node second) {
    return facts.stream()
        .flatMap(
            fact ->
                Stream.of(
                    fact, new Fact(fact.object(), fact.property().converse(), fact.subject())))
        .filter(fact -> areEqual(fact.subject(), first) && areEqual(fact.object(), second))
        .map(Fact::property);
  }

  boolean isImpossible() {
    return isImpossible;
  }

  /** The properties that surely hold. The network must be possible. */
  Set<TopologicalProperty> between(Node first, Node second) {
    Set<TopologicalProperty> all = EnumSet.noneOf(TopologicalProperty.class);
    all.addAll(
        Rcc8Encoding.decode(
            relation(Rcc8Encoding.INTERIORS, first, second),
            relation(Rcc8Encoding.INCLUSIONS, first, second),
            dimension(first),
            dimension(second)));
    stated(first, second).map(InteriorEncoding::impliedBy).forEach(all::addAll);
    return all;
  }

  boolean isSubset(Node part, Node whole) {
    return relation(Rcc8Encoding.INCLUSIONS, part, whole)
        .implies(TopologicalProperty.SF_WITHIN.relation());
  }
}
