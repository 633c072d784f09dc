package dev.mereo.geometry.internal.operation;

import static dev.mereo.geometry.internal.core.RandomGeometries.geometry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.RandomGeometries;
import dev.mereo.geometry.internal.crs.Antimeridian;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;

/** The oracle is the distance, which has its own. */
class GeodesicBufferTest {
  private static final int CASES = 40;
  private static final double ACCURACY = 0.002;

  @Test
  void holdsThePointsWithinItsRadius() {
    RandomGeometries geometries = new RandomGeometries(new Random(2));
    for (int i = 0; i < CASES; i++) {
      check(
          geometries.around(geometries.place(), geometries.scale(-3, 1.3)),
          geometries.scale(1, 7.2));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POINT(0 90) | 1000
      POINT(30 -89.99) | 5000
      POINT(30 89) | 111693.865
      POINT(180 0) | 1
      POINT(10 5) | 15000000
      LINESTRING(-180 85, 180 85) | 100000
      LINESTRING(-170 89.9, 170 89.9) | 100
      LINESTRING(0 80, 0 90, 180 90, 180 80) | 20000
      LINESTRING(0 0, 0.1 0, 0.1 0.1, 0 0) | 500
      LINESTRING(0 40, 0.5 40, 0.5 40.1, 0.6 40.3, 0.3 40.4, 0 40.3, 0 40) | 100000
      POLYGON((0 60, 1 60.5, 0.3 60.1500001, 0 60)) | 3000
      POLYGON((-180 70, 180 70, 180 90, -180 90, -180 70)) | 300000
      POLYGON((0 0, 9 0, 9 9, 0 9, 0 0), (2 2, 7 2, 7 7, 2 7, 2 2)) | 100000
      GEOMETRYCOLLECTION(POINT(-179.9 60), LINESTRING(179 60, 179.9 61)) | 50000
      """)
  void isRightAtTheEdgesOfTheMap(String wkt, double radius) {
    check(geometry(wkt), radius);
  }

  private static void check(PlanarGeometry geometry, double radius) {
    Geometry buffer = UnitMeasure.METRIC.buffer(geometry, radius);
    String what = geometry.jts() + " by " + radius;
    assertThat(buffer.isValid()).as(what).isTrue();
    assertThat(Antimeridian.globe().covers(buffer)).as(what).isTrue();
    Random random = new Random(3);
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(buffer);
    Coordinate[] sources = geometry.jts().getCoordinates();
    Coordinate[] outline = buffer.getCoordinates();
    for (int i = 0; i < 25; i++) {
      int edge = random.nextInt(sources.length);
      Coordinate source =
          new LineSegment(sources[edge], sources[Math.max(0, edge - 1)]).pointAlong(i % 5 / 5.0);
      GeodesicData way =
          Geodesic.WGS84.Direct(
              source.y, source.x, random.nextDouble(360), radius * random.nextDouble(1.3));
      Coordinate probe = new Coordinate(way.lon2, way.lat2);
      double share = distance(geometry, probe) / radius;
      if (Math.abs(share - 1) > ACCURACY) {
        assertThat(locator.locate(probe) != Location.EXTERIOR)
            .as("%s at %s", what, probe)
            .isEqualTo(share < 1);
      }
      Coordinate vertex = outline[random.nextInt(outline.length)];
      if (Math.abs(vertex.x) < 180 && Math.abs(vertex.y) < 90) {
        assertThat(distance(geometry, vertex))
            .as("%s at %s", what, vertex)
            .isCloseTo(radius, withinPercentage(100 * ACCURACY));
      }
    }
  }

  private static double distance(PlanarGeometry geometry, Coordinate position) {
    Geometry point = JtsGeometries.FACTORY.createPoint(position);
    return UnitMeasure.METRIC.distance(geometry, new PlanarGeometry(point, EastNorthCrs.WGS84));
  }

  @Test
  void shrinksFromTheShoreAndNotFromSeams() {
    Geometry cap =
        UnitMeasure.METRIC.buffer(
            geometry("POLYGON((-180 80, 180 80, 180 90, -180 90, -180 80))"), -200_000);
    double latitude = Geodesic.WGS84.Direct(80, 0, 0, 200_000).lat2;
    assertThat(cap.getArea()).isCloseTo(360 * (90 - latitude), withinPercentage(0.05));

    Geometry square =
        UnitMeasure.METRIC.buffer(geometry("POLYGON((0 60, 1 60, 1 61, 0 61, 0 60))"), -1000);
    for (Coordinate vertex : square.getCoordinates()) {
      assertThat(distance(geometry("LINESTRING(0 60, 1 60, 1 61, 0 61, 0 60)"), vertex))
          .isCloseTo(1000, withinPercentage(100 * ACCURACY));
    }
    assertThat(square.getArea()).isBetween(0.9, 1.0);
    assertThat(UnitMeasure.METRIC.buffer(geometry("LINESTRING(0 0, 1 1)"), -1).isEmpty()).isTrue();
  }

  @Test
  void staysRoundAGeometryThatLiesBeyond180() {
    PlanarGeometry point = geometry("POINT(200 10)");
    assertThat(UnitMeasure.METRIC.buffer(point, 1000).contains(point.jts())).isTrue();
  }

  @Test
  void coversTheEarthOrRefusesWhenItIsHuge() {
    assertThat(UnitMeasure.METRIC.buffer(geometry("POINT(1 2)"), 1e9))
        .isEqualTo(Antimeridian.globe());
    assertThatThrownBy(() -> UnitMeasure.METRIC.buffer(geometry("POINT(1 2)"), 1.99e7))
        .isInstanceOf(BadGeometryException.class);
  }
}
