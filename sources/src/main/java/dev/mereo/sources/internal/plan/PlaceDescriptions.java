package dev.mereo.sources.internal.plan;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.places.PlaceDescription;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Fetches the geometry and dimension of each place that is asked about, as the reasoner will see
 * them. It throws {@link FullRecomputationRequired} for a place that has no geometry and may not be
 * a region.
 */
final class PlaceDescriptions {
  private final SpatialPredicates spatialPredicates;
  private final FetchCache fetched;
  private final ReasonerConfiguration configuration;
  private final TripleSelection attributes;
  private final boolean hasClasses;
  private final boolean areAllPlain;
  private final Map<Node, PlaceDescription> descriptions = new HashMap<>();
  private final Set<Node> confirmed = new HashSet<>();

  PlaceDescriptions(
      SpatialPredicates spatialPredicates,
      FetchCache fetched,
      ReasonerConfiguration configuration) {
    this.spatialPredicates = spatialPredicates;
    this.fetched = fetched;
    this.configuration = configuration;
    Set<Node> literal = new LinkedHashSet<>(spatialPredicates.serialisations());
    literal.addAll(spatialPredicates.used(List.of(SpatialPredicates.geo("dimension"))));
    attributes = TripleSelection.all(literal);
    // Where there are geometries, a place is asked for its class in any case.
    hasClasses = !literal.isEmpty() || fetched.witness(spatialPredicates.geometryTypings());
    areAllPlain =
        !hasClasses
            && spatialPredicates.links().isEmpty()
            && spatialPredicates.edges().stream().noneMatch(PlaceDescriptions::crosses);
  }

  private static boolean crosses(SpatialPredicates.Edge edge) {
    return edge.constraints().stream()
        .anyMatch(constraint -> constraint.is(TopologicalProperty.SF_CROSSES));
  }

  /** Whether every place is sure to be a region with no geometry. */
  boolean areAllPlain() {
    return areAllPlain;
  }

  boolean has(Node place) {
    return areAllPlain || descriptions.containsKey(place);
  }

  /** That of a place that has been described. */
  PlaceDescription of(Node place) {
    return areAllPlain
        ? PlaceDescription.unknown(place)
        : Objects.requireNonNull(descriptions.get(place));
  }

  /** Fetches the geometries of some places, and all that determines their dimension. */
  void describe(Collection<Node> places) {
    Set<Node> group =
        places.stream()
            .filter(place -> !has(place))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (group.isEmpty()) {
      return;
    }
    Graph description = GraphMemFactory.createDefaultGraphSameTerm();
    LinkTraversal.grow(group, TripleSelection.all(spatialPredicates.links()), fetched::get)
        .forEach(description::add);
    fetched.get(attributes.withSubjects(TermDomain.of(group))).forEach(description::add);
    if (hasClasses) {
      fetched
          .get(spatialPredicates.typings().withSubjects(TermDomain.of(group)))
          .forEach(description::add);
    }
    for (PlaceDescription described :
        Reasoning.of(
                spatialPredicates.axioms().then(TripleFeed.of("places", description)),
                configuration)
            .descriptions(group)) {
      boolean isPlain =
          described.dimension() == DimensionType.REGION
              && described.basis() != PlaceDescription.DimensionBasis.STATEMENTS
              && Stream.concat(
                      spatialPredicates.links().stream(),
                      spatialPredicates.serialisations().stream())
                  .noneMatch(
                      predicate -> description.contains(described.node(), predicate, Node.ANY));
      FullRecomputationRequired.unless(
          described.geometry().map(geometry -> geometry.placed().isPresent()).orElse(isPlain),
          "a place with no shape may be no region");
      descriptions.put(described.node(), described);
    }
  }

  /** Some places with their geometries and their features, which are places too. */
  Set<Node> withLinkedPlaces(Collection<Node> places) {
    Set<Node> all = new LinkedHashSet<>(places);
    LinkTraversal.grow(
        all,
        TripleSelection.all(spatialPredicates.links()),
        links -> links.in(fetched.data()).toList());
    return all;
  }

  /** Every geometry that GeoSPARQL's rewrite rules may take for a place. */
  List<PlanarGeometry> geometriesOf(Node place) {
    return withLinkedPlaces(List.of(place)).stream()
        .flatMap(one -> of(one).geometry().stream())
        .distinct()
        .toList();
  }

  /**
   * Makes sure that no statement changes the dimension of some places: a presumed region is not one
   * if it lies in a line, and a point is only a label point if its feature contains anything.
   */
  void confirmDimensions(Collection<Node> places) {
    for (List<Node> open = unconfirmed(places); !open.isEmpty(); ) {
      describe(open);
      List<Node> next = new ArrayList<>();
      for (SpatialPredicates.Edge edge : spatialPredicates.edges()) {
        List<Triple> statements =
            fetched
                .get(edge.from(open.stream().filter(place -> mayChange(of(place), edge)).toList()))
                .stream()
                .filter(statement -> TermDictionary.isTerm(statement.getObject()))
                .toList();
        List<Node> others = statements.stream().map(edge::farEnd).toList();
        describe(others);
        statements.forEach(statement -> requireNoChange(statement, edge));
        next.addAll(others);
      }
      open = unconfirmed(next);
    }
  }

  private List<Node> unconfirmed(Collection<Node> places) {
    return areAllPlain ? List.of() : places.stream().filter(confirmed::add).toList();
  }

  private static boolean mayChange(PlaceDescription description, SpatialPredicates.Edge edge) {
    return description.geometry().isPresent()
        ? DimensionType.POINT.hasDimensionOf(description.dimension())
        : crosses(edge)
            || edge.constraints().stream()
                .anyMatch(
                    constraint ->
                        !constraint.needsRegions()
                            && !constraint.canHold(DimensionType.REGION, DimensionType.LINE));
  }

  private void requireNoChange(Triple statement, SpatialPredicates.Edge edge) {
    PlaceDescription far = of(edge.farEnd(statement));
    PlaceDescription near = of(edge.isOutgoing() ? statement.getSubject() : statement.getObject());
    PlaceDescription subject = of(statement.getSubject());
    for (PropertyConstraint constraint : edge.constraints()) {
      boolean isHarmless;
      if (near.geometry().isPresent()) {
        isHarmless =
            constraint.relation().isEmpty()
                || !constraint.relation().implies(TopologicalProperty.SF_CONTAINS.relation());
      } else {
        isHarmless =
            constraint.is(TopologicalProperty.SF_CROSSES)
                ? subject.dimension() != DimensionType.REGION
                : far.dimension() == DimensionType.REGION;
      }
      FullRecomputationRequired.unless(
          isHarmless && constraint.canHold(near.dimension(), far.dimension()),
          "a statement may change what a place is");
    }
  }
}
