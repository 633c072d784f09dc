package dev.mereo.geometry.internal.operation;

import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.List;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Computes boundaries, bounding circles and concave hulls, in a geometry's own CRS, where JTS needs
 * more than one call.
 */
public final class Hulls {
  private Hulls() {}

  /** The rings of its polygons, and the ends of its lines that those do not cover. */
  public static Geometry boundary(Geometry geometry) {
    Geometry area = Overlay.part(geometry, 2);
    Geometry lines = Overlay.part(geometry, 1);
    if (lines.isEmpty()) {
      return area.isEmpty() ? area : area.getBoundary();
    }
    return area.isEmpty()
        ? lines.getBoundary()
        : Overlay.union(area.getBoundary(), Overlay.difference(lines.getBoundary(), area));
  }

  /** A polygon drawn round the smallest circle, so that it covers the geometry. */
  public static Geometry boundingCircle(Geometry geometry) {
    // JTS finds no circle round a repeated point.
    if (geometry.getEnvelopeInternal().getDiameter() == 0) {
      return geometry.getEnvelope();
    }
    MinimumBoundingCircle circle = new MinimumBoundingCircle(geometry);
    Geometry centre = JtsGeometries.FACTORY.createPoint(circle.getCentre());
    // A little more than the chords lose, so that rounding leaves no vertex outside.
    double margin = 1 / Math.cos(1.01 * Math.PI / (4 * PlanarBuffer.CHORDS_PER_QUADRANT));
    return PlanarBuffer.around(centre, circle.getRadius() * margin);
  }

  /**
   * A hull without holes that covers the geometry.
   *
   * @param ratio from 0 for the tightest hull to 1 for the convex one
   */
  public static Geometry concaveHull(Geometry geometry, double ratio) {
    Geometry convex = geometry.convexHull();
    if (convex.getDimension() < 2 || convex.isEmpty() || ratio == 1) {
      return convex;
    }
    Geometry hull = ConcaveHull.concaveHullByLengthRatio(geometry, ratio);
    if (geometry.getDimension() == 0) {
      return hull;
    }
    // JTS's hull holds only the vertices. An edge that leaves it fences off more to take in.
    Polygonizer faces = new Polygonizer();
    faces.add(
        Overlay.union(
            LinearComponentExtracter.getGeometry(
                JtsGeometries.collection(List.of(hull, geometry)), true)));
    return Overlay.union(faces.getGeometry());
  }
}
