package dev.mereo.geometry.internal.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.geometry.internal.core.Measures;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.io.Serialisation;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Reference systems, and their transformations. */
public class CrsTest {
  public static PlanarGeometry geometry(String wkt) {
    return GeometryLiteral.read(wkt, Serialisation.WKT).planar().orElseThrow();
  }

  /** The positions were computed with PROJ 9.1, in each system's own axis order. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      http://www.opengis.net/def/crs/EPSG/0/27700, 530269.9 179640.7, -0.1246, 51.5007
      urn:ogc:def:crs:EPSG::3857, 255422.6 6250868.9, 2.2945, 48.8584
      https://www.opengis.net/def/crs/EPSG/9.9.1/28992, 120803.7 485908.0, 4.8852, 52.36
      urn:ogc:def:crs:EPSG:6.6:25832, 356560.3 5645282.1, 6.9583, 50.9413
      urn:x-ogc:def:crs:EPSG:3035, 2808739.4 4794280.6, 16.3738, 48.2082
      EPSG:31467, 5552791.1 3477335.4, 8.6821, 50.1109
      EPSG:4258, 52.2297 21.0122, 21.0122, 52.2297
      EPSG:2193, 5427916.5 1748735.6, 174.7762, -41.2865
      EPSG:6677, -37873.0 -7961.6, 139.7454, 35.6586
      EPSG:2053, 95219.4 2899796.3, 28.0473, -26.2041
      EPSG:2263, 988212.6 211936.3, -73.9857, 40.7484
      """)
  void aPositionLandsWhereProjPutsIt(
      String crs, String position, double longitude, double latitude) {
    Coordinate actual =
        geometry("<" + crs + "> POINT(" + position + ")").inWgs84().jts().getCoordinate();

    assertThat(actual.x).isCloseTo(longitude, within(3e-5));
    assertThat(actual.y).isCloseTo(latitude, within(3e-5));
  }

  @Test
  void aDatumWithNoShiftKeepsSharedEdges() {
    PlanarGeometry etrs89 = geometry("<EPSG:4258> POLYGON((50.1 7.3,50.7 7.3,50.7 7.9,50.1 7.3))");

    assertThat(etrs89.relate(geometry("POLYGON((7.3 50.1,7.3 50.7,7 50.4,7.3 50.1))")).base())
        .isEqualTo(Rcc8.EC);
  }

  @Test
  void aLongStraightEdgeKeepsItsCourseWhenTransformed() {
    PlanarGeometry grid =
        geometry("<EPSG:27700> POLYGON((100000 0,700000 0,700000 500000,100000 500000,100000 0))");
    PlanarGeometry justInside = geometry("<EPSG:27700> POINT(400000 499990)").inWgs84();

    assertThat(justInside.relate(grid).base()).isEqualTo(Rcc8.NTPP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://example.org/mars", "EPSG:999999", "EPSG:4807", "EPSG:4978"})
  void anUnknownOrUnreliableSystemIsComparedOnlyWithItself(String crs) {
    PlanarGeometry geometry = geometry("<" + crs + "> POINT(1 2)");

    assertThat(geometry.isComparableTo(geometry("<" + crs + "> POINT(3 4)"))).isTrue();
    assertThatThrownBy(() -> geometry.relate(geometry("POINT(1 2)")))
        .hasMessageContaining("cannot be compared");
  }

  @Test
  void sizesAreOnTheEllipsoid() {
    assertThat(Measures.metres(geometry("LINESTRING(0 0,1 0)")).orElseThrow())
        .isCloseTo(111_319.49, within(0.01));
    assertThat(
            Measures.squareMetres(
                    geometry(
                        "<EPSG:25832> POLYGON((500000 5e6,501000 5e6,501000 5001000,500000 5001000,500000 5e6))"))
                .orElseThrow())
        .isCloseTo(1e6 / (0.9996 * 0.9996), withinPercentage(0.001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3460 | POLYGON((1900000 3800000,2300000 3800000,2300000 4100000,1900000 4100000,1900000 3800000)) | 178.44 -18.14 | -179 -17.5 | 31 -17.8
      3031 | POLYGON((-1e6 -1e6,1e6 -1e6,1e6 1e6,-1e6 1e6,-1e6 -1e6)) | 10 -88 | -135 -85 | 10 -70
      3413 | POLYGON((-1e6 -1e6,1e6 -1e6,1e6 1e6,-1e6 1e6,-1e6 -1e6),(-1e5 -1e5,1e5 -1e5,1e5 1e5,-1e5 1e5,-1e5 -1e5)) | 10 85 | -170 85 | 10 89.9
      """)
  void aGeometryAcrossTheAntimeridianOrRoundAPoleKeepsItsPlace(
      int code, String polygon, String inside, String alsoInside, String outside) {
    PlanarGeometry geometry = geometry("<EPSG:" + code + "> " + polygon);

    assertThat(
            Stream.of(inside, alsoInside, outside)
                .map(point -> geometry("POINT(" + point + ")").relate(geometry).base()))
        .containsExactly(Rcc8.NTPP, Rcc8.NTPP, Rcc8.DC);
    assertThat(geometry.inWgs84().dimensionType()).isEqualTo(DimensionType.REGION);
  }

  @Test
  void gridCoordinatesWithNoSystemAreNotTakenForDegrees() {
    assertThat(geometry("POINT(530268 179644)").crs().isKnown()).isFalse();
  }
}
