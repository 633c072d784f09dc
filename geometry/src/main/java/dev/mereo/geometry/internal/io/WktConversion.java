package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/** Turns the geometries of databases and services into WKT as they are, with no repair. */
public final class WktConversion {
  private WktConversion() {}

  /** The IRI of an EPSG code. WGS 84 and "no system" are both CRS84. */
  public static String crsOf(int code) {
    return code <= 0 || code == 4326 ? Crs.CRS84.iri() : Crs.epsg(code).iri();
  }

  public static boolean isInDegrees(String crs) {
    return Crs.named(crs).eastNorth().isGeographic();
  }

  /** Whether positions in a system give latitude or northing first. */
  public static boolean isNorthFirst(String crs) {
    return Crs.named(crs).northFirst();
  }

  /**
   * Writes a geometry that has east first, as in WKB, in its system's own order.
   *
   * @throws BadGeometryException if an ordinate is no number
   */
  public static String ofEastFirst(Geometry geometry, String crs) {
    return write(geometry, Crs.named(crs));
  }

  /**
   * Reads GML and writes it.
   *
   * @throws BadGeometryException if it cannot be read
   */
  public static String ofGml(GeometryElement gml) {
    LiteralBuilder builder = new LiteralBuilder();
    Geometry geometry = GmlReader.read(gml, builder);
    geometry.apply((CoordinateFilter) at -> GeometryLiteral.normalise(at, builder.crs));
    return write(geometry, builder.crs);
  }

  private static String write(Geometry geometry, Crs crs) {
    boolean isPlain = crs.eastNorth().equals(EastNorthCrs.WGS84);
    return WktWriter.write(geometry, isPlain ? Crs.CRS84 : Crs.named(crs.iri()));
  }
}
