package dev.mereo.geometry.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.geometry.internal.Misfit.Fault;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Measures how far two shapes, each of one dimension, are from a base relation that they lack. */
final class Ruler {
  /** The extent of two points in different planes, in degrees: datum shifts are good to metres. */
  private static final double EXTENT_ACROSS_PLANES = 0.01;

  /** The extent of two points in one plane, which leaves room for rounding and no more. */
  private static final double METRE_IN_DEGREES = 1e-5;

  private static final int SAMPLES_PER_LINE = 100;

  /** Tolerances, and the figures at which a printed share changes, have no more digits. */
  private static final MathContext ROUND_FIGURE = new MathContext(3);

  /** How many least steps of a coordinate an outline may seem to move by rounding. */
  private static final int ROUNDING_STEPS = 16;

  private final Shape first;
  private final Shape second;
  private final Shape a;
  private final Shape b;
  private final Rcc8 actual;

  /** Of the two, the one of lower dimension, or else the smaller. */
  private final Shape lesser;

  private final Shape greater;

  /**
   * The length that distances are shares of: the least length, or side of a square of equal area.
   */
  private final double extent;

  Ruler(Shape first, Shape second, Rcc8 actual) {
    this.first = first;
    this.second = second;
    this.actual = actual;
    a = first.beside(second);
    b = second.beside(first);
    boolean firstIsLesser =
        a.dimension() == b.dimension() ? extent(a) <= extent(b) : a.dimension() < b.dimension();
    lesser = firstIsLesser ? a : b;
    greater = firstIsLesser ? b : a;
    if (greater.dimension() == 0) {
      extent =
          !first.plane().equals(second.plane())
              ? EXTENT_ACROSS_PLANES
              : first.plane().isGeographic() ? METRE_IN_DEGREES : 1;
    } else {
      extent = lesser.dimension() == 0 ? extent(greater) : Math.min(extent(a), extent(b));
    }
  }

  private static double extent(Shape shape) {
    return shape.dimension() == 2 ? Math.sqrt(shape.size()) : shape.size();
  }

  Misfit misfit(Rcc8 wanted) {
    return switch (wanted) {
      case DC ->
          greater.dimension() == 2 && lesser.dimension() > 0
              ? worse(inside(), contact(lesser, greater.geometry()))
              : inside();
      case EC -> actual == Rcc8.DC ? gap() : inside();
      case PO -> Misfit.TOTAL;
      case TPP -> tangentialPart(a, b, actual);
      case TPPI -> tangentialPart(b, a, actual.converse());
      case NTPP -> strictPart(a, b);
      case NTPPI -> strictPart(b, a);
      case EQ -> difference();
    };
  }

  private Misfit tangentialPart(Shape part, Shape whole, Rcc8 present) {
    return switch (present) {
      case EQ -> Misfit.TOTAL;
      case NTPP ->
          boundary(whole)
              .map(ends -> offset(part, new NearestEdges(part.rings(), ends).distance()))
              .orElse(Misfit.TOTAL);
      default -> outside(part, whole);
    };
  }

  private Misfit strictPart(Shape part, Shape whole) {
    Misfit outside = outside(part, whole);
    return part.dimension() > 0 && whole.dimension() == 2
        ? worse(outside, contact(part, whole.geometry().getBoundary()))
        : outside;
  }

  private Misfit outside(Shape part, Shape whole) {
    if (part.dimension() > whole.dimension()) {
      return Misfit.TOTAL;
    }
    if (part.dimension() == 2) {
      double area = area(part, whole, OverlayNG.DIFFERENCE, common -> part.size() - common);
      return of(Fault.OUTSIDE, part, area / lesser.size(), area / part.size());
    }
    if (part.dimension() == 1 && whole.dimension() == 2) {
      double share = overlay(part, whole, OverlayNG.DIFFERENCE).getLength() / part.size();
      return of(Fault.OUTSIDE, part, share, share);
    }
    if (part.vertices() == 1 && actual == Rcc8.DC) {
      return gap();
    }
    return offset(
        part,
        farthest(
            part.dimension() == 0
                ? overlay(part, whole, OverlayNG.DIFFERENCE)
                : Densifier.densify(part.geometry(), part.size() / SAMPLES_PER_LINE),
            whole.rings()));
  }

  /** How much of the lesser would have to leave the interior of the greater. */
  private Misfit inside() {
    if (lesser.dimension() == 2) {
      double share = area(lesser, greater, OverlayNG.INTERSECTION, area -> area) / lesser.size();
      return of(Fault.INSIDE, lesser, share, share);
    }
    Geometry common =
        lesser.vertices() == 1 && greater.dimension() == 2
            ? lesser.geometry()
            : overlay(lesser, greater, OverlayNG.INTERSECTION);
    if (lesser.dimension() == 1 && greater.dimension() == 2) {
      double along = commonLength(lesser.geometry(), greater.geometry().getBoundary());
      return lengthInside(Math.max(0, common.getLength() - along));
    }
    return (greater.dimension() == 2 ? boundary(greater) : ends(a, b))
        .map(
            ends -> worse(offset(lesser, farthest(common, ends)), lengthInside(common.getLength())))
        .orElse(Misfit.TOTAL);
  }

  private static Optional<Rings> boundary(Shape shape) {
    return shape.dimension() == 2 ? Optional.of(shape.rings()) : ends(shape);
  }

  private static Optional<Rings> ends(Shape... shapes) {
    Geometry ends =
        JtsGeometries.collection(
            Arrays.stream(shapes).map(shape -> shape.geometry().getBoundary()).toList());
    return ends.isEmpty() ? Optional.empty() : Optional.of(Rings.ofLinework(ends));
  }

  /** By the extent, so that a long road does not pass for missing a town that it runs through. */
  private Misfit lengthInside(double length) {
    return of(Fault.INSIDE, lesser, length / extent, length == 0 ? 0 : length / lesser.size());
  }

  /** The share of a line, or of a region's boundary, that meets the other geometry. */
  private Misfit contact(Shape shape, Geometry other) {
    Geometry outline = shape.dimension() == 2 ? shape.geometry().getBoundary() : shape.geometry();
    double length = commonLength(outline, other);
    return of(
        Fault.CONTACT,
        shape,
        length / Math.min(a.geometry().getLength(), b.geometry().getLength()),
        length / outline.getLength());
  }

  private Misfit difference() {
    if (lesser.dimension() < 2) {
      return worse(outside(a, b), outside(b, a));
    }
    double share =
        area(a, b, OverlayNG.SYMDIFFERENCE, common -> a.size() + b.size() - 2 * common)
            / lesser.size();
    return of(Fault.DIFFERENCE, lesser, share, share);
  }

  /**
   * The area of an overlay of two regions, which follows from the area that they share. That rounds
   * otherwise than the overlay does, so the overlay decides where rounding could show.
   */
  private double area(Shape one, Shape other, int operation, DoubleUnaryOperator fromCommon) {
    if (!(one.isSmall() && other.isSmall())) {
      double area = fromCommon.applyAsDouble(CommonArea.of(lesser.rings(), greater.rings()));
      Envelope box = greater.envelope();
      double reach = Math.abs(box.getMinX()) + Math.abs(box.getMinY()) + box.getDiameter();
      double error = ROUNDING_STEPS * Math.ulp(reach) * lesser.rings().length();
      if (area > error && !isRound(area, error, lesser) && !isRound(area, error, one)) {
        return area;
      }
    }
    return overlay(one, other, operation).getArea();
  }

  private static boolean isRound(double area, double error, Shape whole) {
    double share = area / whole.size();
    return !Double.isFinite(share)
        || Math.abs(new BigDecimal(share, ROUND_FIGURE).doubleValue() - share)
            <= error / whole.size();
  }

  private Misfit gap() {
    double distance = new NearestEdges(a.rings(), b.rings()).distance();
    if (first.plane().equals(second.plane())
        && (a.isRepaired() || b.isRepaired()
                ? new NearestEdges(a.writtenRings(), b.writtenRings()).distance()
                : distance)
            == 0) {
      return of(Fault.REPAIR, a, 0, 0);
    }
    double share = distance / extent;
    return new Misfit(Fault.GAP, true, share, share, Measures.metresBetween(first, second));
  }

  private Misfit offset(Shape subject, double distance) {
    return of(Fault.OFFSET, subject, distance / extent, distance / extent);
  }

  private Misfit of(Fault fault, Shape subject, double size, double share) {
    return new Misfit(fault, subject.serial() == a.serial(), size, share, OptionalDouble.empty());
  }

  private static Misfit worse(Misfit one, Misfit other) {
    return other.size() > one.size() ? other : one;
  }

  /** The greatest distance from a vertex of one geometry to the outline of another. */
  private static double farthest(Geometry from, Rings to) {
    return Arrays.stream(from.getCoordinates())
        .map(vertex -> Rings.ofPoint(vertex.x, vertex.y))
        .mapToDouble(point -> new NearestEdges(point, to).distance())
        .max()
        .orElse(0);
  }

  private static double commonLength(Geometry line, Geometry other) {
    return OverlayNGRobust.overlay(line, other, OverlayNG.INTERSECTION).getLength();
  }

  private static Geometry overlay(Shape one, Shape other, int operation) {
    return OverlayNGRobust.overlay(one.geometry(), other.geometry(), operation);
  }
}
