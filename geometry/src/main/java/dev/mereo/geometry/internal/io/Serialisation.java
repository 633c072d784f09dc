package dev.mereo.geometry.internal.io;

import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/** Lists the formats of geometry literals, in the order in which they are preferred. */
public enum Serialisation {
  WKT("asWKT", "wktLiteral"),
  GML("asGML", "gmlLiteral"),
  GEOJSON("asGeoJSON", "geoJSONLiteral"),
  KML("asKML", "kmlLiteral");

  private final String property;
  private final String datatype;

  Serialisation(String property, String datatype) {
    this.property = property;
    this.datatype = datatype;
  }

  /** The local name of its property in the GeoSPARQL namespace. */
  public String property() {
    return property;
  }

  /** The local name of its datatype in the GeoSPARQL namespace. */
  public String datatype() {
    return datatype;
  }

  /** The format that a text seems to be in, going by its start. */
  public static Optional<Serialisation> guess(String literal) {
    String text = literal.stripLeading();
    if (WktReader.recognises(text)) {
      return Optional.of(WKT);
    }
    if (text.startsWith("{") && text.contains("\"coordinates\"")) {
      return Optional.of(GEOJSON);
    }
    if (text.startsWith("<") && text.contains("gml")) {
      return Optional.of(GML);
    }
    return text.startsWith("<") && text.contains("coordinates>")
        ? Optional.of(KML)
        : Optional.empty();
  }

  /** Whether its literals can name a reference system, rather than always be in CRS84. */
  boolean namesCrs() {
    return this == WKT || this == GML;
  }

  Geometry read(String text, LiteralBuilder builder) {
    return switch (this) {
      case WKT -> WktReader.read(text, builder);
      case GML -> GmlReader.read(text, builder);
      case GEOJSON -> GeoJsonReader.read(text, builder);
      case KML -> KmlReader.read(text, builder);
    };
  }
}
