package dev.mereo.entailment.internal.output.html;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.geometry.internal.operation.Overlay;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Finds where two geometries differ from what the rest of a conflict demands of them.
 *
 * @param geometry in the plane of the map
 * @param isGap whether it is the shortest line between geometries that should meet
 */
record FaultGeometry(Geometry geometry, String caption, boolean isGap) {
  private static final Relation WITHIN = TopologicalProperty.SF_WITHIN.relation();

  /** None if the geometries are as demanded, as when they only supply a link of the argument. */
  static Optional<FaultGeometry> of(
      ConflictEdge step, Relation demanded, MapProjection projection) {
    if (step.ground() != ConflictEdge.Ground.SHAPES || !step.relation().contradicts(demanded)) {
      return Optional.empty();
    }
    // RCC8 has no relation for crossing, and only a gap is certain to be the fault then.
    if (demanded.isEmpty() && !step.relation().allows(Rcc8.DC)) {
      return Optional.empty();
    }
    try {
      FaultGeometry found =
          demanded.implies(WITHIN.converse()) && !demanded.implies(WITHIN)
              ? find(
                  step.to(),
                  step.from(),
                  step.relationFrom(step.to()),
                  demanded.converse(),
                  projection)
              : find(step.from(), step.to(), step.relation(), demanded, projection);
      return Optional.of(found).filter(faultGeometry -> !faultGeometry.geometry.isEmpty());
    } catch (TopologyException e) {
      // The geometries themselves can still be drawn.
      return Optional.empty();
    }
  }

  private static FaultGeometry find(
      ConflictPlace first,
      ConflictPlace second,
      Relation actual,
      Relation demanded,
      MapProjection projection) {
    Geometry a = projection.coordinates(first.geometry().orElseThrow());
    Geometry b = projection.coordinates(second.geometry().orElseThrow());
    if (actual.allows(Rcc8.DC)) {
      Geometry gap =
          a.getFactory()
              .createLineString(
                  IndexedFacetDistance.nearestPoints(projection.join(a), projection.join(b)));
      return new FaultGeometry(gap, "the gap between them", true);
    }
    Geometry part;
    String caption;
    if (demanded.implies(Relation.IDENTITY)) {
      part = Overlay.symDifference(a, b);
      caption = "in only one of them";
    } else if (demanded.implies(WITHIN) && actual.contradicts(WITHIN) && !isOnEdge(a, b)) {
      part = Overlay.difference(a, b);
      caption = "the part of " + first.name() + " outside " + second.name();
    } else if (demanded.implies(WITHIN)) {
      part = Overlay.intersection(edge(a), edge(b));
      caption = "on the boundary of " + second.name();
    } else {
      part = Overlay.intersection(a, b);
      caption = "in both " + first.name() + " and " + second.name();
    }
    return new FaultGeometry(projection.join(part), caption, false);
  }

  /** A point or line on a boundary is not within, although no part of it is outside. */
  private static boolean isOnEdge(Geometry part, Geometry whole) {
    return part.getDimension() < 2 && Overlay.difference(part, whole).isEmpty();
  }

  private static Geometry edge(Geometry geometry) {
    return geometry
        .getFactory()
        .buildGeometry(
            MapProjection.parts(geometry).stream()
                .flatMap(
                    p -> MapProjection.parts(p.getDimension() == 2 ? p.getBoundary() : p).stream())
                .toList());
  }
}
