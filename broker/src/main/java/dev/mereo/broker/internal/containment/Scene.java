package dev.mereo.broker.internal.containment;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Interiors;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.geometry.internal.Position;
import dev.mereo.geometry.internal.Shape;
import dev.mereo.reasoner.internal.search.Matrix;
import dev.mereo.reasoner.internal.search.Problem;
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
 * A few places under path consistency, in both of the readings that are sound for points and lines.
 * It costs the cube of their number.
 */
final class Scene {
  /** That a property holds from one place to another. */
  record Fact(Node subject, TopologicalProperty property, Node object) {
    List<Node> ends() {
      return List.of(subject, object);
    }
  }

  private final List<Node> nodes;
  private final List<Fact> facts;
  private final Map<Node, Kind> kinds;
  private final Map<Reading, Problem> problems = new EnumMap<>(Reading.class);

  /** Only for the readings in which no edge becomes empty. */
  private final Map<Reading, Matrix> closures = new EnumMap<>(Reading.class);

  private final boolean isImpossible;

  /** The kinds must be those of all the places. */
  Scene(Map<Node, Kind> kinds, List<Fact> stated, Background background, boolean presumesRegions) {
    this.kinds = kinds;
    this.nodes = List.copyOf(kinds.keySet());
    this.facts = new ArrayList<>(stated);
    for (Reading reading : Reading.values()) {
      problems.put(reading, new Problem(nodes.size()));
    }
    stated.forEach(this::constrain);
    List<Node> fixed = nodes.stream().filter(Node::isConcrete).toList();
    for (int i = 0; i < fixed.size(); i++) {
      for (Node other : fixed.subList(0, i)) {
        observe(fixed.get(i), other, background, presumesRegions);
      }
    }
    problems.forEach(
        (reading, problem) ->
            Solver.pathConsistent(problem).ifPresent(closure -> closures.put(reading, closure)));
    isImpossible = closures.size() < problems.size() || hasClashingFacts();
  }

  private Kind kind(Node node) {
    return kinds.getOrDefault(node, Kind.ANY);
  }

  private void constrain(Fact fact) {
    constrain(
        fact.subject(),
        fact.object(),
        reading -> reading.encode(fact.property(), kind(fact.subject()), kind(fact.object())));
  }

  private void constrain(Node first, Node second, Function<Reading, Relation> relation) {
    int i = nodes.indexOf(first);
    int j = nodes.indexOf(second);
    problems.forEach((reading, problem) -> problem.narrow(i, relation.apply(reading), j));
  }

  /** Shapes in different systems are not compared, since an edge is straight in just one. */
  private void observe(Node first, Node second, Background background, boolean presumesRegions) {
    Optional<Shape> one = background.shapeOf(first);
    Optional<Shape> other = background.shapeOf(second);
    if (one.isPresent() && other.isPresent() && one.get().plane().equals(other.get().plane())) {
      Position position = one.get().relate(other.get());
      constrain(
          first,
          second,
          reading ->
              reading.observe(position.base(), position.inclusion(), kind(first), kind(second)));
      position.properties().forEach(property -> facts.add(new Fact(first, property, second)));
    } else if (background.isPlace(first) && background.isPlace(second)) {
      recall(first, second, background, background.places(presumesRegions));
    }
  }

  private void recall(Node first, Node second, Background background, Gazetteer places) {
    boolean areListed = places.all().contains(first) && places.all().contains(second);
    Relation relation = areListed ? places.reasoning().relation(first, second) : Relation.UNIVERSAL;
    if (areListed && !relation.isEmpty()) {
      constrain(
          first,
          second,
          reading -> reading == Reading.INTERIORS ? relation : Reading.coarsen(relation));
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

  /** Between places of unknown kinds, the relations keep little of what is stated. */
  private boolean hasClashingFacts() {
    return facts.stream()
        .anyMatch(
            fact ->
                stated(fact.subject(), fact.object())
                    .anyMatch(other -> Interiors.exclude(fact.property(), other)));
  }

  private Relation relation(Reading reading, Node first, Node second) {
    Matrix closure = closures.get(reading);
    return closure == null
        ? Relation.UNIVERSAL
        : closure.relation(nodes.indexOf(first), nodes.indexOf(second));
  }

  private boolean areEqual(Node first, Node second) {
    return relation(Reading.INCLUSIONS, first, second) == Relation.IDENTITY;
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

  /** The properties that surely hold. The scene must be possible. */
  Set<TopologicalProperty> between(Node first, Node second) {
    Set<TopologicalProperty> all = EnumSet.noneOf(TopologicalProperty.class);
    all.addAll(
        Reading.decode(
            relation(Reading.INTERIORS, first, second),
            relation(Reading.INCLUSIONS, first, second),
            kind(first),
            kind(second)));
    stated(first, second).map(Interiors::impliedBy).forEach(all::addAll);
    return all;
  }

  boolean isSubset(Node part, Node whole) {
    return relation(Reading.INCLUSIONS, part, whole)
        .implies(TopologicalProperty.SF_WITHIN.relation());
  }
}
