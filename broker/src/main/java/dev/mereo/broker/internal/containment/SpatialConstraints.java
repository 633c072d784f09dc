package dev.mereo.broker.internal.containment;

import dev.mereo.base.internal.UserAction;
import dev.mereo.broker.internal.containment.SmallNetwork.Fact;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.InteriorEncoding;
import dev.mereo.geometry.internal.core.PlanarGeometry;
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
 * Reasons over what one branch says of places and of geometry literals. That a feature is its
 * default geometry, and that is its literal, is mostly just presumed: a point may be a label point,
 * a literal may be empty, and a statement may miss the geometries by a little.
 */
final class SpatialConstraints {
  private static final String GEOMETRIES =
      "it may follow from the exact shapes of several geometries, and only their relations are used";

  private record Setting(Set<Node> more, boolean presumesRegions) {}

  private final BackgroundKnowledge background;
  private final List<Fact> facts;
  private final List<Fact> presumed;
  private final Set<Node> nodes = new LinkedHashSet<>();
  private final Set<Node> literals;
  private final Function<Node, Optional<DimensionType>> declared;
  private final DistanceBounds distances;
  private final NonEmptyTerms nonEmpty;
  private final Map<Setting, SmallNetwork> networks = new HashMap<>();

  /**
   * Takes the facts as they are.
   *
   * @param presumed the further facts that hold of regions with one exact geometry
   * @param literals the variables that stand for geometry literals
   * @param declared the dimension that its classes give a term
   */
  SpatialConstraints(
      BackgroundKnowledge background,
      List<Fact> stated,
      List<Fact> presumed,
      List<Condition.Distance> bounds,
      Set<Node> literals,
      Function<Node, Optional<DimensionType>> declared) {
    this.background = background;
    List<Fact> all =
        Stream.concat(stated.stream(), bounds.stream().flatMap(DistanceBounds::factOf)).toList();
    this.nonEmpty = new NonEmptyTerms(all, bounds, background);
    this.facts = all.stream().filter(Predicate.not(nonEmpty::mayBeOfEmptyOnes)).toList();
    this.presumed = Stream.concat(all.stream(), presumed.stream()).toList();
    this.literals = literals;
    this.declared = declared;
    this.distances = new DistanceBounds(bounds, this, background);
    this.presumed.forEach(fact -> nodes.addAll(List.of(fact.subject(), fact.object())));
    bounds.forEach(bound -> nodes.addAll(bound.terms()));
  }

  Set<Node> nodes() {
    return nodes;
  }

  boolean isImpossible() {
    return !nodes.isEmpty()
        && (network(List.of(), background.presumesRegions()).isImpossible() || distances.clash());
  }

  /** Whether a term can have one of the 24 properties. */
  boolean isPlace(Node term) {
    return !term.isLiteral()
        && !literals.contains(term)
        && (nodes.contains(term) || background.isPlace(term));
  }

  /** Whether a term can be given to one of the 24 functions. */
  boolean isGeometry(Node term) {
    return term.isLiteral() ? background.geometryOf(term).isPresent() : literals.contains(term);
  }

  private SmallNetwork network(List<Node> about, boolean presumesRegions) {
    Set<Node> more =
        about.stream().filter(node -> !nodes.contains(node)).collect(Collectors.toSet());
    return networks.computeIfAbsent(
        new Setting(more, presumesRegions),
        setting ->
            new SmallNetwork(
                dimensions(Stream.concat(nodes.stream(), more.stream()).toList(), presumesRegions),
                facts(presumesRegions),
                background,
                presumesRegions));
  }

  private List<Fact> facts(boolean presumesRegions) {
    return presumesRegions ? presumed : facts;
  }

  private Map<Node, DimensionType> dimensions(List<Node> all, boolean presumesRegions) {
    Map<Node, DimensionType> known = new HashMap<>();
    all.forEach(
        node ->
            background
                .geometryOf(node)
                .map(PlanarGeometry::dimensionType)
                .or(() -> declared.apply(node))
                .ifPresent(dimension -> known.put(node, dimension)));
    for (Fact fact : facts(presumesRegions)) {
      if (fact.property().family() == TopologicalProperty.Family.RCC8) {
        known.putIfAbsent(fact.subject(), DimensionType.REGION);
        known.putIfAbsent(fact.object(), DimensionType.REGION);
      }
    }
    all.stream()
        .filter(background::isPlace)
        .forEach(
            node ->
                background
                    .places(presumesRegions)
                    .dimensionOf(node)
                    .ifPresent(dimensionType -> known.putIfAbsent(node, dimensionType)));
    spread(
        facts(presumesRegions),
        (fact, self) ->
            fact.property().relation() == Relation.IDENTITY
                && known.containsKey(fact.object())
                && known.putIfAbsent(self, known.get(fact.object())) == null);
    Map<Node, DimensionType> dimensions = new LinkedHashMap<>();
    all.forEach(
        node ->
            dimensions.put(
                node,
                known.getOrDefault(
                    node, presumesRegions ? DimensionType.REGION : DimensionType.ANY)));
    // A place in a relation that no region can have is not presumed to be a region.
    spread(
        facts(presumesRegions),
        (fact, self) ->
            !known.containsKey(self)
                && !DimensionType.REGION.canHave(
                    fact.property(), dimensions.getOrDefault(fact.object(), DimensionType.ANY))
                && dimensions.put(self, DimensionType.ANY) == DimensionType.REGION);
    return dimensions;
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
    SmallNetwork network = network(List.of(first, second), background.presumesRegions());
    Set<TopologicalProperty> all =
        network.isImpossible()
            ? EnumSet.allOf(TopologicalProperty.class)
            : network.between(first, second);
    all.removeIf(property -> !nonEmpty.suits(property, first) || !nonEmpty.suits(property, second));
    return all;
  }

  boolean isSubset(Node part, Node whole) {
    return part.equals(whole)
        || network(List.of(part, whole), background.presumesRegions()).isSubset(part, whole);
  }

  TruthValue holds(Node first, TopologicalProperty property, Node second) {
    Set<TopologicalProperty> known = between(first, second);
    if (known.contains(property)
        || known.stream().anyMatch(other -> InteriorEncoding.exclude(property, other))) {
      return TruthValue.of(known.contains(property));
    }
    SmallNetwork ofRegions = network(List.of(first, second), true);
    if (ofRegions.isImpossible() || ofRegions.between(first, second).contains(property)) {
      return onlyForRegions();
    }
    return mayRestOnGeometries(List.of(first, second), distances.exist())
        ? TruthValue.doubtful(GEOMETRIES)
        : TruthValue.OPEN;
  }

  TruthValue holds(Condition.Distance bound) {
    if (distances.imply(bound) || distances.exclude(bound)) {
      return distances.imply(bound) && !bound.terms().stream().allMatch(nonEmpty::hasPoints)
          ? onlyForRegions()
          : TruthValue.of(distances.imply(bound));
    }
    if (distances.areInAnotherMetric(bound)) {
      return TruthValue.doubtful("distances that are measured in different ways are not compared");
    }
    if (distances.bounds().size() > 1
        && nodes.stream()
            .anyMatch(node -> declared.apply(node).equals(Optional.of(DimensionType.POINT)))) {
      return TruthValue.doubtful("distances are only added up through a constant point");
    }
    return !distances.areBetweenPoints(bound, facts.isEmpty())
            && mayRestOnGeometries(bound.terms(), true)
        ? TruthValue.doubtful(GEOMETRIES)
        : TruthValue.OPEN;
  }

  /** Whether a geometry of the question may be decided by more than its relation to one of ours. */
  private boolean mayRestOnGeometries(List<Node> asked, boolean hasDistances) {
    List<PlanarGeometry> own =
        nodes.stream().flatMap(node -> background.geometryOf(node).stream()).distinct().toList();
    return asked.stream()
        .flatMap(node -> background.geometryOf(node).stream())
        .anyMatch(
            geometry ->
                own.stream().filter(other -> !other.equals(geometry)).count()
                        > (hasDistances ? 0 : 1)
                    || own.stream()
                        .anyMatch(
                            other ->
                                !other.crs().equals(geometry.crs())
                                    || (other.dimensionType() != DimensionType.REGION
                                        && !other.equals(geometry))));
  }

  private static TruthValue onlyForRegions() {
    return TruthValue.doubtful(
        "it follows for regions with one exact shape each, but need not for points, lines or faulty literals; add %s if there are none"
            .formatted(UserAction.PRESUME_REGIONS.words()));
  }
}
