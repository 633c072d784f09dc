package dev.mereo.geometry.internal.operation;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.geometry.internal.core.GeodesicDistance;
import dev.mereo.geometry.internal.core.Measures;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.Reprojection;
import dev.mereo.geometry.internal.crs.DistanceUnit;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.crs.Unit;
import dev.mereo.geometry.internal.crs.Unit.Quantity;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Measures geometries in a unit of length or angle. It decides where: in a geometry's own CRS if
 * that has a unit of the same sort, and otherwise in CRS84, where lengths are on the ellipsoid.
 */
public final class UnitMeasure implements DistanceUnit {
  /** Metres that are true on the ground, which those of a cylindrical map are not. */
  public static final UnitMeasure METRIC = new UnitMeasure(false, 1, true);

  private final boolean angular;
  private final double size;
  private final boolean onGround;

  private UnitMeasure(boolean angular, double size, boolean onGround) {
    this.angular = angular;
    this.size = size;
    this.onGround = onGround;
  }

  /** The measure for a unit, which for a unit of area is that of the side of its square. */
  public static UnitMeasure of(Unit unit) {
    return new UnitMeasure(
        unit.quantity() == Quantity.ANGLE,
        unit.quantity() == Quantity.AREA ? Math.sqrt(unit.size()) : unit.size(),
        false);
  }

  /** The shortest distance. Geometries in different CRSs are measured in CRS84. */
  public double distance(PlanarGeometry a, PlanarGeometry b) {
    OptionalDouble own = sizeIn(a.crs());
    if (own.isPresent() && a.crs().equals(b.crs())) {
      return planarDistance(a, b) / own.getAsDouble();
    }
    return (angular
            ? planarDistance(a.inWgs84(), b.inWgs84())
            : GeodesicDistance.between(onEarth(a), onEarth(b)))
        / size;
  }

  private static double planarDistance(PlanarGeometry a, PlanarGeometry b) {
    if (a.dimensionType() == DimensionType.POINT && b.dimensionType() == DimensionType.POINT) {
      return a.position().distance(b.position());
    }
    return a.relate(b).base() == Rcc8.DC ? IndexedFacetDistance.distance(a.jts(), b.jts()) : 0;
  }

  /** The length of its lines or that of its rings, whichever is more. */
  public double length(PlanarGeometry geometry) {
    return Math.max(lengthOfParts(geometry, 1), lengthOfParts(geometry, 2));
  }

  /** The length of its rings, or if it has none, that of its lines. */
  public double perimeter(PlanarGeometry geometry) {
    return lengthOfParts(geometry, geometry.dimension());
  }

  private double lengthOfParts(PlanarGeometry geometry, int dimension) {
    OptionalDouble own = sizeIn(geometry.crs());
    if (own.isPresent()) {
      return Overlay.part(geometry.jts(), dimension).getLength() / own.getAsDouble();
    }
    return (angular
            ? Overlay.part(geometry.inWgs84().jts(), dimension).getLength()
            : Measures.length(Overlay.part(onEarth(geometry).jts(), dimension)))
        / size;
  }

  /** The area in the square of the unit, which must be one of length. */
  public double area(PlanarGeometry geometry) {
    OptionalDouble own = sizeIn(geometry.crs());
    double side = own.orElse(size);
    return (own.isPresent() ? geometry.jts().getArea() : Measures.area(onEarth(geometry).jts()))
        / (side * side);
  }

  /** The points within a radius of the geometry, in its CRS. A negative radius shrinks it. */
  public Geometry buffer(PlanarGeometry geometry, double radius) {
    OptionalDouble own = sizeIn(geometry.crs());
    if (radius == 0) {
      return geometry.jts();
    }
    if (own.isPresent()) {
      return PlanarBuffer.around(geometry.jts(), radius * own.getAsDouble());
    }
    Geometry inDegrees =
        angular
            ? PlanarBuffer.around(geometry.inWgs84().jts(), radius * size)
            : GeodesicBuffer.around(onEarth(geometry).jts(), radius * size);
    return new Reprojection(EastNorthCrs.WGS84, geometry.crs(), Reprojection.FINE).valid(inDegrees);
  }

  private static PlanarGeometry onEarth(PlanarGeometry geometry) {
    return Measures.onEarth(geometry)
        .orElseThrow(() -> new BadGeometryException("it cannot be placed on the earth"));
  }

  @Override
  public boolean isAngular() {
    return angular;
  }

  /** The unit in degrees or metres. */
  @Override
  public double size() {
    return size;
  }

  /** The unit in the coordinates of a CRS, or none if its geometries are measured in CRS84. */
  @Override
  public OptionalDouble sizeIn(EastNorthCrs crs) {
    crs.requireKnown();
    if (angular != crs.isGeographic() || (onGround && crs.isCylindrical())) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(angular ? size : size * crs.metre());
  }
}
