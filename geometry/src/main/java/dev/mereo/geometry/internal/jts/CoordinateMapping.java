package dev.mereo.geometry.internal.jts;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Rebuilds geometries with other positions. JTS's editor would drop empty members and types. */
public final class CoordinateMapping {
  /** A result with more would take hundreds of megabytes as a literal. */
  private static final int MOST = 4_000_000;

  private CoordinateMapping() {}

  public static void requireFew(int count) {
    if (count > MOST) {
      throw new BadGeometryException("the result would have more than " + MOST + " positions");
    }
  }

  /** The same structure, with the positions of each point, line and ring replaced. */
  public static Geometry edit(Geometry geometry, UnaryOperator<Coordinate[]> change) {
    if (geometry.isEmpty()) {
      return geometry;
    }
    if (geometry instanceof GeometryCollection) {
      return JtsGeometries.collection(
          JtsGeometries.type(geometry),
          JtsGeometries.members(geometry).stream().map(member -> edit(member, change)).toList());
    }
    if (geometry instanceof Polygon polygon) {
      List<LinearRing> rings =
          rings(polygon).stream()
              .map(
                  ring ->
                      JtsGeometries.FACTORY.createLinearRing(change.apply(ring.getCoordinates())))
              .toList();
      return JtsGeometries.FACTORY.createPolygon(
          rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }
    Coordinate[] positions = change.apply(geometry.getCoordinates());
    return geometry instanceof Point
        ? JtsGeometries.FACTORY.createPoint(positions[0])
        : JtsGeometries.FACTORY.createLineString(positions);
  }

  /** The shell and then the holes, without those that are empty. */
  public static List<LinearRing> rings(Polygon polygon) {
    return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
        .mapToObj(i -> i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
        .filter(ring -> !ring.isEmpty())
        .toList();
  }
}
