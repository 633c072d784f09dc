package dev.mereo.geometry.internal.core;

import dev.mereo.calculus.Rcc8;
import dev.mereo.geometry.internal.core.TopologyError.Fault;
import dev.mereo.geometry.internal.edges.IntersectionArea;
import dev.mereo.geometry.internal.edges.NearestEdges;
import dev.mereo.geometry.internal.edges.PolygonBoundary;
import dev.mereo.geometry.internal.jts.JtsGeometries;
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

/**
 * Measures how far two geometries, each of one dimension, are from a base relation that they lack.
 */
final class TopologyErrorMeasure {
  /** The extent of two points in different CRSs, in degrees: datum shifts are good to metres. */
  private static final double EXTENT_ACROSS_CRS = 0.01;

  /** The extent of two points in one CRS, which leaves room for rounding and no more. */
  private static final double METRE_IN_DEGREES = 1e-5;

  private static final int SAMPLES_PER_LINE = 100;

  /** Tolerances, and the figures at which a printed share changes, have no more digits. */
  private static final MathContext ROUND_FIGURE = new MathContext(3);

  /** By how many units in the last place an outline may seem to move by rounding. */
  private static final int ROUNDING_STEPS = 16;

  private final PlanarGeometry first;
  private final PlanarGeometry second;
  private final PlanarGeometry a;
  private final PlanarGeometry b;
  private final Rcc8 actual;

  /** Of the two, the one of lower dimension, or else the smaller. */
  private final PlanarGeometry lesser;

  private final PlanarGeometry greater;

  /**
   * The length that distances are shares of: the least length, or side of a square of equal area.
   */
  private final double extent;

  TopologyErrorMeasure(PlanarGeometry first, PlanarGeometry second, Rcc8 actual) {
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
          !first.crs().equals(second.crs())
              ? EXTENT_ACROSS_CRS
              : first.crs().isGeographic() ? METRE_IN_DEGREES : 1;
    } else {
      extent = lesser.dimension() == 0 ? extent(greater) : Math.min(extent(a), extent(b));
    }
  }

  private static double extent(PlanarGeometry geometry) {
    return geometry.dimension() == 2 ? Math.sqrt(geometry.size()) : geometry.size();
  }

  TopologyError topologyError(Rcc8 wanted) {
    return switch (wanted) {
      case DC ->
          greater.dimension() == 2 && lesser.dimension() > 0
              ? worse(inside(), contact(lesser, greater.jts()))
              : inside();
      case EC -> actual == Rcc8.DC ? gap() : inside();
      case PO -> TopologyError.TOTAL;
      case TPP -> tangentialPart(a, b, actual);
      case TPPI -> tangentialPart(b, a, actual.converse());
      case NTPP -> strictPart(a, b);
      case NTPPI -> strictPart(b, a);
      case EQ -> difference();
    };
  }

  private TopologyError tangentialPart(PlanarGeometry part, PlanarGeometry whole, Rcc8 present) {
    return switch (present) {
      case EQ -> TopologyError.TOTAL;
      case NTPP ->
          boundary(whole)
              .map(ends -> offset(part, new NearestEdges(part.rings(), ends).distance()))
              .orElse(TopologyError.TOTAL);
      default -> outside(part, whole);
    };
  }

  private TopologyError strictPart(PlanarGeometry part, PlanarGeometry whole) {
    TopologyError outside = outside(part, whole);
    return part.dimension() > 0 && whole.dimension() == 2
        ? worse(outside, contact(part, whole.jts().getBoundary()))
        : outside;
  }

  private TopologyError outside(PlanarGeometry part, PlanarGeometry whole) {
    if (part.dimension() > whole.dimension()) {
      return TopologyError.TOTAL;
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
                : Densifier.densify(part.jts(), part.size() / SAMPLES_PER_LINE),
            whole.rings()));
  }

  /** How much of the lesser would have to leave the interior of the greater. */
  private TopologyError inside() {
    if (lesser.dimension() == 2) {
      double share = area(lesser, greater, OverlayNG.INTERSECTION, area -> area) / lesser.size();
      return of(Fault.INSIDE, lesser, share, share);
    }
    Geometry common =
        lesser.vertices() == 1 && greater.dimension() == 2
            ? lesser.jts()
            : overlay(lesser, greater, OverlayNG.INTERSECTION);
    if (lesser.dimension() == 1 && greater.dimension() == 2) {
      double along = commonLength(lesser.jts(), greater.jts().getBoundary());
      return lengthInside(Math.max(0, common.getLength() - along));
    }
    return (greater.dimension() == 2 ? boundary(greater) : ends(a, b))
        .map(
            ends -> worse(offset(lesser, farthest(common, ends)), lengthInside(common.getLength())))
        .orElse(TopologyError.TOTAL);
  }

  private static Optional<PolygonBoundary> boundary(PlanarGeometry geometry) {
    return geometry.dimension() == 2 ? Optional.of(geometry.rings()) : ends(geometry);
  }

  private static Optional<PolygonBoundary> ends(PlanarGeometry... geometries) {
    Geometry ends =
        JtsGeometries.collection(
            Arrays.stream(geometries).map(geometry -> geometry.jts().getBoundary()).toList());
    return ends.isEmpty() ? Optional.empty() : Optional.of(PolygonBoundary.ofLinework(ends));
  }

  /** By the extent, so that a long road does not pass for missing a town that it runs through. */
  private TopologyError lengthInside(double length) {
    return of(Fault.INSIDE, lesser, length / extent, length == 0 ? 0 : length / lesser.size());
  }

  /** The share of a line, or of a region's boundary, that meets the other geometry. */
  private TopologyError contact(PlanarGeometry geometry, Geometry other) {
    Geometry outline = geometry.dimension() == 2 ? geometry.jts().getBoundary() : geometry.jts();
    double length = commonLength(outline, other);
    return of(
        Fault.CONTACT,
        geometry,
        length / Math.min(a.jts().getLength(), b.jts().getLength()),
        length / outline.getLength());
  }

  private TopologyError difference() {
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
  private double area(
      PlanarGeometry one, PlanarGeometry other, int operation, DoubleUnaryOperator fromCommon) {
    if (!(one.isSmall() && other.isSmall())) {
      double area = fromCommon.applyAsDouble(IntersectionArea.of(lesser.rings(), greater.rings()));
      Envelope box = greater.envelope();
      double reach = Math.abs(box.getMinX()) + Math.abs(box.getMinY()) + box.getDiameter();
      double error = ROUNDING_STEPS * Math.ulp(reach) * lesser.rings().length();
      if (area > error && !isRound(area, error, lesser) && !isRound(area, error, one)) {
        return area;
      }
    }
    return overlay(one, other, operation).getArea();
  }

  private static boolean isRound(double area, double error, PlanarGeometry whole) {
    double share = area / whole.size();
    return !Double.isFinite(share)
        || Math.abs(new BigDecimal(share, ROUND_FIGURE).doubleValue() - share)
            <= error / whole.size();
  }

  private TopologyError gap() {
    double distance = new NearestEdges(a.rings(), b.rings()).distance();
    if (first.crs().equals(second.crs())
        && (a.isRepaired() || b.isRepaired()
                ? new NearestEdges(a.unrepairedRings(), b.unrepairedRings()).distance()
                : distance)
            == 0) {
      return of(Fault.REPAIR, a, 0, 0);
    }
    double share = distance / extent;
    return new TopologyError(Fault.GAP, true, share, share, Measures.metresBetween(first, second));
  }

  private TopologyError offset(PlanarGeometry subject, double distance) {
    return of(Fault.OFFSET, subject, distance / extent, distance / extent);
  }

  private TopologyError of(Fault fault, PlanarGeometry subject, double size, double share) {
    return new TopologyError(
        fault, subject.serial() == a.serial(), size, share, OptionalDouble.empty());
  }

  private static TopologyError worse(TopologyError one, TopologyError other) {
    return other.size() > one.size() ? other : one;
  }

  /** The greatest distance from a vertex of one geometry to the outline of another. */
  private static double farthest(Geometry from, PolygonBoundary to) {
    return Arrays.stream(from.getCoordinates())
        .map(vertex -> PolygonBoundary.ofPoint(vertex.x, vertex.y))
        .mapToDouble(point -> new NearestEdges(point, to).distance())
        .max()
        .orElse(0);
  }

  private static double commonLength(Geometry line, Geometry other) {
    return OverlayNGRobust.overlay(line, other, OverlayNG.INTERSECTION).getLength();
  }

  private static Geometry overlay(PlanarGeometry one, PlanarGeometry other, int operation) {
    return OverlayNGRobust.overlay(one.jts(), other.jts(), operation);
  }
}
