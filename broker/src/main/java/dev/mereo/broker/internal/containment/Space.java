package dev.mereo.broker.internal.containment;

import dev.mereo.broker.internal.containment.Scene.Fact;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Interiors;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.UserAction;
import dev.mereo.geometry.internal.Shape;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * What one branch says of places and of geometry literals. That a feature is its default geometry,
 * and that is its literal, is mostly just presumed: a point may be a label, a literal may be empty,
 * and a statement may miss the shapes by a little.
 */
final class Space {
  private static final String SHAPES =
      "it may follow from the exact shapes of several geometries, and only their relations are used";

  private record Setting(Set<Node> more, boolean presumesRegions) {}

  private final Background background;
  private final List<Fact> facts;
  private final List<Fact> presumed;
  private final Set<Node> nodes = new LinkedHashSet<>();
  private final Set<Node> literals;
  private final Function<Node, Optional<Kind>> declared;
  private final Distances distances;
  private final Occupancy occupancy;
  private final Map<Setting, Scene> scenes = new HashMap<>();

  /**
   * Takes the facts as they are.
   *
   * @param presumed the further facts that hold of regions with one exact shape
   * @param literals the variables that stand for geometry literals
   * @param declared the kind that its classes give a term
   */
  Space(
      Background background,
      List<Fact> stated,
      List<Fact> presumed,
      List<Condition.Distance> bounds,
      Set<Node> literals,
      Function<Node, Optional<Kind>> declared) {
    this.background = background;
    List<Fact> all =
        Stream.concat(stated.stream(), bounds.stream().flatMap(Distances::factOf)).toList();
    this.occupancy = new Occupancy(all, bounds, background);
    this.facts = all.stream().filter(Predicate.not(occupancy::mayBeOfEmptyOnes)).toList();
    this.presumed = Stream.concat(all.stream(), presumed.stream()).toList();
    this.literals = literals;
    this.declared = declared;
    this.distances = new Distances(bounds, this, background);
    this.presumed.forEach(fact -> nodes.addAll(List.of(fact.subject(), fact.object())));
    bounds.forEach(bound -> nodes.addAll(bound.terms()));
  }

  Set<Node> nodes() {
    return nodes;
  }

  boolean isImpossible() {
    return !nodes.isEmpty()
        && (scene(List.of(), background.presumesRegions()).isImpossible() || distances.clash());
  }

  /** Whether a term can have one of the 24 properties. */
  boolean isPlace(Node term) {
    return !term.isLiteral()
        && !literals.contains(term)
        && (nodes.contains(term) || background.isPlace(term));
  }

  /** Whether a term can be given to one of the 24 functions. */
  boolean isGeometry(Node term) {
    return term.isLiteral() ? background.shapeOf(term).isPresent() : literals.contains(term);
  }

  private Scene scene(List<Node> about, boolean presumesRegions) {
    Set<Node> more =
        about.stream().filter(node -> !nodes.contains(node)).collect(Collectors.toSet());
    return scenes.computeIfAbsent(
        new Setting(more, presumesRegions),
        setting ->
            new Scene(
                kinds(Stream.concat(nodes.stream(), more.stream()).toList(), presumesRegions),
                facts(presumesRegions),
                background,
                presumesRegions));
  }

  private List<Fact> facts(boolean presumesRegions) {
    return presumesRegions ? presumed : facts;
  }

  private Map<Node, Kind> kinds(List<Node> all, boolean presumesRegions) {
    Map<Node, Kind> known = new HashMap<>();
    all.forEach(
        node ->
            background
                .shapeOf(node)
                .map(Shape::kind)
                .or(() -> declared.apply(node))
                .ifPresent(kind -> known.put(node, kind)));
    for (Fact fact : facts(presumesRegions)) {
      if (fact.property().family() == TopologicalProperty.Family.RCC8) {
        known.putIfAbsent(fact.subject(), Kind.REGION);
        known.putIfAbsent(fact.object(), Kind.REGION);
      }
    }
    all.stream()
        .filter(background::isPlace)
        .forEach(
            node ->
                background
                    .places(presumesRegions)
                    .kindOf(node)
                    .ifPresent(kind -> known.putIfAbsent(node, kind)));
    spread(
        facts(presumesRegions),
        (fact, self) ->
            fact.property().relation() == Relation.IDENTITY
                && known.containsKey(fact.object())
                && known.putIfAbsent(self, known.get(fact.object())) == null);
    Map<Node, Kind> kinds = new LinkedHashMap<>();
    all.forEach(
        node ->
            kinds.put(node, known.getOrDefault(node, presumesRegions ? Kind.REGION : Kind.ANY)));
    // What no region could do is done by something else.
    spread(
        facts(presumesRegions),
        (fact, self) ->
            !known.containsKey(self)
                && !Kind.REGION.canHave(
                    fact.property(), kinds.getOrDefault(fact.object(), Kind.ANY))
                && kinds.put(self, Kind.ANY) == Kind.REGION);
    return kinds;
  }

  /** Applies a step to the subject of each fact and of its converse, until it changes nothing. */
  private static void spread(List<Fact> facts, BiPredicate<Fact, Node> step) {
    for (boolean hasChanged = true; hasChanged; ) {
      hasChanged = false;
      for (Fact fact : facts) {
        hasChanged |= step.test(fact, fact.subject());
        hasChanged |=
            step.test(
                new Fact(fact.object(), fact.property().converse(), fact.subject()), fact.object());
      }
    }
  }

  /** The properties that surely hold of two places or geometries. */
  Set<TopologicalProperty> between(Node first, Node second) {
    Scene scene = scene(List.of(first, second), background.presumesRegions());
    Set<TopologicalProperty> all =
        scene.isImpossible()
            ? EnumSet.allOf(TopologicalProperty.class)
            : scene.between(first, second);
    all.removeIf(
        property -> !occupancy.suits(property, first) || !occupancy.suits(property, second));
    return all;
  }

  boolean isSubset(Node part, Node whole) {
    return part.equals(whole)
        || scene(List.of(part, whole), background.presumesRegions()).isSubset(part, whole);
  }

  Truth holds(Node first, TopologicalProperty property, Node second) {
    Set<TopologicalProperty> known = between(first, second);
    if (known.contains(property)
        || known.stream().anyMatch(other -> Interiors.exclude(property, other))) {
      return Truth.of(known.contains(property));
    }
    Scene ofRegions = scene(List.of(first, second), true);
    if (ofRegions.isImpossible() || ofRegions.between(first, second).contains(property)) {
      return onlyForRegions();
    }
    return mayRestOnShapes(List.of(first, second), distances.exist())
        ? Truth.doubtful(SHAPES)
        : Truth.OPEN;
  }

  Truth holds(Condition.Distance bound) {
    if (distances.imply(bound) || distances.exclude(bound)) {
      return distances.imply(bound) && !bound.terms().stream().allMatch(occupancy::hasPoints)
          ? onlyForRegions()
          : Truth.of(distances.imply(bound));
    }
    if (distances.areInAnotherMetric(bound)) {
      return Truth.doubtful("distances that are measured in different ways are not compared");
    }
    if (distances.bounds().size() > 1
        && nodes.stream().anyMatch(node -> declared.apply(node).equals(Optional.of(Kind.POINT)))) {
      return Truth.doubtful("distances are only added up through a constant point");
    }
    return !distances.areBetweenPoints(bound, facts.isEmpty())
            && mayRestOnShapes(bound.terms(), true)
        ? Truth.doubtful(SHAPES)
        : Truth.OPEN;
  }

  /** Whether a shape of the question may be decided by more than its relation to one of ours. */
  private boolean mayRestOnShapes(List<Node> asked, boolean hasDistances) {
    List<Shape> own =
        nodes.stream().flatMap(node -> background.shapeOf(node).stream()).distinct().toList();
    return asked.stream()
        .flatMap(node -> background.shapeOf(node).stream())
        .anyMatch(
            shape ->
                own.stream().filter(other -> !other.equals(shape)).count() > (hasDistances ? 0 : 1)
                    || own.stream()
                        .anyMatch(
                            other ->
                                !other.plane().equals(shape.plane())
                                    || (other.kind() != Kind.REGION && !other.equals(shape))));
  }

  private static Truth onlyForRegions() {
    return Truth.doubtful(
        "it follows for regions with one exact shape each, but need not for points, lines or faulty literals; add %s if there are none"
            .formatted(UserAction.PRESUME_REGIONS.words()));
  }
}
