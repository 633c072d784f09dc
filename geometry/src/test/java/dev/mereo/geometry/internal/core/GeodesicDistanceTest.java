package dev.mereo.geometry.internal.core;

import static dev.mereo.geometry.internal.core.RandomGeometries.geometry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mereo.geometry.internal.operation.UnitMeasure;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

class GeodesicDistanceTest {
  private static final int CASES = 60;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POINT(179.5 10) | POINT(-179.5 10) | 179.5 | 10 | -179.5 | 10
      POINT(5 61) | LINESTRING(-40 60, 40 60) | 5 | 61 | 5 | 60
      LINESTRING(-100 10, 100 10) | LINESTRING(-120 -30, 170 -30) | 0 | 10 | 0 | -30
      POINT(0 89) | LINESTRING(180 80, 180 90) | 0 | 89 | 0 | 90
      POINT(-179 0) | POLYGON((170 -5, 179 -5, 179 5, 170 5, 170 -5)) | -179 | 0 | 179 | 0
      POINT(0 0) | POLYGON((-9 -9, 9 -9, 9 9, -9 9, -9 -9), (-1 -3, 2 -3, 2 3, -1 3, -1 -3)) | 0 | 0 | -1 | 0
      POINT(0 80) | MULTIPOINT(10 80, 0 77) | 0 | 80 | 10 | 80
      POINT(1 1) | POLYGON((0 0, 3 0, 0 3, 0 0)) | 0 | 0 | 0 | 0
      POINT(190 1) | POLYGON((-171 0, -160 0, -171 9, -171 0)) | 0 | 0 | 0 | 0
      LINESTRING(170 0, 180 5) | LINESTRING(-180 5, -170 0) | 0 | 0 | 0 | 0
      POINT(0 0) | GEOMETRYCOLLECTION(POINT(1 0), LINESTRING(5 5, 6 6)) | 0 | 0 | 1 | 0
      """)
  void runsBetweenTheNearestPoints(String a, String b, double x1, double y1, double x2, double y2) {
    assertThat(UnitMeasure.METRIC.distance(geometry(a), geometry(b)))
        .isCloseTo(Geodesic.WGS84.Inverse(y1, x1, y2, x2).s12, within(1e-5));
  }

  @Test
  void agreesWithASearchOfEveryPairOfEdges() {
    RandomGeometries geometries = new RandomGeometries(new Random(1));
    for (int i = 0; i < CASES; i++) {
      Coordinate centre = geometries.place();
      double size = geometries.scale(-3, 1.5);
      PlanarGeometry a = geometries.around(centre, size);
      Coordinate beside =
          new Coordinate(Math.IEEEremainder(centre.x + 2 * size, 360), centre.y + size / 2);
      PlanarGeometry b =
          geometries.around(
              i % 3 == 0 ? geometries.place() : beside, size * geometries.scale(-1, 0.2));

      double distance = UnitMeasure.METRIC.distance(a, b);

      assertThat(distance)
          .as("%s %s", a.jts(), b.jts())
          .isCloseTo(searched(a, b), within(1e-3))
          .isEqualTo(UnitMeasure.METRIC.distance(b, a));
    }
  }

  private static double searched(PlanarGeometry a, PlanarGeometry b) {
    double least = a.jts().intersects(b.jts()) ? 0 : Double.POSITIVE_INFINITY;
    for (LineSegment first : edges(a)) {
      for (LineSegment second : edges(b)) {
        DoubleUnaryOperator fromFirst =
            s -> least(second, t -> metres(first.pointAlong(s), second.pointAlong(t)));
        least = least == 0 ? 0 : Math.min(least, least(first, fromFirst));
      }
    }
    return least;
  }

  private static double metres(Coordinate a, Coordinate b) {
    return Geodesic.WGS84.Inverse(a.y, a.x, b.y, b.x).s12;
  }

  /** Samples an edge, and then narrows in on the best sample unless that is a true end. */
  private static double least(LineSegment edge, DoubleUnaryOperator metres) {
    double at = 0;
    double least = metres.applyAsDouble(0);
    if (edge.getLength() == 0) {
      return least;
    }
    for (int i = 1; i <= 8; i++) {
      double value = metres.applyAsDouble(i / 8.0);
      at = value < least ? i / 8.0 : at;
      least = Math.min(least, value);
    }
    if (at % 1 == 0 && metres.applyAsDouble(Math.abs(at - 1e-6)) >= least) {
      return least;
    }
    for (double step = 1 / 16.0; step > 1e-7; step /= 2) {
      for (double next : new double[] {Math.max(0, at - step), Math.min(1, at + step)}) {
        double value = metres.applyAsDouble(next);
        at = value < least ? next : at;
        least = Math.min(least, value);
      }
    }
    return least;
  }

  private static List<LineSegment> edges(PlanarGeometry geometry) {
    Coordinate[] ends = geometry.jts().getCoordinates();
    List<LineSegment> edges = new ArrayList<>();
    for (int i = ends.length == 1 ? 0 : 1; i < ends.length; i++) {
      edges.add(new LineSegment(ends[Math.max(0, i - 1)], ends[i]));
    }
    return edges;
  }
}
