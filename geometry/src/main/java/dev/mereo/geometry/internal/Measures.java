package dev.mereo.geometry.internal;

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
    double area = 0;
    for (Object part : PolygonExtracter.getPolygons(onEarth(shape))) {
      Polygon polygon = (Polygon) part;
      area += Math.abs(trace(polygon.getExteriorRing(), false).Compute().area);
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        area -= Math.abs(trace(polygon.getInteriorRingN(i), false).Compute().area);
      }
    }
    return onEarth(shape).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(area);
  }

  /** The length of its lines and rings, or none unless the shape can be placed on the earth. */
  public static OptionalDouble metres(Shape shape) {
    double length = 0;
    for (Object line : LinearComponentExtracter.getLines(onEarth(shape))) {
      length += trace((LineString) line, true).Compute().perimeter;
    }
    return onEarth(shape).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(length);
  }

  /** The distance between the points of two disjoint shapes that are nearest in degrees. */
  static OptionalDouble metresBetween(Shape a, Shape b) {
    if (onEarth(a).isEmpty() || onEarth(b).isEmpty()) {
      return OptionalDouble.empty();
    }
    Coordinate[] ends = IndexedFacetDistance.nearestPoints(onEarth(a), onEarth(b));
    return OptionalDouble.of(
        Geodesic.WGS84.Inverse(ends[0].y, ends[0].x, ends[1].y, ends[1].x).s12);
  }

  /** The geometry in longitude and latitude, or an empty one. */
  private static Geometry onEarth(Shape shape) {
    try {
      Geometry geometry =
          shape.plane().isKnown() ? shape.inWgs84().geometry() : Draft.FACTORY.createPoint();
      boolean possible =
          geometry.getEnvelopeInternal().getMinY() >= -90
              && geometry.getEnvelopeInternal().getMaxY() <= 90;
      return possible ? geometry : Draft.FACTORY.createPoint();
    } catch (BadGeometryException e) {
      return Draft.FACTORY.createPoint();
    }
  }

  private static PolygonArea trace(LineString line, boolean open) {
    PolygonArea trace = new PolygonArea(Geodesic.WGS84, open);
    for (Coordinate position : line.getCoordinates()) {
      trace.AddPoint(position.y, position.x);
    }
    return trace;
  }
}
