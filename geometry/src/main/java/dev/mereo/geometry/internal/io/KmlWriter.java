package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Writes a geometry in CRS84 as a KML 2.2 element. */
record KmlWriter(CoordinateLayout layout) {
  static String write(Geometry geometry) {
    return new KmlWriter(CoordinateLayout.of(geometry, Crs.CRS84, false))
        .element(GeometryType.narrowed(geometry), " xmlns=\"http://www.opengis.net/kml/2.2\"");
  }

  private String element(Geometry geometry, String attributes) {
    GeometryType geometryType =
        geometry.isEmpty() ? GeometryType.COLLECTION : GeometryType.of(geometry);
    return switch (geometryType) {
      case POINT, LINE ->
          GeometryElement.tag(geometryType.type(), attributes, coordinates(geometry));
      case POLYGON ->
          GeometryElement.tag(geometryType.type(), attributes, rings((Polygon) geometry));
      case POINTS, LINES, POLYGONS, COLLECTION ->
          GeometryElement.tag(
              "MultiGeometry",
              attributes,
              JtsGeometries.members(geometry).stream()
                  .filter(member -> !member.isEmpty())
                  .map(member -> element(member, ""))
                  .collect(Collectors.joining()));
    };
  }

  private String rings(Polygon polygon) {
    StringBuilder text = new StringBuilder();
    List<LinearRing> rings = CoordinateLayout.orientedRings(polygon);
    for (LinearRing ring : rings) {
      String side = text.isEmpty() ? "outerBoundaryIs" : "innerBoundaryIs";
      text.append(
          GeometryElement.tag(side, "", GeometryElement.tag("LinearRing", "", coordinates(ring))));
    }
    return text.toString();
  }

  private String coordinates(Geometry geometry) {
    return GeometryElement.tag("coordinates", "", layout.positions(geometry, ",", " "));
  }
}
