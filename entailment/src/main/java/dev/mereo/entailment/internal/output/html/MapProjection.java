package dev.mereo.entailment.internal.output.html;

import dev.mereo.geometry.internal.core.PlanarGeometry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Puts some geometries in one plane. On the globe that is equirectangular, in which an edge that is
 * straight to the reasoner stays straight, so the map shows no overlap that the data lacks.
 * Geometries that cannot be put on the globe keep their own coordinates.
 *
 * @param isOnGlobe false also where a latitude passes 90, as it may if the axes are swapped
 * @param seam parts west of this longitude are drawn a turn further east
 */
record MapProjection(boolean isInDegrees, boolean isOnGlobe, double seam) {
  private static final double TURN = 360;

  static MapProjection of(List<PlanarGeometry> geometries) {
    List<Envelope> extents = new ArrayList<>();
    for (PlanarGeometry geometry : geometries) {
      geometry
          .placed()
          .ifPresent(s -> parts(s.jts()).forEach(p -> extents.add(p.getEnvelopeInternal())));
    }
    boolean isInDegrees = geometries.stream().allMatch(planar -> planar.placed().isPresent());
    boolean isOnGlobe =
        isInDegrees && extents.stream().allMatch(e -> e.getMinY() >= -90 && e.getMaxY() <= 90);
    return new MapProjection(
        isInDegrees, isOnGlobe, isOnGlobe ? seam(extents) : Double.NEGATIVE_INFINITY);
  }

  /** The map is cut in the widest stretch of longitude that no part enters. */
  private static double seam(List<Envelope> extents) {
    extents.sort(Comparator.comparingDouble(Envelope::getMinX));
    double seam = Double.NEGATIVE_INFINITY;
    double east = extents.stream().mapToDouble(Envelope::getMaxX).max().orElseThrow() - TURN;
    double widest = extents.get(0).getMinX() - east;
    east = extents.get(0).getMaxX();
    for (Envelope extent : extents) {
      if (extent.getMinX() - east > Math.max(widest, 0)) {
        widest = extent.getMinX() - east;
        seam = east + widest / 2;
      }
      east = Math.max(east, extent.getMaxX());
    }
    return seam;
  }

  /** The points, lines and polygons of a geometry, however deeply it nests them. */
  static List<Geometry> parts(Geometry geometry) {
    if (!(geometry instanceof GeometryCollection)) {
      return geometry.isEmpty() ? List.of() : List.of(geometry);
    }
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      parts.addAll(parts(geometry.getGeometryN(i)));
    }
    return parts;
  }

  boolean crossesAntimeridian() {
    return Double.isFinite(seam);
  }

  /** A valid form of a geometry, in the coordinates that {@link #join} takes. */
  Geometry coordinates(PlanarGeometry geometry) {
    return (isInDegrees ? geometry.inWgs84() : geometry).jts();
  }

  /** Brings together the parts on the two sides of the antimeridian. They may then share edges. */
  Geometry join(Geometry geometry) {
    AffineTransformation turn = AffineTransformation.translationInstance(TURN, 0);
    return geometry
        .getFactory()
        .buildGeometry(
            parts(geometry).stream()
                .map(p -> p.getEnvelopeInternal().getMaxX() < seam ? turn.transform(p) : p)
                .toList());
  }
}
