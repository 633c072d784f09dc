package dev.mereo.geometry.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Sizes of shapes: in the units of their planes, and in metres on the WGS 84 ellipsoid. */
public final class Measures {
  private Measures() {}

  public static double planarArea(Shape shape) {
    return shape.geometry().getArea();
  }

  /** The length of its lines and rings. */
  public static double planarLength(Shape shape) {
    return shape.geometry().getLength();
  }

  /** None unless the shape can be placed on the earth. */
  public static OptionalDouble squareMetres(Shape shape) {
    return onEarth(shape).stream().mapToDouble(Measures::area).findFirst();
  }

  /** The length of its lines and rings, or none unless the shape can be placed on the earth. */
  public static OptionalDouble metres(Shape shape) {
    return onEarth(shape).stream().mapToDouble(Measures::length).findFirst();
  }

  /** The distance between the points of two disjoint shapes that are nearest in degrees. */
  static OptionalDouble metresBetween(Shape a, Shape b) {
    Optional<Geometry> first = onEarth(a);
    Optional<Geometry> second = onEarth(b);
    if (first.isEmpty() || second.isEmpty()) {
      return OptionalDouble.empty();
    }
    Coordinate[] ends = IndexedFacetDistance.nearestPoints(first.get(), second.get());
    return OptionalDouble.of(
        Geodesic.WGS84.Inverse(ends[0].y, ends[0].x, ends[1].y, ends[1].x).s12);
  }

  /** The geometry in longitude and latitude, if it has possible ones. */
  private static Optional<Geometry> onEarth(Shape shape) {
    try {
      return Optional.of(shape)
          .filter(known -> known.plane().isKnown())
          .map(known -> known.inWgs84().geometry())
          .filter(
              g ->
                  g.getEnvelopeInternal().getMinY() >= -90
                      && g.getEnvelopeInternal().getMaxY() <= 90);
    } catch (BadGeometryException e) {
      return Optional.empty();
    }
  }

  private static double area(Geometry geometry) {
    double area = 0;
    for (Object part : PolygonExtracter.getPolygons(geometry)) {
      Polygon polygon = (Polygon) part;
      area += Math.abs(trace(polygon.getExteriorRing(), false).Compute().area);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        area -= Math.abs(trace(polygon.getInteriorRingN(i), false).Compute().area);
      }
    }
    return area;
  }

  private static double length(Geometry geometry) {
    double length = 0;
    for (Object line : LinearComponentExtracter.getLines(geometry)) {
      length += trace((LineString) line, true).Compute().perimeter;
    }
    return length;
  }

  private static PolygonArea trace(LineString line, boolean open) {
    PolygonArea trace = new PolygonArea(Geodesic.WGS84, open);
    for (Coordinate position : line.getCoordinates()) {
      trace.AddPoint(position.y, position.x);
    }
    return trace;
  }
}
