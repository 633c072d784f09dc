package dev.mereo.broker.internal.containment;

import dev.mereo.broker.internal.query.Condition.Distance;
import dev.mereo.broker.internal.query.Condition.Metric;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.crs.Unit;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.operation.UnitMeasure;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * Derives what bounds on distances imply. A distance does not grow when either side does, and obeys
 * the triangle inequality through a point, though not through anything larger.
 */
record DistanceBounds(
    List<Distance> bounds, SpatialConstraints spatial, BackgroundKnowledge background) {
  /** More than the error of a distance that is computed here: as a share, and in metres. */
  private static final double ROUNDING = 1e-9;

  private static final double MILLIMETRE = 1e-3;

  /** On the ground, geometries that are apart in the plane can meet at the antimeridian. */
  static Stream<SmallNetwork.Fact> factOf(Distance bound) {
    boolean isApart =
        !bound.isUpper() && (bound.bound() > 0 || (bound.bound() == 0 && bound.isStrict()));
    boolean meets = bound.isUpper() && bound.bound() <= 0 && bound.metric() == Metric.DEGREES;
    return isApart || meets
        ? Stream.of(
            new SmallNetwork.Fact(
                bound.first(),
                isApart ? TopologicalProperty.SF_DISJOINT : TopologicalProperty.SF_INTERSECTS,
                bound.second()))
        : Stream.empty();
  }

  boolean exist() {
    return !bounds.isEmpty();
  }

  boolean clash() {
    return bounds.stream().anyMatch(this::exclude);
  }

  boolean exclude(Distance wanted) {
    return imply(
        new Distance(
            wanted.first(),
            wanted.second(),
            wanted.metric(),
            !wanted.isUpper(),
            !wanted.isStrict(),
            wanted.bound()));
  }

  boolean imply(Distance wanted) {
    if (wanted.isUpper()
        ? meet(wanted) && passes(0, false, wanted)
        : passes(0, areApart(wanted), wanted)) {
      return true;
    }
    for (Distance asked : List.of(wanted, turned(wanted))) {
      if (byGeometries(asked)
          || bounds.stream()
              .filter(known -> known.isUpper() == asked.isUpper() && isComparable(known, asked))
              .flatMap(known -> Stream.of(known, turned(known)))
              .anyMatch(known -> byBound(known, asked))) {
        return true;
      }
    }
    return false;
  }

  private boolean meet(Distance pair) {
    return spatial.between(pair.first(), pair.second()).contains(TopologicalProperty.SF_INTERSECTS);
  }

  private boolean areApart(Distance pair) {
    return pair.metric() == Metric.DEGREES
        && spatial.between(pair.first(), pair.second()).contains(TopologicalProperty.SF_DISJOINT);
  }

  private static Distance turned(Distance bound) {
    return new Distance(
        /* first= */ bound.second(),
        /* second= */ bound.first(),
        bound.metric(),
        bound.isUpper(),
        bound.isStrict(),
        bound.bound());
  }

  /** Whether a bound on the same side as the wanted one is at least as tight. */
  private static boolean passes(double bound, boolean isStrict, Distance wanted) {
    return bound == wanted.bound()
        ? isStrict || !wanted.isStrict()
        : (bound < wanted.bound()) == wanted.isUpper();
  }

  /** Whether a bound that holds of one geometry on its side holds of the other too. */
  private boolean carriesOver(Node known, Node asked, boolean isUpper) {
    return isUpper
        ? spatial.isSubset(known, asked)
        : spatial.isSubset(/* part= */ asked, /* whole= */ known);
  }

  private boolean byBound(Distance known, Distance asked) {
    if (!carriesOver(known.first(), asked.first(), asked.isUpper())) {
      return false;
    }
    if (carriesOver(known.second(), asked.second(), asked.isUpper())) {
      return passes(known.bound(), known.isStrict(), asked);
    }
    return isPoint(asked.isUpper() ? known.second() : asked.second())
        && measure(known.second(), asked.second(), asked.metric(), 1).stream()
            .anyMatch(
                gap ->
                    passes(
                        asked.isUpper() ? known.bound() + gap : known.bound() - gap,
                        known.isStrict(),
                        asked));
  }

  /** By the distance of two fixed geometries that lie in the two sides, or that hold them. */
  private boolean byGeometries(Distance asked) {
    List<Node> fixed =
        Stream.concat(spatial.nodes().stream(), asked.terms().stream())
            .filter(node -> geometry(node).isPresent())
            .distinct()
            .toList();
    return fixed.stream()
        .filter(one -> carriesOver(one, asked.first(), asked.isUpper()))
        .anyMatch(
            one ->
                fixed.stream()
                    .filter(other -> carriesOver(other, asked.second(), asked.isUpper()))
                    .flatMapToDouble(
                        other ->
                            measure(one, other, asked.metric(), asked.isUpper() ? 1 : -1).stream())
                    .anyMatch(distance -> passes(distance, false, asked)));
  }

  /** Beside a geometry in a geographic CRS, every metre is measured on the ground. */
  private Optional<PlanarGeometry> geometry(Node term) {
    return background.geometryOf(term).filter(geometry -> geometry.crs().isGeographic());
  }

  private boolean isPoint(Node term) {
    return geometry(term)
        .filter(geometry -> geometry.dimensionType() == DimensionType.POINT)
        .isPresent();
  }

  /** The distance of two fixed geometries, with any error on the side that the sign gives. */
  private OptionalDouble measure(Node first, Node second, Metric metric, int sign) {
    Optional<PlanarGeometry> one = geometry(first);
    Optional<PlanarGeometry> other = geometry(second);
    if (one.isEmpty() || other.isEmpty() || !one.get().crs().equals(other.get().crs())) {
      return OptionalDouble.empty();
    }
    try {
      boolean isAngle = metric == Metric.DEGREES;
      double distance =
          (isAngle ? UnitMeasure.of(new Unit(Unit.Quantity.ANGLE, 1)) : UnitMeasure.METRIC)
              .distance(one.get(), other.get());
      return OptionalDouble.of(
          distance + sign * (distance * ROUNDING + (isAngle ? ROUNDING : 2 * MILLIMETRE)));
    } catch (BadGeometryException e) {
      return OptionalDouble.empty();
    }
  }

  private boolean isComparable(Distance known, Distance asked) {
    boolean areLengths = known.metric() != Metric.DEGREES && asked.metric() != Metric.DEGREES;
    // Which metres are meant depends on the reference systems of both sides.
    boolean isMeasuredAlike =
        known.metric() != Metric.METRES
            || Set.copyOf(known.terms()).equals(Set.copyOf(asked.terms()));
    return (known.metric() == asked.metric() && isMeasuredAlike)
        || (areLengths
            && Stream.of(known, asked)
                .allMatch(
                    bound -> bound.terms().stream().anyMatch(term -> geometry(term).isPresent())));
  }

  boolean areInAnotherMetric(Distance asked) {
    return bounds.stream()
        .anyMatch(
            known ->
                known.isUpper() == asked.isUpper()
                    && !isComparable(known, asked)
                    && !Collections.disjoint(known.terms(), asked.terms()));
  }

  /** Whether the triangle inequality says all: one bound, from a fixed point, about another. */
  boolean areBetweenPoints(Distance asked, boolean hasNoOtherFacts) {
    return hasNoOtherFacts
        && bounds.size() == 1
        && Stream.of(asked, bounds.get(0))
            .allMatch(bound -> bound.terms().stream().anyMatch(this::isPoint));
  }
}
