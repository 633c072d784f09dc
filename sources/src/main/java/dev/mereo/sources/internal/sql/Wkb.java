package dev.mereo.sources.internal.sql;

import dev.mereo.geometry.internal.io.Serialisation;
import dev.mereo.geometry.internal.io.WktConversion;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.sources.internal.views.NaturalLiterals;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Converts well-known binary to WKT literals. */
final class Wkb {
  private Wkb() {}

  /**
   * Bytes that are no geometry give a literal of their digits, which is then reported as unreadable
   * like any other.
   *
   * @param crs gives the CRS for the number that the bytes have, or for zero
   */
  static Node literal(byte[] bytes, IntFunction<String> crs) {
    try {
      Geometry geometry = new WKBReader().read(bytes);
      return NaturalLiterals.geometry(
          WktConversion.ofEastFirst(geometry, crs.apply(geometry.getSRID())), Serialisation.WKT);
    } catch (ParseException
        | IllegalArgumentException
        | ClassCastException
        | BadGeometryException e) {
      return NaturalLiterals.geometry(HexFormat.of().formatHex(bytes), Serialisation.WKT);
    }
  }

  /** The CRS for a row of a database's own register, given as "EPSG:4326" or the like. */
  static String crs(int id, Supplier<List<String>> authority) {
    if (id <= 0) {
      return WktConversion.crsOf(0);
    }
    String name = authority.get().stream().findFirst().orElse("");
    return name.matches("(?i)EPSG:\\d{1,8}")
        ? WktConversion.crsOf(Integer.parseInt(name.substring("EPSG:".length())))
        : "urn:mereo:srid:" + id;
  }
}
