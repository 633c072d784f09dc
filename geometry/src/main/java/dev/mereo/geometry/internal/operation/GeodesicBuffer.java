package dev.mereo.geometry.internal.operation;

import dev.mereo.geometry.internal.crs.Antimeridian;
import dev.mereo.geometry.internal.crs.Ellipsoid;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.CoordinateMapping;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Computes the points within so many metres of a geometry in degrees. The geometry is cut into
 * small pieces, and each is buffered on its own {@link AzimuthalEquidistantProjection}. For a piece
 * that reaches h from its centre on an earth of radius R, the projection is wrong by about h²/6R²
 * of the distance, however long that is.
 *
 * <p>A piece reaches at most 100 km. The result is split at 180°, may hold a pole, and is within
 * 0.2% of a radius of 1 m or more. A radius under 1 mm is refused, as is one from 19,000 km to
 * 20,004 km, beyond which the buffer is the whole earth. The slowest case is a few metres round a
 * geometry thousands of kilometres long, which needs a vertex every few hundred metres.
 */
final class GeodesicBuffer {
  /** The h above, in metres. */
  private static final double PIECE_RADIUS = 100_000;

  /** Beyond this, a buffer nears the far side of its projection, where the geodesics cross. */
  private static final double LARGEST_RADIUS = 19_000_000;

  /** A smaller one is lost in the rounding of degrees. */
  private static final double SMALLEST_RADIUS = 1e-3;

  /** No two places are further apart than the poles. */
  private static final double POLE_TO_POLE = 20_003_932;

  /** How far an edge may stray, as a share of the radius and at least in metres. */
  private static final double STRAY = 3e-4;

  private static final double LEAST_STRAY = 1e-4;

  private final double tolerance;
  private final List<Geometry> pieces = new ArrayList<>();
  private int vertices;

  private GeodesicBuffer(double radius) {
    tolerance = Math.max(LEAST_STRAY, STRAY * Math.abs(radius));
  }

  /** The result is split at 180 degrees, or opposite the geometry if that runs beyond them. */
  static Geometry around(Geometry geometry, double radius) {
    if (Math.abs(radius) < SMALLEST_RADIUS) {
      throw new BadGeometryException("the radius is too small");
    }
    Envelope box = geometry.getEnvelopeInternal();
    double shift = box.getMinX() < -180 || box.getMaxX() > 180 ? Math.rint(box.centre().x) : 0;
    Geometry centred = moved(geometry, -shift);
    GeodesicBuffer buffer = new GeodesicBuffer(radius);
    return moved(
        radius > 0
            ? buffer.grow(centred, radius)
            : buffer.shrink(Overlay.part(centred, 2), -radius),
        shift);
  }

  private static Geometry moved(Geometry geometry, double east) {
    return east == 0
        ? geometry
        : AffineTransformation.translationInstance(east, 0).transform(geometry);
  }

  private Geometry grow(Geometry geometry, double radius) {
    if (radius >= POLE_TO_POLE && !geometry.isEmpty()) {
      return Antimeridian.globe();
    }
    if (radius > LARGEST_RADIUS) {
      throw new BadGeometryException("its buffer would cover nearly all of the earth");
    }
    add(geometry, radius);
    return OverlayNGRobust.union(pieces, JtsGeometries.FACTORY);
  }

  private Geometry shrink(Geometry area, double radius) {
    return area.isEmpty() ? area : Overlay.difference(area, grow(seamlessBoundary(area), radius));
  }

  /** The boundary of an area, without the seams at the poles and where it is split at 180. */
  private static Geometry seamlessBoundary(Geometry area) {
    Geometry boundary = area.getBoundary();
    if (Antimeridian.globe().getEnvelopeInternal().covers(area.getEnvelopeInternal())
        && boundary.intersects(Antimeridian.globe().getBoundary())) {
      Geometry west = JtsGeometries.FACTORY.toGeometry(new Envelope(-180, -180, -90, 90));
      Geometry seams =
          Overlay.symDifference(
              Overlay.part(Overlay.intersection(boundary, west), 1),
              Overlay.part(Overlay.intersection(moved(boundary, -360), west), 1));
      return JtsGeometries.collection(
          List.of(Overlay.difference(boundary, Antimeridian.globe().getBoundary()), seams));
    }
    return boundary;
  }

  private void add(Geometry geometry, double radius) {
    if (geometry.isEmpty()) {
      return;
    }
    if (isSmall(geometry.getEnvelopeInternal())) {
      AzimuthalEquidistantProjection projection =
          new AzimuthalEquidistantProjection(geometry.getEnvelopeInternal().centre(), tolerance);
      Geometry projected =
          CoordinateMapping.edit(geometry, line -> projection.project(densify(line)));
      Geometry piece = projection.unproject(PlanarBuffer.around(projected, radius));
      count(piece.getNumPoints());
      pieces.add(piece);
    } else if (geometry instanceof LineString line) {
      cut(densify(line.getCoordinates()), radius);
    } else if (geometry instanceof Polygon) {
      pieces.add(Antimeridian.wrap(geometry));
      for (Object ring : LinearComponentExtracter.getLines(geometry)) {
        add((Geometry) ring, radius);
      }
    } else {
      JtsGeometries.members(geometry).forEach(member -> add(member, radius));
    }
  }

  private static boolean isSmall(Envelope box) {
    // Near a pole, a geometry that is small on the ground may wind all the way round.
    return Ellipsoid.radius(box) <= PIECE_RADIUS && box.getWidth() <= 90;
  }

  /** Adds a line in the longest runs that are small, as each of its edges is. */
  private void cut(Coordinate[] line, double radius) {
    int start = 0;
    Envelope box = new Envelope(line[0]);
    for (int next = 1; next <= line.length; next++) {
      if (next < line.length) {
        box.expandToInclude(line[next]);
      }
      if (next == line.length || !isSmall(box)) {
        add(JtsGeometries.FACTORY.createLineString(Arrays.copyOfRange(line, start, next)), radius);
        start = next - 1;
        box = new Envelope(line[start], line[Math.min(next, line.length - 1)]);
      }
    }
  }

  /**
   * Adds vertices until each edge is small, and within the tolerance of straight when projected.
   */
  private Coordinate[] densify(Coordinate[] line) {
    List<Coordinate> dense = new ArrayList<>(List.of(line[0]));
    for (int i = 1; i < line.length; i++) {
      LineSegment edge = new LineSegment(line[i - 1], line[i]);
      double east = Math.abs(edge.p1.x - edge.p0.x);
      double north = Math.abs(edge.p1.y - edge.p0.y);
      // An eighth of the sideways acceleration bounds the sag. The projection adds a little of its
      // own.
      double bend = east * (east / 2 + 2 * north) + (east * east + north * north) / 32;
      double sag = Math.toRadians(Ellipsoid.LONGEST_DEGREE) * bend / 8;
      int steps = (int) Math.ceil(Math.max(edge.getLength(), Math.sqrt(sag / tolerance)));
      count(Math.max(0, steps - 1));
      for (int step = 1; step < steps; step++) {
        dense.add(Ellipsoid.along(edge, (double) step / steps));
      }
      dense.add(edge.p1);
    }
    return dense.toArray(Coordinate[]::new);
  }

  private void count(int more) {
    vertices += more;
    CoordinateMapping.requireFew(vertices);
  }
}
