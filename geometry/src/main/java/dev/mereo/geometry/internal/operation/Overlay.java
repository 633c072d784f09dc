package dev.mereo.geometry.internal.operation;

import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.Reprojection;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Computes set operations on valid geometries in one CRS. OverlayNG takes one dimension at a time,
 * so mixed collections are taken apart for it.
 */
public final class Overlay {
  /** Well beyond the error of a transformation. */
  private static final double MARGIN_DEGREES = 0.01;

  private Overlay() {}

  public static Geometry intersection(Geometry a, Geometry b) {
    List<Geometry> common = new ArrayList<>();
    for (Geometry first : parts(a)) {
      for (Geometry second : parts(b)) {
        common.add(OverlayNGRobust.overlay(first, second, OverlayNG.INTERSECTION));
      }
    }
    return join(common);
  }

  public static Geometry difference(Geometry a, Geometry b) {
    List<Geometry> left = new ArrayList<>();
    for (Geometry first : parts(a)) {
      Geometry rest = first;
      for (Geometry second : parts(b)) {
        if (second.getDimension() >= rest.getDimension()) {
          rest = OverlayNGRobust.overlay(rest, second, OverlayNG.DIFFERENCE);
        }
      }
      left.add(rest);
    }
    return join(left);
  }

  public static Geometry symDifference(Geometry a, Geometry b) {
    return a.getDimension() == b.getDimension() && parts(a).size() == 1 && parts(b).size() == 1
        ? OverlayNGRobust.overlay(parts(a).get(0), parts(b).get(0), OverlayNG.SYMDIFFERENCE)
        : union(JtsGeometries.collection(List.of(difference(a, b), difference(b, a))));
  }

  public static Geometry union(Geometry a, Geometry b) {
    return union(JtsGeometries.collection(List.of(a, b)));
  }

  /** The union of the members of a collection, which may overlap. */
  public static Geometry union(Geometry collection) {
    return collection.isEmpty()
        ? JtsGeometries.FACTORY.createGeometryCollection()
        : OverlayNGRobust.union(collection);
  }

  /**
   * The second literal's geometry in the CRS of the first, for an operation that needs it only
   * where the first is. The rest may lie beyond what that CRS covers.
   */
  public static Geometry nearby(GeometryLiteral first, GeometryLiteral second) {
    if (first.planar().isEmpty() || second.planar().isEmpty()) {
      return JtsGeometries.FACTORY.createGeometryCollection();
    }
    PlanarGeometry a = first.planar().get();
    PlanarGeometry b = second.planar().get();
    if (a.crs().equals(b.crs()) || a.crs().isGeographic()) {
      return second.geometryBeside(first);
    }
    Geometry placed = a.inWgs84().jts();
    // The one box round a geometry that is split at the antimeridian would girdle the earth.
    List<Geometry> boxes = new ArrayList<>();
    for (Geometry part :
        placed.getEnvelopeInternal().getWidth() > 180
            ? JtsGeometries.members(placed)
            : List.of(placed)) {
      Envelope box = part.getEnvelopeInternal();
      box.expandBy(MARGIN_DEGREES);
      boxes.add(JtsGeometries.FACTORY.toGeometry(box));
    }
    return new Reprojection(EastNorthCrs.WGS84, a.crs(), Reprojection.FINE)
        .valid(intersection(b.inWgs84().jts(), join(boxes)));
  }

  /** The points, the lines or the polygons of a geometry. */
  public static Geometry part(Geometry geometry, int dimension) {
    List<Geometry> found = new ArrayList<>();
    geometry.apply(
        (GeometryFilter)
            member -> {
              if (!(member instanceof GeometryCollection)
                  && !member.isEmpty()
                  && member.getDimension() == dimension) {
                found.add(member);
              }
            });
    return JtsGeometries.FACTORY.buildGeometry(found);
  }

  private static List<Geometry> parts(Geometry geometry) {
    return IntStream.rangeClosed(0, 2)
        .mapToObj(dimension -> part(geometry, dimension))
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /** Like a union, but leaves a lone geometry as it is. */
  static Geometry join(List<Geometry> results) {
    return results.size() == 1 ? results.get(0) : union(JtsGeometries.collection(results));
  }
}
