package dev.mereo.geometry.internal;

import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/** Turns the geometries of databases and services into WKT as they are, with no repair. */
public final class Transcription {
  private Transcription() {}

  /** The IRI of an EPSG code. WGS 84 and "no system" are both CRS84. */
  public static String crsOf(int code) {
    return code <= 0 || code == 4326 ? Crs.CRS84.iri() : Crs.epsg(code).iri();
  }

  public static boolean isInDegrees(String crs) {
    return Crs.named(crs).plane().isGeographic();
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
  public static String ofGml(Xml gml) {
    Draft draft = new Draft();
    Geometry geometry = GmlReader.read(gml, draft);
    geometry.apply((CoordinateFilter) at -> GeometryLiteral.normalise(at, draft.crs));
    return write(geometry, draft.crs);
  }

  private static String write(Geometry geometry, Crs crs) {
    boolean isPlain = crs.plane().equals(Plane.WGS84);
    return WktWriter.write(geometry, isPlain ? Crs.CRS84 : Crs.named(crs.iri()));
  }
}
