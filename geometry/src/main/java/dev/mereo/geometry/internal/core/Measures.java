package dev.mereo.geometry.internal.core;

import dev.mereo.geometry.internal.crs.Ellipsoid;
import dev.mereo.geometry.internal.edges.NearestEdges;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;

/**
 * Computes lengths and areas: in the units of their CRSs, and in metres on the WGS 84 ellipsoid.
 *
 * <p>On the ellipsoid, a length is the geodesic between each two vertices, but an edge that spans
 * 180° of longitude or more is followed as drawn. An area is the integral over the points that the
 * relations test, so a box in degrees is bounded by parallels.
 */
public final class Measures {
  /** Longitudes may overrun, as they do in data that goes from 0 to 360. */
  private static final Envelope POSSIBLE = new Envelope(-540, 540, -90, 90);

  private static final int STEPS_THE_LONG_WAY = 3600;

  private Measures() {}

  public static double planarArea(PlanarGeometry geometry) {
    return geometry.dimension() == 2 ? geometry.size() : 0;
  }

  /** The length of its lines and rings. */
  public static double planarLength(PlanarGeometry geometry) {
    return geometry.jts().getLength();
  }

  /** None unless the geometry can be placed on the earth. */
  public static OptionalDouble squareMetres(PlanarGeometry geometry) {
    return onEarth(geometry).stream().mapToDouble(placed -> area(placed.jts())).findFirst();
  }

  /** The length of its lines and rings, or none unless the geometry can be placed on the earth. */
  public static OptionalDouble metres(PlanarGeometry geometry) {
    return onEarth(geometry).stream().mapToDouble(placed -> length(placed.jts())).findFirst();
  }

  /**
   * The distance between the points of two disjoint geometries that are nearest in degrees. That is
   * close enough for a message, and far cheaper than {@link GeodesicDistance}.
   */
  static OptionalDouble metresBetween(PlanarGeometry a, PlanarGeometry b) {
    Optional<PlanarGeometry> first = onEarth(a);
    Optional<PlanarGeometry> second = onEarth(b);
    if (first.isEmpty() || second.isEmpty()) {
      return OptionalDouble.empty();
    }
    Coordinate[] ends = new NearestEdges(first.get().rings(), second.get().rings()).points();
    return OptionalDouble.of(Ellipsoid.distance(ends[0], ends[1]));
  }

  /** The geometry in longitude and latitude, if it has possible ones. */
  public static Optional<PlanarGeometry> onEarth(PlanarGeometry geometry) {
    return geometry.placed().filter(placed -> POSSIBLE.covers(placed.envelope()));
  }

  public static double area(Geometry geometry) {
    double area = 0;
    for (Object part : PolygonExtracter.getPolygons(geometry)) {
      Polygon polygon = (Polygon) part;
      area += enclosed(polygon.getExteriorRing().getCoordinates());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        area -= enclosed(polygon.getInteriorRingN(i).getCoordinates());
      }
    }
    return area;
  }

  /**
   * Green's theorem, by Simpson's rule. GeographicLib would take edges for geodesics, and so
   * measure other points than those that the relations test.
   */
  private static double enclosed(Coordinate[] ring) {
    double base = Ellipsoid.zone(ring[0].y);
    double area = 0;
    for (int i = 1; i < ring.length; i++) {
      double rise = ring[i].y - ring[i - 1].y;
      int steps = 2 * (1 + (int) (2 * Math.abs(rise)));
      double sum = 0;
      for (int step = 0; step <= steps; step++) {
        int weight = step == 0 || step == steps ? 1 : 2 + 2 * (step % 2);
        sum += weight * (Ellipsoid.zone(ring[i - 1].y + rise * step / steps) - base);
      }
      area += sum / (3 * steps) * (ring[i].x - ring[i - 1].x);
    }
    return Math.abs(area);
  }

  public static double length(Geometry geometry) {
    double length = 0;
    for (Object line : LinearComponentExtracter.getLines(geometry)) {
      Coordinate[] positions = ((LineString) line).getCoordinates();
      for (int i = 1; i < positions.length; i++) {
        LineSegment edge = new LineSegment(positions[i - 1], positions[i]);
        // The geodesic would go over a pole, or round the other way than the edge does.
        int steps = Math.abs(edge.p1.x - edge.p0.x) >= 180 ? STEPS_THE_LONG_WAY : 1;
        for (int step = 0; step < steps; step++) {
          length +=
              Ellipsoid.distance(
                  Ellipsoid.along(edge, (double) step / steps),
                  Ellipsoid.along(edge, (step + 1.0) / steps));
        }
      }
    }
    return length;
  }
}
