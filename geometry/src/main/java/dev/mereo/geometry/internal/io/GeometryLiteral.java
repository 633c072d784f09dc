package dev.mereo.geometry.internal.io;

import dev.mereo.geometry.internal.core.GeometryRepair;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.Reprojection;
import dev.mereo.geometry.internal.crs.Antimeridian;
import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.edges.FastValidityCheck;
import dev.mereo.geometry.internal.edges.Linework;
import dev.mereo.geometry.internal.edges.PolygonBoundary;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import dev.mereo.geometry.internal.jts.LiteralLimits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a geometry literal, and holds the result.
 *
 * @param planar the valid geometry, or none if the literal is empty
 * @param coordinateDimension how many numbers a position has, or zero if there is no position
 * @param spatialDimension the same without a measure
 * @param parsed the geometry before repair, and its format and CRS
 */
public record GeometryLiteral(
    Optional<PlanarGeometry> planar,
    int coordinateDimension,
    int spatialDimension,
    List<LiteralWarning> warnings,
    ParsedGeometry parsed) {

  /** Beyond this, the products in orientation tests and areas overflow. */
  public static final double LARGEST_ORDINATE = 1e100;

  /**
   * A latitude beyond this is no mistake in degrees, but a position in some unnamed projected CRS.
   */
  private static final double LEAST_GRID_ORDINATE = 10_000;

  /**
   * Reads a literal, and repairs it where the intent is clear.
   *
   * @throws BadGeometryException where it is not
   */
  public static GeometryLiteral read(String literal, Serialisation format) {
    LiteralLimits.require(literal.length(), LiteralLimits.LENGTH, "it is longer than");
    Optional<GeometryLiteral> compact =
        format == Serialisation.WKT ? readCompactly(literal) : Optional.empty();
    return compact.isPresent() ? compact.get() : readInFull(literal, format);
  }

  /** Reads any literal, by way of JTS. */
  public static GeometryLiteral readInFull(String literal, Serialisation format) {
    LiteralBuilder builder = new LiteralBuilder();
    try {
      Geometry geometry = parse(literal, format, builder);
      if (builder.crs.eastNorth().isGeographic()) {
        inspectDegrees(geometry, builder);
      }
      int warningsBefore = builder.warnings.size();
      Geometry valid =
          GeometryRepair.validate(
              geometry, fault -> builder.warning(LiteralWarning.Type.REPAIRED, fault));
      ParsedGeometry parsed = new ParsedGeometry(geometry, format, builder.crs);
      return new GeometryLiteral(
          valid.isEmpty()
              ? Optional.empty()
              : Optional.of(
                  new PlanarGeometry(
                      valid,
                      builder.warnings.size() > warningsBefore ? parsed : null,
                      builder.crs.eastNorth())),
          builder.coordinateDimension,
          builder.coordinateDimension - (builder.measured ? 1 : 0),
          List.copyOf(builder.warnings),
          parsed);
    } catch (StackOverflowError e) {
      throw new BadGeometryException("it is nested too deeply");
    }
  }

  /**
   * Reads a point or a region in plain WKT, if it needs no repair and no warning about its
   * coordinates.
   */
  private static Optional<GeometryLiteral> readCompactly(String literal) {
    LiteralBuilder builder = new LiteralBuilder();
    FastWktReader plain =
        FastWktReader.read(WktReader.afterCrs(stripped(literal), builder)).orElse(null);
    if (plain == null || plain.isLineal()) {
      return Optional.empty();
    }
    Linework linework = plain.linework();
    if (builder.crs.northFirst()) {
      linework.swapAxes();
    }
    ParsedGeometry parsed = new ParsedGeometry(literal, builder.crs);
    PolygonBoundary rings = linework.size() == 1 ? null : PolygonBoundary.ofRegion(linework);
    PlanarGeometry geometry =
        rings == null
            ? PlanarGeometry.ofPoint(linework.x(0), linework.y(0), parsed)
            : PlanarGeometry.ofRegion(linework, rings, parsed);
    Envelope box = geometry.envelope();
    boolean isOdd =
        builder.crs.eastNorth().isGeographic()
            && (box.getMinY() < -90
                || box.getMaxY() > 90
                || (box.getWidth() > 180 && Antimeridian.isJumped(linework, 360)));
    return isOdd || (rings != null && !FastValidityCheck.areValid(linework, rings))
        ? Optional.empty()
        : Optional.of(
            new GeometryLiteral(
                Optional.of(geometry), 2, 2, List.copyOf(builder.warnings), parsed));
  }

  private static String stripped(String literal) {
    return (literal.startsWith("\ufeff") ? literal.substring(1) : literal).strip();
  }

  /** The geometry as it is written, but with east first. */
  static Geometry parse(String literal, Serialisation format, LiteralBuilder builder) {
    String text = stripped(literal);
    Geometry geometry =
        text.isEmpty()
            ? JtsGeometries.FACTORY.createGeometryCollection()
            : format.read(text, builder);
    geometry.apply((CoordinateFilter) coordinate -> normalise(coordinate, builder.crs));
    geometry.geometryChanged();
    return geometry;
  }

  static void normalise(Coordinate coordinate, Crs crs) {
    double first = coordinate.x;
    double second = coordinate.y;
    if (!(Math.abs(first) < LARGEST_ORDINATE && Math.abs(second) < LARGEST_ORDINATE)) {
      throw new BadGeometryException("it has the position " + first + " " + second);
    }
    // Adding zero turns -0.0 into 0.0, which JTS's hash tables tell apart.
    coordinate.x = (crs.northFirst() ? second : first) + 0.0;
    coordinate.y = (crs.northFirst() ? first : second) + 0.0;
  }

  private static void inspectDegrees(Geometry geometry, LiteralBuilder builder) {
    double south = geometry.getEnvelopeInternal().getMinY();
    double north = geometry.getEnvelopeInternal().getMaxY();
    if (south < -90 || north > 90) {
      builder.warning(
          LiteralWarning.Type.SWAPPED_AXES,
          "it has the impossible latitude %s, so its axes may be swapped (%s comes first here) or its CRS missing"
              .formatted(
                  BigDecimal.valueOf(north > 90 ? north : south).toPlainString(),
                  builder.crs.northFirst() ? "latitude" : "longitude"));
      if (Math.max(north, -south) > LEAST_GRID_ORDINATE) {
        builder.crs =
            new Crs(
                builder.crs.iri(),
                EastNorthCrs.unknown("of coordinates that cannot be degrees"),
                builder.crs.northFirst(),
                2);
      }
    } else if (Antimeridian.isJumped(geometry, 360)) {
      // An edge of exactly 360 degrees is the usual way round a pole.
      builder.warning(
          LiteralWarning.Type.ANTIMERIDIAN,
          "it jumps the antimeridian, and is read as running the long way round; split it at 180 degrees");
    }
  }

  /** The valid geometry with east first, which is empty if the literal is. */
  public Geometry geometry() {
    return planar
        .map(PlanarGeometry::jts)
        .orElseGet(JtsGeometries.FACTORY::createGeometryCollection);
  }

  /** The valid geometry in the CRS of another literal. */
  public Geometry geometryBeside(GeometryLiteral other) {
    return new Reprojection(parsed.eastNorth(), other.parsed.eastNorth(), Reprojection.FINE)
        .valid(geometry());
  }

  /** Whether the geometry had to be changed to make it valid. */
  public boolean isRepaired() {
    return warnings.stream().anyMatch(warning -> warning.type() == LiteralWarning.Type.REPAIRED);
  }
}
