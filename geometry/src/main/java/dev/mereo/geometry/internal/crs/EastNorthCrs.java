package dev.mereo.geometry.internal.crs;

import dev.mereo.geometry.internal.jts.BadGeometryException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.CylindricalEqualAreaProjection;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.MillerProjection;
import org.locationtech.proj4j.proj.PlateCarreeProjection;
import org.locationtech.proj4j.proj.Projection;

/**
 * Represents a coordinate reference system with its axes put east first. Geometries in equal CRSs
 * are compared as they are, and geometries in different known CRSs by longitude and latitude.
 */
public final class EastNorthCrs {
  /** Longitude and latitude on WGS 84, which is both CRS84 and EPSG:4326. */
  public static final EastNorthCrs WGS84 = new EastNorthCrs("EPSG:4326", null, true);

  private static final Map<Integer, EastNorthCrs> BY_CODE =
      new ConcurrentHashMap<>(Map.of(4326, WGS84));

  /** A straight kilometre in a map projection is straight in degrees to within centimetres. */
  private static final double LONGEST_EDGE = 1000;

  /** The metres by which a rounded map of the world may pass its sides. */
  private static final double OVERRUN = 100;

  private static final int MOST_STEPS = 100_000;
  private static final double ROUNDING_DEGREES = 1e-9;

  private final String name;
  private final @Nullable CoordinateReferenceSystem definition;
  private final boolean geographic;

  private EastNorthCrs(
      String name, @Nullable CoordinateReferenceSystem definition, boolean geographic) {
    this.name = name;
    this.definition = definition;
    this.geographic = geographic;
  }

  static EastNorthCrs epsg(int code) {
    return BY_CODE.computeIfAbsent(
        code,
        unused ->
            Epsg.definition(code)
                .map(
                    definition ->
                        new EastNorthCrs("EPSG:" + code, definition, definition.isGeographic()))
                .orElseGet(() -> unknown("EPSG:" + code)));
  }

  public static EastNorthCrs unknown(String name) {
    return new EastNorthCrs(name, null, false);
  }

  /** Whether its coordinates can be turned into longitude and latitude. */
  public boolean isKnown() {
    return geographic || definition != null;
  }

  public void requireKnown() {
    if (!isKnown()) {
      throw new BadGeometryException("its reference system " + name + " is unknown");
    }
  }

  public boolean isGeographic() {
    return geographic;
  }

  /**
   * Whether it is a cylindrical map of the world, whose metre is a metre only along one parallel.
   */
  public boolean isCylindrical() {
    return isMercator()
        || (definition != null
            && Stream.of(
                    CylindricalEqualAreaProjection.class,
                    PlateCarreeProjection.class,
                    MillerProjection.class)
                .anyMatch(type -> type.isInstance(definition.getProjection())));
  }

  public boolean isMercator() {
    return definition != null && definition.getProjection() instanceof MercatorProjection;
  }

  /** The length of a metre in its coordinates. It must be known and projected. */
  public double metre() {
    return Objects.requireNonNull(definition).getProjection().getFromMetres();
  }

  /** The geometry in longitude and latitude. The CRS must be known. */
  public Geometry toWgs84(Geometry geometry) {
    if (definition == null) {
      return geometry;
    }
    Geometry result =
        geographic || geometry.getDimension() == 0 ? geometry.copy() : densify(geometry);
    result.apply(towardsWgs84());
    result.geometryChanged();
    return !geographic && Antimeridian.isJumped(result, Double.POSITIVE_INFINITY)
        ? Antimeridian.split(result)
        : result;
  }

  /** Moves positions to longitude and latitude. The CRS must be known. */
  public CoordinateFilter towardsWgs84() {
    if (definition == null) {
      return coordinate -> {};
    }
    CoordinateFilter mover = mover(definition, Epsg.WGS84);
    if (!isMercator()) {
      return mover;
    }
    // Web maps run on past their sides, and Proj4J would put all that lies there on the side.
    Projection map = definition.getProjection();
    double middle = map.getFalseEasting() * metre();
    double reach = (Math.PI * map.getEquatorRadius() * map.getScaleFactor() + OVERRUN) * metre();
    return coordinate -> {
      if (Math.abs(coordinate.x - middle) > reach) {
        throw outside();
      }
      mover.filter(coordinate);
    };
  }

  public BadGeometryException outside() {
    return new BadGeometryException("its coordinates lie outside " + name);
  }

  /** Moves positions here from longitude and latitude. The CRS must be known. */
  public CoordinateFilter fromWgs84() {
    return definition == null ? coordinate -> {} : mover(Epsg.WGS84, definition);
  }

  private CoordinateFilter mover(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    CoordinateTransform transform = new CoordinateTransformFactory().createTransform(from, to);
    double furthest = to.isGeographic() ? 90 : Double.MAX_VALUE;
    return coordinate -> move(coordinate, transform, furthest);
  }

  private static Geometry densify(Geometry geometry) {
    Densifier densifier = new Densifier(geometry);
    densifier.setDistanceTolerance(Math.max(LONGEST_EDGE, geometry.getLength() / MOST_STEPS));
    densifier.setValidate(false);
    return densifier.getResultGeometry().copy();
  }

  /**
   * Some of Proj4J's projections keep intermediate results in fields, and all users of a CRS share
   * one projection.
   */
  private synchronized void move(
      Coordinate coordinate, CoordinateTransform transform, double furthestNorth) {
    ProjCoordinate moved = new ProjCoordinate(Double.NaN, Double.NaN);
    try {
      transform.transform(new ProjCoordinate(coordinate.x, coordinate.y), moved);
    } catch (Proj4jException | IllegalStateException e) {
      moved.x = Double.NaN;
    }
    if (!Double.isFinite(moved.x) || !(Math.abs(moved.y) <= furthestNorth)) {
      throw outside();
    }
    // Datums such as ETRS89 have no shift, and a trip through radians must not part shared
    // vertices.
    if (!geographic
        || Math.hypot(moved.x - coordinate.x, moved.y - coordinate.y) > ROUNDING_DEGREES) {
      coordinate.x = moved.x;
      coordinate.y = moved.y;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EastNorthCrs crs && name.equals(crs.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
