package dev.mereo.geometry.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.geometry.internal.Unit.Quantity;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Measures shapes in a unit of length or angle. It decides where: in a shape's own plane if that
 * has a unit of the same sort, and otherwise in CRS84, where lengths are on the ellipsoid.
 */
public final class Gauge implements DistanceUnit {
  /** Metres that are true on the ground, which those of a cylindrical map are not. */
  public static final Gauge METRIC = new Gauge(false, 1, true);

  private final boolean angular;
  private final double size;
  private final boolean onGround;

  private Gauge(boolean angular, double size, boolean onGround) {
    this.angular = angular;
    this.size = size;
    this.onGround = onGround;
  }

  /** The gauge for a unit, which for a unit of area is that of the side of its square. */
  public static Gauge of(Unit unit) {
    return new Gauge(
        unit.quantity() == Quantity.ANGLE,
        unit.quantity() == Quantity.AREA ? Math.sqrt(unit.size()) : unit.size(),
        false);
  }

  /** The shortest distance. Shapes in different planes are measured in CRS84. */
  public double distance(Shape a, Shape b) {
    OptionalDouble own = sizeIn(a.plane());
    if (own.isPresent() && a.plane().equals(b.plane())) {
      return planarDistance(a, b) / own.getAsDouble();
    }
    return (angular
            ? planarDistance(a.inWgs84(), b.inWgs84())
            : GeodesicDistance.between(onEarth(a), onEarth(b)))
        / size;
  }

  private static double planarDistance(Shape a, Shape b) {
    if (a.kind() == Kind.POINT && b.kind() == Kind.POINT) {
      return a.position().distance(b.position());
    }
    return a.relate(b).base() == Rcc8.DC
        ? IndexedFacetDistance.distance(a.geometry(), b.geometry())
        : 0;
  }

  /** The length of its lines or that of its rings, whichever is more. */
  public double length(Shape shape) {
    return Math.max(lengthOfParts(shape, 1), lengthOfParts(shape, 2));
  }

  /** The length of its rings, or if it has none, that of its lines. */
  public double perimeter(Shape shape) {
    return lengthOfParts(shape, shape.dimension());
  }

  private double lengthOfParts(Shape shape, int dimension) {
    OptionalDouble own = sizeIn(shape.plane());
    if (own.isPresent()) {
      return Overlay.part(shape.geometry(), dimension).getLength() / own.getAsDouble();
    }
    return (angular
            ? Overlay.part(shape.inWgs84().geometry(), dimension).getLength()
            : Measures.length(Overlay.part(onEarth(shape).geometry(), dimension)))
        / size;
  }

  /** The area in the square of the unit, which must be one of length. */
  public double area(Shape shape) {
    OptionalDouble own = sizeIn(shape.plane());
    double side = own.orElse(size);
    return (own.isPresent() ? shape.geometry().getArea() : Measures.area(onEarth(shape).geometry()))
        / (side * side);
  }

  /** The points within a radius of the shape, in its plane. A negative radius shrinks it. */
  public Geometry buffer(Shape shape, double radius) {
    OptionalDouble own = sizeIn(shape.plane());
    if (radius == 0) {
      return shape.geometry();
    }
    if (own.isPresent()) {
      return PlanarBuffer.around(shape.geometry(), radius * own.getAsDouble());
    }
    Geometry inDegrees =
        angular
            ? PlanarBuffer.around(shape.inWgs84().geometry(), radius * size)
            : GeodesicBuffer.around(onEarth(shape).geometry(), radius * size);
    return new Reprojection(Plane.WGS84, shape.plane(), Reprojection.FINE).valid(inDegrees);
  }

  private static Shape onEarth(Shape shape) {
    return Measures.onEarth(shape)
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

  /** The unit in the coordinates of a plane, or none if its shapes are measured in CRS84. */
  @Override
  public OptionalDouble sizeIn(Plane plane) {
    plane.requireKnown();
    if (angular != plane.isGeographic() || (onGround && plane.isCylindrical())) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(angular ? size : size * plane.metre());
  }
}
