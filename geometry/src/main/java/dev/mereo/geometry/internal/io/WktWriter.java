package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.CoordinateMapping;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Writes WKT, after the IRI of its reference system unless that is the default. */
record WktWriter(CoordinateLayout layout) {
  static String write(Geometry geometry, Crs crs) {
    String prefix =
        crs.codeIfReversed()
            .map(code -> "SRID=" + code + ";")
            .orElse(crs.iri().equals(Crs.CRS84.iri()) ? "" : "<" + crs.iri() + "> ");
    if (crs.writableIri().contains(">")) {
      throw new BadGeometryException("the name of its reference system is not an IRI");
    }
    return prefix
        + new WktWriter(CoordinateLayout.of(geometry, crs, true))
            .tagged(GeometryType.narrowed(geometry));
  }

  private String tagged(Geometry geometry) {
    String extra = (layout.z() ? "Z" : "") + (layout.m() ? "M" : "");
    String body = body(geometry);
    return GeometryType.of(geometry).type().toUpperCase(Locale.ROOT)
        + (extra.isEmpty() ? "" : " " + extra)
        + (extra.isEmpty() && body.startsWith("(") ? "" : " ")
        + body;
  }

  private String body(Geometry geometry) {
    if (geometry.isEmpty()) {
      return "EMPTY";
    }
    return switch (GeometryType.of(geometry)) {
      case POINT, LINE -> "(" + layout.positions(geometry, " ", ", ") + ")";
      case POLYGON -> list(CoordinateMapping.rings((Polygon) geometry), this::body);
      case POINTS, LINES, POLYGONS -> list(JtsGeometries.members(geometry), this::body);
      case COLLECTION -> list(JtsGeometries.members(geometry), this::tagged);
    };
  }

  private static String list(List<? extends Geometry> parts, Function<Geometry, String> writer) {
    return parts.stream().map(writer).collect(Collectors.joining(", ", "(", ")"));
  }
}
