package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Writes a geometry in CRS84 as GeoJSON (RFC 7946). */
record GeoJsonWriter(CoordinateLayout layout) {
  static String write(Geometry geometry) {
    return new GeoJsonWriter(CoordinateLayout.of(geometry, Crs.CRS84, false))
        .object(GeometryType.narrowed(geometry));
  }

  private String object(Geometry geometry) {
    GeometryType geometryType = GeometryType.of(geometry);
    return "{\"type\":\"%s\",\"%s\":%s}"
        .formatted(
            geometryType.type(),
            geometryType == GeometryType.COLLECTION ? "geometries" : "coordinates",
            content(geometry));
  }

  private String content(Geometry geometry) {
    return switch (GeometryType.of(geometry)) {
      case POINT -> "[" + layout.positions(geometry, ",", "") + "]";
      case LINE -> geometry.isEmpty() ? "[]" : "[[" + layout.positions(geometry, ",", "],[") + "]]";
      case POLYGON ->
          array(CoordinateLayout.orientedRings((Polygon) geometry).stream().map(this::content));
      case POINTS, LINES, POLYGONS ->
          array(JtsGeometries.members(geometry).stream().map(this::content));
      case COLLECTION -> array(JtsGeometries.members(geometry).stream().map(this::object));
    };
  }

  private static String array(Stream<String> items) {
    return items.collect(Collectors.joining(",", "[", "]"));
  }
}
