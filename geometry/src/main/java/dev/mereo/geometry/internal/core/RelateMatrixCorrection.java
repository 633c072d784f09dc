package dev.mereo.geometry.internal.core;

import static org.locationtech.jts.geom.Location.BOUNDARY;
import static org.locationtech.jts.geom.Location.EXTERIOR;
import static org.locationtech.jts.geom.Location.INTERIOR;

import dev.mereo.calculus.internal.DimensionType;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Dimension;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;

/**
 * Corrects what RelateNG in JTS 1.20 says of the parts of one geometry that lie outside another. It
 * takes the points of a mixed collection for all of it, and skips some ends of a multi-line.
 */
final class RelateMatrixCorrection {
  private RelateMatrixCorrection() {}

  static IntersectionMatrix correct(IntersectionMatrix matrix, PlanarGeometry a, PlanarGeometry b) {
    if (hasLoosePoints(a) || hasLoosePoints(b)) {
      IntersectionMatrix extended = RelateNG.relate(withoutLoosePoints(a), withoutLoosePoints(b));
      redo(matrix, extended, a, b);
      redo(matrix.transpose(), extended.transpose(), /* own= */ b, /* other= */ a);
      matrix.transpose();
    }
    addEnds(matrix, a, b);
    addEnds(matrix.transpose(), /* own= */ b, /* other= */ a);
    return matrix.transpose();
  }

  private static boolean hasLoosePoints(PlanarGeometry geometry) {
    return geometry.dimensionType() == DimensionType.ANY
        && each(geometry.jts()).anyMatch(part -> part.getDimension() == 0);
  }

  private static Geometry withoutLoosePoints(PlanarGeometry geometry) {
    return geometry.dimensionType() == DimensionType.ANY
        ? parts(geometry, dimension -> dimension > 0)
        : geometry.jts();
  }

  /** Points cover nothing of a line or an area, so those are compared without them. */
  private static void redo(
      IntersectionMatrix matrix,
      IntersectionMatrix extended,
      PlanarGeometry own,
      PlanarGeometry other) {
    int interior = extended.get(INTERIOR, EXTERIOR);
    int boundary = extended.get(BOUNDARY, EXTERIOR);
    if (interior < Dimension.L) {
      interior =
          leaves(each(parts(own, dimension -> dimension == 0)), other)
              ? Dimension.P
              : Dimension.FALSE;
    }
    matrix.set(INTERIOR, EXTERIOR, interior);
    matrix.set(BOUNDARY, EXTERIOR, boundary < Dimension.L ? Dimension.FALSE : boundary);
  }

  private static void addEnds(IntersectionMatrix matrix, PlanarGeometry own, PlanarGeometry other) {
    if (own.dimension() == 0
        || own.dimensionType() == DimensionType.REGION
        || matrix.get(BOUNDARY, EXTERIOR) != Dimension.FALSE
        || matrix.get(INTERIOR, EXTERIOR) == Dimension.FALSE) {
      return;
    }
    Geometry lines = parts(own, dimension -> dimension == 1);
    Stream<Geometry> ends = lines.isEmpty() ? Stream.empty() : each(lines.getBoundary());
    if (own.dimension() == 2) {
      RelateNG whole = RelateNG.prepare(own.jts());
      ends = ends.filter(end -> whole.evaluate(end, RelatePredicate.touches()));
    }
    if (leaves(ends, other)) {
      matrix.set(BOUNDARY, EXTERIOR, Dimension.P);
    }
  }

  private static boolean leaves(Stream<Geometry> points, PlanarGeometry other) {
    return points.anyMatch(point -> other.against(point).isDisjoint());
  }

  private static Geometry parts(PlanarGeometry geometry, IntPredicate dimensions) {
    return geometry
        .jts()
        .getFactory()
        .buildGeometry(
            each(geometry.jts()).filter(part -> dimensions.test(part.getDimension())).toList());
  }

  private static Stream<Geometry> each(Geometry geometry) {
    return IntStream.range(0, geometry.getNumGeometries()).mapToObj(geometry::getGeometryN);
  }
}
