package dev.mereo.geometry.internal.core;

import static dev.mereo.geometry.internal.core.RandomGeometries.geometry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mereo.geometry.internal.operation.UnitMeasure;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class MeasuresTest {
  @Test
  void areaIsThatOfTheDensifiedRing() {
    RandomGeometries geometries = new RandomGeometries(new Random(4));
    for (int i = 0; i < 45; i++) {
      PlanarGeometry planar = geometries.around(geometries.place(), geometries.scale(-3, 1.7));
      Geometry geometry = planar.jts();
      PolygonArea oracle = new PolygonArea(Geodesic.WGS84, false);
      if (planar.dimension() == 2) {
        for (Coordinate at :
            Densifier.densify(geometry, geometry.getLength() / 5000).getCoordinates()) {
          oracle.AddPoint(at.y, at.x);
        }
      }
      assertThat(UnitMeasure.METRIC.area(planar))
          .as("%s", geometry)
          .isCloseTo(Math.abs(oracle.Compute().area), withinPercentage(1e-3));
    }
  }

  @Test
  void measuresGeometriesThatGoRoundTheEarth() {
    assertThat(
            UnitMeasure.METRIC.area(
                geometry("POLYGON((-180 -90, 180 -90, 180 90, -180 90, -180 -90))")))
        .isCloseTo(Geodesic.WGS84.EllipsoidArea(), withinPercentage(1e-7));
    assertThat(UnitMeasure.METRIC.length(geometry("LINESTRING(-180 0, 180 0)")))
        .isCloseTo(2 * Math.PI * Geodesic.WGS84.EquatorialRadius(), withinPercentage(1e-7));
  }

  @Test
  void lengthFollowsTheGeodesicBetweenVertices() {
    assertThat(UnitMeasure.METRIC.length(geometry("LINESTRING(0 51, -74 41)")))
        .isEqualTo(Geodesic.WGS84.Inverse(51, 0, 41, -74).s12);
  }
}
