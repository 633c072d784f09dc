package dev.mereo.geometry.internal.operation;

import dev.mereo.geometry.internal.crs.Antimeridian;
import dev.mereo.geometry.internal.crs.Ellipsoid;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Projects to and from an azimuthal equidistant map in metres, which is made from exact geodesics
 * so that it holds to the far side of the earth.
 *
 * @param tolerance how many metres an edge that is projected back to degrees may stray from where
 *     it lay on the map
 */
record AzimuthalEquidistantProjection(Coordinate centre, double tolerance) {
  /** A longer edge may snake to both sides, and be true only where it is tested. */
  private static final double LONGEST_DEGREES = 1;

  /** Ends the halving of an edge that runs through a pole. */
  private static final int MOST_HALVINGS = 32;

  Coordinate[] project(Coordinate[] positions) {
    return Arrays.stream(positions).map(this::project).toArray(Coordinate[]::new);
  }

  private Coordinate project(Coordinate position) {
    GeodesicData way = Geodesic.WGS84.Inverse(centre.y, centre.x, position.y, position.x);
    double azimuth = Math.toRadians(way.azi1);
    return new Coordinate(way.s12 * Math.sin(azimuth), way.s12 * Math.cos(azimuth));
  }

  /** An area of the map in degrees, split at the antimeridian. It may hold either pole or both. */
  Geometry unproject(Geometry area) {
    List<Geometry> parts = new ArrayList<>();
    for (Geometry member : JtsGeometries.members(area)) {
      if (member instanceof Polygon polygon && !polygon.isEmpty()) {
        Geometry part = inside(polygon.getExteriorRing());
        List<Geometry> holes = new ArrayList<>();
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
          holes.add(inside(polygon.getInteriorRingN(i)));
        }
        parts.add(Overlay.difference(part, OverlayNGRobust.union(holes, JtsGeometries.FACTORY)));
      }
    }
    return parts.size() == 1 ? parts.get(0) : OverlayNGRobust.union(parts, JtsGeometries.FACTORY);
  }

  private Geometry inside(LineString ring) {
    Coordinate[] projected =
        (Orientation.isCCWArea(ring.getCoordinates()) ? ring : ring.reverse()).getCoordinates();
    List<Coordinate> unprojected = new ArrayList<>(List.of(unproject(projected[0])));
    for (int i = 1; i < projected.length; i++) {
      extend(unprojected, projected[i - 1], projected[i], unproject(projected[i]), 0);
    }
    LineString outline =
        JtsGeometries.FACTORY.createLineString(unprojected.toArray(Coordinate[]::new));
    // A sliver may come out the wrong way round, and must not be taken for the rest of the earth.
    return ring.getLength() < Ellipsoid.LONGEST_DEGREE * 180 && isLocal(outline)
        ? Antimeridian.split(JtsGeometries.FACTORY.createPolygon(outline.getCoordinates()))
        : Antimeridian.leftOf(outline);
  }

  /** Whether a ring keeps to a quarter of the longitudes, and so does not go round a pole. */
  private static boolean isLocal(LineString ring) {
    double first = ring.getCoordinateN(0).x;
    return Arrays.stream(ring.getCoordinates())
        .allMatch(position -> Math.abs(Math.IEEEremainder(position.x - first, 360)) < 90);
  }

  private void extend(
      List<Coordinate> unprojected, Coordinate from, Coordinate to, Coordinate end, int halvings) {
    Coordinate start = unprojected.get(unprojected.size() - 1);
    Coordinate half = LineSegment.midPoint(from, to);
    Coordinate middle = unproject(half);
    double east = Math.IEEEremainder(end.x - start.x, 360);
    if (halvings < MOST_HALVINGS
        && (Math.max(Math.abs(east), Math.abs(end.y - start.y)) > LONGEST_DEGREES
            || Ellipsoid.distance(middle, new Coordinate(start.x + east / 2, (start.y + end.y) / 2))
                > tolerance)) {
      extend(unprojected, from, half, middle, halvings + 1);
      extend(unprojected, half, to, end, halvings + 1);
    } else {
      unprojected.add(end);
    }
  }

  private Coordinate unproject(Coordinate projected) {
    GeodesicData way =
        Geodesic.WGS84.Direct(
            centre.y,
            centre.x,
            Math.toDegrees(Math.atan2(projected.x, projected.y)),
            Math.hypot(projected.x, projected.y));
    return new Coordinate(way.lon2, way.lat2);
  }
}
