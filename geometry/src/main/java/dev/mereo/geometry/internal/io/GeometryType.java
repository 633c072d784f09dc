package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Lists the seven types that every format can write. */
enum GeometryType {
  POINT("Point", 0),
  LINE("LineString", 1),
  POLYGON("Polygon", 2),
  POINTS("MultiPoint", 0),
  LINES("MultiLineString", 1),
  POLYGONS("MultiPolygon", 2),
  COLLECTION("GeometryCollection", -1);

  private final String type;
  private final int dimension;

  GeometryType(String type, int dimension) {
    this.type = type;
    this.dimension = dimension;
  }

  /** Its name in Simple Features. */
  String type() {
    return type;
  }

  int dimension() {
    return dimension;
  }

  /** The type that a geometry declares, which its members may contradict until it is narrowed. */
  static GeometryType of(Geometry geometry) {
    return switch (JtsGeometries.type(geometry)) {
      case "Point" -> POINT;
      case "LineString", "LinearRing" -> LINE;
      case "Polygon", "Triangle" -> POLYGON;
      case "MultiPoint" -> POINTS;
      case "MultiLineString" -> LINES;
      case "MultiPolygon", "TIN", "PolyhedralSurface" -> POLYGONS;
      default -> COLLECTION;
    };
  }

  /** The geometry with each collection as the JTS type that it stands for, if its members fit. */
  static Geometry narrowed(Geometry geometry) {
    if (!(geometry instanceof GeometryCollection)) {
      return geometry;
    }
    GeometryType geometryType = of(geometry);
    List<Geometry> members =
        JtsGeometries.members(geometry).stream().map(GeometryType::narrowed).toList();
    if (geometryType == COLLECTION
        || members.stream().anyMatch(m -> of(m).dimension != geometryType.dimension)) {
      return JtsGeometries.collection(members);
    }
    List<Geometry> parts =
        members.stream()
            .flatMap(member -> JtsGeometries.members(member).stream())
            .filter(part -> !part.isEmpty())
            .toList();
    return switch (geometryType) {
      case POINTS -> JtsGeometries.FACTORY.createMultiPoint(parts.toArray(Point[]::new));
      case LINES -> JtsGeometries.FACTORY.createMultiLineString(parts.toArray(LineString[]::new));
      case POLYGON -> members.get(0);
      default -> JtsGeometries.FACTORY.createMultiPolygon(parts.toArray(Polygon[]::new));
    };
  }
}
