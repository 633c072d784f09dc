package dev.mereo.geometry.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * What a geometry literal says.
 *
 * @param shape the valid shape, or none if the literal is empty
 * @param coordinateDimension how many numbers a position has, or zero if there is no position
 * @param spatialDimension the same without a measure
 * @param written the geometry before repair, and how it was put
 */
public record GeometryLiteral(
    Optional<Shape> shape,
    int coordinateDimension,
    int spatialDimension,
    List<Remark> remarks,
    Written written) {

  /** Beyond this, the products in orientation tests and areas overflow. */
  static final double LARGEST_ORDINATE = 1e100;

  /** A latitude beyond this is no slip in degrees, but a position on some unnamed grid. */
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
  static GeometryLiteral readInFull(String literal, Serialisation format) {
    Draft draft = new Draft();
    try {
      Geometry geometry = parse(literal, format, draft);
      if (draft.crs.plane().isGeographic()) {
        inspectDegrees(geometry, draft);
      }
      int remarks = draft.remarks.size();
      Geometry valid =
          Repair.validate(geometry, fault -> draft.remark(Remark.Type.REPAIRED, fault));
      Written written = new Written(geometry, format, draft.crs);
      return new GeometryLiteral(
          valid.isEmpty()
              ? Optional.empty()
              : Optional.of(
                  new Shape(
                      valid, draft.remarks.size() > remarks ? written : null, draft.crs.plane())),
          draft.coordinateDimension,
          draft.coordinateDimension - (draft.measured ? 1 : 0),
          List.copyOf(draft.remarks),
          written);
    } catch (StackOverflowError e) {
      throw new BadGeometryException("it is nested too deeply");
    }
  }

  /** Reads a point or a region in plain WKT, if it needs no repair and no remark on its place. */
  private static Optional<GeometryLiteral> readCompactly(String literal) {
    Draft draft = new Draft();
    PlainWkt plain = PlainWkt.read(WktReader.afterCrs(stripped(literal), draft)).orElse(null);
    if (plain == null || plain.isLineal()) {
      return Optional.empty();
    }
    Linework linework = plain.linework();
    if (draft.crs.northFirst()) {
      linework.swapAxes();
    }
    Written written = new Written(literal, draft.crs);
    Rings rings = linework.size() == 1 ? null : Rings.ofRegion(linework);
    Shape shape =
        rings == null
            ? Shape.ofPoint(linework.x(0), linework.y(0), written)
            : Shape.ofRegion(linework, rings, written);
    Envelope box = shape.envelope();
    boolean isOdd =
        draft.crs.plane().isGeographic()
            && (box.getMinY() < -90
                || box.getMaxY() > 90
                || (box.getWidth() > 180 && Antimeridian.isJumped(linework, 360)));
    return isOdd || (rings != null && !Islands.areValid(linework, rings))
        ? Optional.empty()
        : Optional.of(
            new GeometryLiteral(Optional.of(shape), 2, 2, List.copyOf(draft.remarks), written));
  }

  private static String stripped(String literal) {
    return (literal.startsWith("\ufeff") ? literal.substring(1) : literal).strip();
  }

  /** The geometry as it is written, but with east first. */
  static Geometry parse(String literal, Serialisation format, Draft draft) {
    String text = stripped(literal);
    Geometry geometry =
        text.isEmpty()
            ? JtsGeometries.FACTORY.createGeometryCollection()
            : format.read(text, draft);
    geometry.apply((CoordinateFilter) coordinate -> normalise(coordinate, draft.crs));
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

  private static void inspectDegrees(Geometry geometry, Draft draft) {
    double south = geometry.getEnvelopeInternal().getMinY();
    double north = geometry.getEnvelopeInternal().getMaxY();
    if (south < -90 || north > 90) {
      draft.remark(
          Remark.Type.SWAPPED_AXES,
          "it has the impossible latitude %s, so its axes may be swapped (%s comes first here) or its CRS missing"
              .formatted(
                  BigDecimal.valueOf(north > 90 ? north : south).toPlainString(),
                  draft.crs.northFirst() ? "latitude" : "longitude"));
      if (Math.max(north, -south) > LEAST_GRID_ORDINATE) {
        draft.crs =
            new Crs(
                draft.crs.iri(),
                Plane.unknown("of coordinates that cannot be degrees"),
                draft.crs.northFirst(),
                2);
      }
    } else if (Antimeridian.isJumped(geometry, 360)) {
      // An edge of exactly 360 degrees is the usual way round a pole.
      draft.remark(
          Remark.Type.ANTIMERIDIAN,
          "it jumps the antimeridian, and is read as running the long way round; split it at 180 degrees");
    }
  }

  /** The valid geometry with east first, which is empty if there is no shape. */
  public Geometry geometry() {
    return shape.map(Shape::geometry).orElseGet(JtsGeometries.FACTORY::createGeometryCollection);
  }

  /** The valid geometry in the plane of another literal. */
  public Geometry geometryBeside(GeometryLiteral other) {
    return new Reprojection(written.plane(), other.written.plane(), Reprojection.FINE)
        .valid(geometry());
  }

  /** Whether the shape had to be changed to make it valid. */
  public boolean isRepaired() {
    return remarks.stream().anyMatch(remark -> remark.type() == Remark.Type.REPAIRED);
  }
}
