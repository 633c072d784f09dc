package dev.mereo.geometry.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Writes a geometry in CRS84 as a KML 2.2 element. */
record KmlWriter(Notation notation) {
  static String write(Geometry geometry) {
    return new KmlWriter(Notation.of(geometry, Crs.CRS84, false))
        .element(Form.narrowed(geometry), " xmlns=\"http://www.opengis.net/kml/2.2\"");
  }

  private String element(Geometry geometry, String attributes) {
    Form form = geometry.isEmpty() ? Form.COLLECTION : Form.of(geometry);
    return switch (form) {
      case POINT, LINE -> Xml.tag(form.type(), attributes, coordinates(geometry));
      case POLYGON -> Xml.tag(form.type(), attributes, rings((Polygon) geometry));
      case POINTS, LINES, POLYGONS, COLLECTION ->
          Xml.tag(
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
    List<LinearRing> rings = Notation.orientedRings(polygon);
    for (LinearRing ring : rings) {
      String side = text.isEmpty() ? "outerBoundaryIs" : "innerBoundaryIs";
      text.append(Xml.tag(side, "", Xml.tag("LinearRing", "", coordinates(ring))));
    }
    return text.toString();
  }

  private String coordinates(Geometry geometry) {
    return Xml.tag("coordinates", "", notation.positions(geometry, ",", " "));
  }
}
