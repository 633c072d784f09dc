package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.CoordinateMapping;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Writes positions with the ordinates and axis order of a literal. Each number is written so that
 * it reads back exactly, which JTS's writers do not ensure.
 */
record CoordinateLayout(boolean northFirst, boolean z, boolean m) {
  /** Has Z or M if every position does, and for M only if the format has room for it. */
  static CoordinateLayout of(Geometry geometry, Crs crs, boolean allowsM) {
    return new CoordinateLayout(
        crs.northFirst(),
        all(geometry, Coordinate::getZ),
        allowsM && all(geometry, Coordinate::getM));
  }

  private static boolean all(Geometry geometry, ToDoubleFunction<Coordinate> ordinate) {
    return !geometry.isEmpty()
        && Arrays.stream(geometry.getCoordinates())
            .mapToDouble(ordinate)
            .allMatch(Double::isFinite);
  }

  /** The positions of a point or a line, with one separator in each and another between them. */
  String positions(Geometry geometry, String within, String between) {
    return Arrays.stream(geometry.getCoordinates())
        .map(
            at ->
                number(northFirst ? at.y : at.x)
                    + within
                    + number(northFirst ? at.x : at.y)
                    + (z ? within + number(at.getZ()) : "")
                    + (m ? within + number(at.getM()) : ""))
        .collect(Collectors.joining(between));
  }

  /** The shell anticlockwise and then the holes clockwise, as GeoJSON and KML ask. */
  static List<LinearRing> orientedRings(Polygon polygon) {
    List<LinearRing> rings = new ArrayList<>();
    for (LinearRing ring : CoordinateMapping.rings(polygon)) {
      rings.add(
          Orientation.isCCWArea(ring.getCoordinates()) == rings.isEmpty() ? ring : ring.reverse());
    }
    return rings;
  }

  private static String number(double value) {
    if (!(Math.abs(value) < GeometryLiteral.LARGEST_ORDINATE)) {
      throw new BadGeometryException("the result has the ordinate " + value);
    }
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    // Gson takes some integers of 65 digits for text.
    return Math.abs(value) < 1e60 ? number.toPlainString() : number.toString();
  }
}
