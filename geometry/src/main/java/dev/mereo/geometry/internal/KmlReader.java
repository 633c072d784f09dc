package dev.mereo.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a KML geometry element. Unlike JTS's reader, it closes rings and resolves no entities. */
final class KmlReader {
  private final Draft draft;

  private KmlReader(Draft draft) {
    this.draft = draft;
  }

  static Geometry read(String text, Draft draft) {
    return new KmlReader(draft).geometry(Xml.parse(text));
  }

  private Geometry geometry(Xml xml) {
    return switch (xml.name()) {
      case "Point" -> draft.point(positions(xml));
      case "LineString", "LinearRing" -> draft.line(positions(xml));
      case "Polygon" -> polygon(xml);
      case "MultiGeometry" ->
          JtsGeometries.collection(xml.children().stream().map(this::geometry).toList());
      case "kml", "Document", "Folder", "Placemark" -> unwrap(xml);
      default -> throw xml.unsupported();
    };
  }

  private Geometry unwrap(Xml xml) {
    List<Xml> content =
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
    draft.remark(Remark.Type.NONSTANDARD, "it is a KML placemark, not a bare geometry");
    return geometry(content.get(0));
  }

  private Geometry polygon(Xml xml) {
    List<Xml> rings = new ArrayList<>(xml.values("outerBoundaryIs"));
    if (rings.size() != 1) {
      throw new BadGeometryException("a polygon has " + rings.size() + " outer boundaries");
    }
    rings.addAll(xml.values("innerBoundaryIs"));
    return draft.polygon(rings.stream().map(this::positions).toList());
  }

  private List<Coordinate> positions(Xml xml) {
    List<Xml> coordinates = xml.children("coordinates");
    if (coordinates.size() != 1) {
      throw new BadGeometryException("<" + xml.name() + "> needs one <coordinates>");
    }
    return draft.tuples(coordinates.get(0).text());
  }
}
