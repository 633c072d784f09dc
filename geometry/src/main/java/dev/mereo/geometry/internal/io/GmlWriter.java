package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.jts.CoordinateMapping;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Writes GML, with its namespace and reference system on the outermost element. */
record GmlWriter(CoordinateLayout layout, boolean isVersion2) {
  static String write(Geometry geometry, Crs crs, GmlVersion version) {
    String srsName = crs.codeIfReversed().map(code -> "EPSG:" + code).orElse(crs.writableIri());
    String attributes =
        " xmlns:gml=\"http://www.opengis.net/gml%s\" srsName=\"%s\""
            .formatted(
                version == GmlVersion.V3_2 ? "/3.2" : "",
                srsName.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;"));
    return new GmlWriter(CoordinateLayout.of(geometry, crs, false), version == GmlVersion.V2)
        .element(GeometryType.narrowed(geometry), attributes);
  }

  private String element(Geometry geometry, String attributes) {
    return switch (GeometryType.of(geometry)) {
      case POINT -> tag("Point", attributes, positions("pos", geometry));
      case LINE -> tag("LineString", attributes, positions("posList", geometry));
      case POLYGON -> tag("Polygon", attributes, rings((Polygon) geometry));
      case POINTS -> tag("MultiPoint", attributes, members("point", geometry));
      case LINES ->
          isVersion2
              ? tag("MultiLineString", attributes, members("lineString", geometry))
              : tag("MultiCurve", attributes, members("curve", geometry));
      case POLYGONS ->
          isVersion2
              ? tag("MultiPolygon", attributes, members("polygon", geometry))
              : tag("MultiSurface", attributes, members("surface", geometry));
      case COLLECTION -> tag("MultiGeometry", attributes, members("geometry", geometry));
    };
  }

  private String members(String sort, Geometry collection) {
    return JtsGeometries.members(collection).stream()
        .map(member -> tag(sort + "Member", "", element(member, "")))
        .collect(Collectors.joining());
  }

  private String rings(Polygon polygon) {
    StringBuilder text = new StringBuilder();
    String outer = isVersion2 ? "outerBoundaryIs" : "exterior";
    String inner = isVersion2 ? "innerBoundaryIs" : "interior";
    for (LinearRing ring : CoordinateMapping.rings(polygon)) {
      text.append(
          tag(
              text.isEmpty() ? outer : inner,
              "",
              tag("LinearRing", "", positions("posList", ring))));
    }
    return text.toString();
  }

  private String positions(String name, Geometry geometry) {
    return isVersion2
        ? tag("coordinates", "", layout.positions(geometry, ",", " "))
        : tag(
            name,
            " srsDimension=\"" + (layout.z() ? 3 : 2) + "\"",
            layout.positions(geometry, " ", " "));
  }

  private static String tag(String name, String attributes, String content) {
    return GeometryElement.tag("gml:" + name, attributes, content);
  }
}
