package dev.mereo.geometry.internal.operation;

import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.Reprojection;
import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.crs.Ellipsoid;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;

/**
 * Describes where a geometry must be to meet a probe, or to lie within some distance of it. It
 * turns that into boxes, by which a store that has no geometry of ours can leave most geometries
 * out.
 *
 * @param measure what the distance is measured with, or none if the geometries must meet
 */
public record SearchWindow(PlanarGeometry probe, double distance, Optional<UnitMeasure> measure) {
  /** Within so many degrees, no map that is in use for a place folds over. */
  private static final double WIDEST_TO_PROJECT = 60;

  /** Covers the curve of an edge in another system, as a share of the box and in degrees. */
  private static final double MARGIN = 0.01;

  private static final double ROUNDING = 1e-9;

  public static SearchWindow touching(PlanarGeometry probe) {
    return new SearchWindow(probe, 0, Optional.empty());
  }

  /**
   * Boxes, east first, one of which each geometry in reach meets. Empty if there is no telling.
   *
   * @param crs the system of the geometries and of the boxes
   */
  public Optional<List<Envelope>> boxesIn(String crs) {
    EastNorthCrs eastNorth = Crs.named(crs).eastNorth();
    if (eastNorth.equals(probe.crs()) && (measure.isEmpty() || eastNorth.isKnown())) {
      OptionalDouble scale =
          measure.map(some -> some.sizeIn(eastNorth)).orElse(OptionalDouble.of(0));
      if (scale.isPresent()) {
        return Optional.of(List.of(around(probe, distance * scale.getAsDouble())));
      }
    }
    try {
      return probe
          .placed()
          .filter(unused -> eastNorth.isKnown())
          .map(placed -> inDegrees(placed).stream().map(box -> project(box, eastNorth)).toList());
    } catch (BadGeometryException e) {
      return Optional.empty();
    }
  }

  private static Envelope around(PlanarGeometry geometry, double distance) {
    Envelope box = geometry.envelope();
    double magnitude = 1 + Math.abs(box.getMinX()) + Math.abs(box.getMinY()) + distance;
    box.expandBy(distance + ROUNDING * magnitude);
    return box;
  }

  private List<Envelope> inDegrees(PlanarGeometry placed) {
    double size = distance * measure.map(UnitMeasure::size).orElse(0.0);
    if (measure.map(UnitMeasure::isAngular).orElse(true)) {
      return List.of(around(placed, size));
    }
    Envelope box = Ellipsoid.widened(around(placed, 0), size);
    List<Envelope> boxes = new ArrayList<>(List.of(box));
    // A distance on the ground runs on across the antimeridian.
    if (box.getMinX() < -180) {
      boxes.add(
          new Envelope(box.getMinX() + 360, box.getMaxX() + 360, box.getMinY(), box.getMaxY()));
    }
    if (box.getMaxX() > 180) {
      boxes.add(
          new Envelope(box.getMinX() - 360, box.getMaxX() - 360, box.getMinY(), box.getMaxY()));
    }
    return boxes;
  }

  private static Envelope project(Envelope degrees, EastNorthCrs crs) {
    if (crs.equals(EastNorthCrs.WGS84)) {
      return degrees;
    }
    Envelope box = new Envelope(degrees);
    box.expandBy(MARGIN * (1 + box.getDiameter()));
    if (box.maxExtent() > WIDEST_TO_PROJECT || !new Envelope(-180, 180, -90, 90).contains(box)) {
      throw crs.outside();
    }
    return new Reprojection(EastNorthCrs.WGS84, crs, Reprojection.COARSE)
        .apply(JtsGeometries.FACTORY.toGeometry(box))
        .getEnvelopeInternal();
  }
}
