package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.Reprojection;
import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.jts.CoordinateMapping;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Holds a geometry as a literal has it: unrepaired, with its members, its Z and M, its format and
 * its reference system. Inside, east always comes first.
 */
public final class ParsedGeometry implements PlanarGeometry.Source {
  private final Serialisation format;
  private final Crs crs;

  /** The literal to read again, if there is no geometry yet. */
  private final String plainWkt;

  private volatile @Nullable Geometry geometry;

  ParsedGeometry(Geometry geometry, Serialisation format, Crs crs) {
    this.geometry = geometry;
    this.format = format;
    this.crs = crs;
    plainWkt = "";
  }

  /**
   * Takes a literal that is known to be readable, whose text costs less to hold than JTS's form.
   */
  ParsedGeometry(String plainWkt, Crs crs) {
    this.plainWkt = plainWkt;
    this.crs = crs;
    format = Serialisation.WKT;
  }

  @Override
  public Geometry jts() {
    Geometry known = geometry;
    if (known == null) {
      known = GeometryLiteral.parse(plainWkt, format, new LiteralBuilder());
      // JTS fills in the envelope on first use, which must not be left to concurrent callers.
      known.getEnvelopeInternal();
      geometry = known;
    }
    return known;
  }

  public Serialisation format() {
    return format;
  }

  /** The standard IRI of its reference system. */
  public String crs() {
    return crs.iri();
  }

  @Override
  public EastNorthCrs eastNorth() {
    return crs.eastNorth();
  }

  /** The name of its class in Simple Features, such as {@code MultiPolygon}. */
  public String type() {
    return JtsGeometries.type(jts());
  }

  /** The highest dimension of its parts or else of its type, and -1 for an empty collection. */
  public int dimension() {
    return Math.max(jts().getDimension(), GeometryType.of(jts()).dimension());
  }

  public boolean isSimple() {
    return GeometryType.narrowed(jts()).isSimple();
  }

  public boolean hasZ() {
    return Arrays.stream(jts().getCoordinates()).anyMatch(at -> Double.isFinite(at.getZ()));
  }

  public boolean hasM() {
    return Arrays.stream(jts().getCoordinates()).anyMatch(at -> Double.isFinite(at.getM()));
  }

  /** How many members it has. A geometry that is no collection is its own one member. */
  public int size() {
    return jts().getNumGeometries();
  }

  /** One of its members, which are numbered from zero. */
  public ParsedGeometry member(int index) {
    return new ParsedGeometry(jts().getGeometryN(index), format, crs);
  }

  /** The values on its first, second or height axis, which are numbered from zero. */
  public DoubleSummaryStatistics ordinates(int axis) {
    return Arrays.stream(jts().getCoordinates())
        .mapToDouble(at -> axis == 2 ? at.getZ() : (axis == 0) == crs.northFirst() ? at.y : at.x)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /** Another geometry of the same CRS, in the same format but without Z or M. */
  public ParsedGeometry with(Geometry result) {
    CoordinateMapping.requireFew(result.getNumPoints());
    return new ParsedGeometry(
        CoordinateMapping.edit(
            result,
            line ->
                Arrays.stream(line)
                    .map(at -> new Coordinate(at.x, at.y))
                    .toArray(Coordinate[]::new)),
        format,
        crs);
  }

  /** The same geometry in a format, with the axes in the order that the standards give them. */
  public ParsedGeometry as(Serialisation other) {
    return new ParsedGeometry(
        jts(), other, crs.codeIfReversed().isPresent() ? Crs.named(crs.iri()) : crs);
  }

  /** The same geometry in a known reference system, and in WKT if its format cannot name that. */
  public ParsedGeometry in(String crsName) {
    Crs other = Crs.named(crsName);
    other.eastNorth().requireKnown();
    return new ParsedGeometry(
        movedTo(other),
        format.namesCrs() || other.equals(Crs.CRS84) ? format : Serialisation.WKT,
        other);
  }

  /** The lexical form. */
  public String text() {
    return switch (format) {
      case WKT -> WktWriter.write(jts(), crs);
      case GML -> gml(GmlVersion.V3_2);
      case GEOJSON -> GeoJsonWriter.write(movedTo(Crs.CRS84));
      case KML -> KmlWriter.write(movedTo(Crs.CRS84));
    };
  }

  public String gml(GmlVersion version) {
    return GmlWriter.write(jts(), crs, version);
  }

  private Geometry movedTo(Crs other) {
    return new Reprojection(crs.eastNorth(), other.eastNorth(), Reprojection.COARSE).apply(jts());
  }
}
