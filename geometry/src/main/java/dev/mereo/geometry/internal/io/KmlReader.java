package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a KML geometry element. Unlike JTS's reader, it closes rings and resolves no entities. */
final class KmlReader {
  private final LiteralBuilder builder;

  private KmlReader(LiteralBuilder builder) {
    this.builder = builder;
  }

  static Geometry read(String text, LiteralBuilder builder) {
    return new KmlReader(builder).geometry(GeometryElement.parse(text));
  }

  private Geometry geometry(GeometryElement xml) {
    return switch (xml.name()) {
      case "Point" -> builder.point(positions(xml));
      case "LineString", "LinearRing" -> builder.line(positions(xml));
      case "Polygon" -> polygon(xml);
      case "MultiGeometry" ->
          JtsGeometries.collection(xml.children().stream().map(this::geometry).toList());
      case "kml", "Document", "Folder", "Placemark" -> unwrap(xml);
      default -> throw xml.unsupported();
    };
  }

  private Geometry unwrap(GeometryElement xml) {
    List<GeometryElement> content =
        xml.children(
            "Document",
            "Placemark",
            "Point",
            "LineString",
            "LinearRing",
            "Polygon",
            "MultiGeometry",
            "Folder");
    if (content.size() != 1) {
      throw new BadGeometryException("<" + xml.name() + "> does not hold exactly one geometry");
    }
    builder.warning(LiteralWarning.Type.NONSTANDARD, "it is a KML placemark, not a bare geometry");
    return geometry(content.get(0));
  }

  private Geometry polygon(GeometryElement xml) {
    List<GeometryElement> rings = new ArrayList<>(xml.values("outerBoundaryIs"));
    if (rings.size() != 1) {
      throw new BadGeometryException("a polygon has " + rings.size() + " outer boundaries");
    }
    rings.addAll(xml.values("innerBoundaryIs"));
    return builder.polygon(rings.stream().map(this::positions).toList());
  }

  private List<Coordinate> positions(GeometryElement xml) {
    List<GeometryElement> coordinates = xml.children("coordinates");
    if (coordinates.size() != 1) {
      throw new BadGeometryException("<" + xml.name() + "> needs one <coordinates>");
    }
    return builder.tuples(coordinates.get(0).text());
  }
}
