package dev.mereo.geometry.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.geometry.internal.Misfit.Fault;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Measures how far two shapes, each of one dimension, are from a base relation that they lack. */
final class Ruler {
  /** The extent of two points in different planes, in degrees: datum shifts are good to metres. */
  private static final double EXTENT_ACROSS_PLANES = 0.01;

  /** The extent of two points in one plane, which leaves room for rounding and no more. */
  private static final double METRE_IN_DEGREES = 1e-5;

  private static final int SAMPLES_PER_LINE = 100;

  private final Shape first;
  private final Shape second;
  private final Geometry a;
  private final Geometry b;
  private final Rcc8 actual;

  /** Of the two, the one of lower dimension, or else the smaller. */
  private final Geometry lesser;

  private final Geometry greater;

  /**
   * The length that distances are shares of: the least length, or side of a square of equal area.
   */
  private final double extent;

  Ruler(Shape first, Shape second, Rcc8 actual) {
    this.first = first;
    this.second = second;
    this.actual = actual;
    a = first.beside(second).geometry();
    b = second.beside(first).geometry();
    boolean firstIsLesser =
        a.getDimension() == b.getDimension()
            ? extent(a) <= extent(b)
            : a.getDimension() < b.getDimension();
    lesser = firstIsLesser ? a : b;
    greater = firstIsLesser ? b : a;
    if (greater.getDimension() == 0) {
      extent =
          !first.plane().equals(second.plane())
              ? EXTENT_ACROSS_PLANES
              : first.plane().isGeographic() ? METRE_IN_DEGREES : 1;
    } else {
      extent = lesser.getDimension() == 0 ? extent(greater) : Math.min(extent(a), extent(b));
    }
  }

  private static double extent(Geometry geometry) {
    return geometry.getDimension() == 2 ? Math.sqrt(geometry.getArea()) : geometry.getLength();
  }

  Misfit misfit(Rcc8 wanted) {
    return switch (wanted) {
      case DC ->
          greater.getDimension() == 2 && lesser.getDimension() > 0
              ? worse(inside(), contact(lesser, greater))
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

  private Misfit tangentialPart(Geometry part, Geometry whole, Rcc8 present) {
    return switch (present) {
      case EQ -> Misfit.TOTAL;
      case NTPP ->
          whole.getBoundary().isEmpty()
              ? Misfit.TOTAL
              : offset(part, IndexedFacetDistance.distance(part, whole.getBoundary()));
      default -> outside(part, whole);
    };
  }

  private Misfit strictPart(Geometry part, Geometry whole) {
    Misfit outside = outside(part, whole);
    return part.getDimension() > 0 && whole.getDimension() == 2
        ? worse(outside, contact(part, whole.getBoundary()))
        : outside;
  }

  private Misfit outside(Geometry part, Geometry whole) {
    if (part.getDimension() > whole.getDimension()) {
      return Misfit.TOTAL;
    }
    if (part.getDimension() == 2) {
      double area = overlay(part, whole, OverlayNG.DIFFERENCE).getArea();
      return of(Fault.OUTSIDE, part, area / lesser.getArea(), area / part.getArea());
    }
    if (part.getDimension() == 1 && whole.getDimension() == 2) {
      double share = overlay(part, whole, OverlayNG.DIFFERENCE).getLength() / part.getLength();
      return of(Fault.OUTSIDE, part, share, share);
    }
    if (part.getNumPoints() == 1 && actual == Rcc8.DC) {
      return gap();
    }
    return offset(
        part,
        farthest(
            part.getDimension() == 0
                ? overlay(part, whole, OverlayNG.DIFFERENCE)
                : Densifier.densify(part, part.getLength() / SAMPLES_PER_LINE),
            whole));
  }

  /** How much of the lesser would have to leave the interior of the greater. */
  private Misfit inside() {
    Geometry common = overlay(lesser, greater, OverlayNG.INTERSECTION);
    if (lesser.getDimension() == 2) {
      double share = common.getArea() / lesser.getArea();
      return of(Fault.INSIDE, lesser, share, share);
    }
    if (lesser.getDimension() == 1 && greater.getDimension() == 2) {
      double along = overlay(lesser, greater.getBoundary(), OverlayNG.INTERSECTION).getLength();
      return lengthInside(Math.max(0, common.getLength() - along));
    }
    Geometry ends =
        greater.getDimension() == 2
            ? greater.getBoundary()
            : Draft.collection(List.of(a.getBoundary(), b.getBoundary()));
    return ends.isEmpty()
        ? Misfit.TOTAL
        : worse(offset(lesser, farthest(common, ends)), lengthInside(common.getLength()));
  }

  /** By the extent, so that a long road does not pass for missing a town that it runs through. */
  private Misfit lengthInside(double length) {
    return of(Fault.INSIDE, lesser, length / extent, length == 0 ? 0 : length / lesser.getLength());
  }

  /** The share of a line, or of a region's boundary, that meets the other geometry. */
  private Misfit contact(Geometry geometry, Geometry other) {
    Geometry outline = geometry.getDimension() == 2 ? geometry.getBoundary() : geometry;
    double length = overlay(outline, other, OverlayNG.INTERSECTION).getLength();
    return of(
        Fault.CONTACT,
        geometry,
        length / Math.min(a.getLength(), b.getLength()),
        length / outline.getLength());
  }

  private Misfit difference() {
    if (lesser.getDimension() < 2) {
      return worse(outside(a, b), outside(b, a));
    }
    double share = overlay(a, b, OverlayNG.SYMDIFFERENCE).getArea() / lesser.getArea();
    return of(Fault.DIFFERENCE, lesser, share, share);
  }

  private Misfit gap() {
    if (first.plane().equals(second.plane())
        && IndexedFacetDistance.distance(first.asWritten(), second.asWritten()) == 0) {
      return of(Fault.REPAIR, a, 0, 0);
    }
    double share = IndexedFacetDistance.distance(a, b) / extent;
    return new Misfit(Fault.GAP, true, share, share, Measures.metresBetween(first, second));
  }

  private Misfit offset(Geometry subject, double distance) {
    return of(Fault.OFFSET, subject, distance / extent, distance / extent);
  }

  @SuppressWarnings("ReferenceEquality") // The two may be equal as values.
  private Misfit of(Fault fault, Geometry subject, double size, double share) {
    return new Misfit(fault, subject == a, size, share, OptionalDouble.empty());
  }

  private static Misfit worse(Misfit one, Misfit other) {
    return other.size() > one.size() ? other : one;
  }

  /** The greatest distance from a vertex of one geometry to the outline of another. */
  private static double farthest(Geometry from, Geometry to) {
    IndexedFacetDistance index = new IndexedFacetDistance(to);
    Coordinate[] vertices = from.getCoordinates();
    return Arrays.stream(vertices)
        .mapToDouble(vertex -> index.distance(Draft.FACTORY.createPoint(vertex)))
        .max()
        .orElse(0);
  }

  private static Geometry overlay(Geometry one, Geometry other, int operation) {
    return OverlayNGRobust.overlay(one, other, operation);
  }
}
