package dev.mereo.geometry.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.RandomGeometries;
import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class ParsedGeometryTest {
  private static GeometryLiteral wkt(String text) {
    return GeometryLiteral.read(text, Serialisation.WKT);
  }

  private static GeometryLiteral reread(ParsedGeometry parsed) {
    return GeometryLiteral.read(parsed.text(), parsed.format());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT(0.1 0.30000000000000004)",
        "POINT Z (1 2 3)",
        "POINT EMPTY",
        "LINESTRING Z (0.0000000000000000001 2 3, 4 5 6)",
        "LINESTRING EMPTY",
        "POLYGON((0 0, 9 0, 9 9, 0 0), (5 1, 8 4, 8 1, 5 1))",
        "POLYGON Z ((0 0 1, 9 0 2, 9 9 3, 0 0 1))",
        "POLYGON EMPTY",
        "MULTIPOINT((1 2), (3 4))",
        "MULTILINESTRING((1 2, 3 4), (5 6, 7 9))",
        "MULTIPOLYGON(((0 0, 1 0, 1 1, 0 0)), ((5 5, 6 5, 6 6, 5 5)))",
        "MULTIPOLYGON EMPTY",
        "GEOMETRYCOLLECTION Z (POINT Z (9 9 1), GEOMETRYCOLLECTION Z (LINESTRING Z (0 0 2, 1 1 3)))",
        "GEOMETRYCOLLECTION EMPTY"
      })
  void everyFormatReadsBackTheSame(String text) {
    GeometryLiteral original = wkt(text);
    for (Serialisation format : Serialisation.values()) {
      GeometryLiteral copy = reread(original.parsed().as(format));
      assertThat(copy.geometry().equalsExact(original.geometry())).as("%s", format).isTrue();
      assertThat(copy.parsed().ordinates(2)).hasToString(original.parsed().ordinates(2).toString());
      assertThat(copy.warnings()).isEmpty();
      // KML has one type for all collections, and no empty ones.
      if (format != Serialisation.KML) {
        assertThat(copy.parsed().as(Serialisation.WKT).text()).isEqualTo(text);
      }
    }
    for (GmlVersion version : GmlVersion.values()) {
      GeometryLiteral copy =
          GeometryLiteral.read(original.parsed().gml(version), Serialisation.GML);
      assertThat(copy.parsed().as(Serialisation.WKT).text()).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "27700, -2, 53", "3857, 100, 70", "3035, 10, 52", "2263, -74, 40.7", "32633, 15, -10",
    "3031, 40, -75", "4277, -2, 53", "4326, 20, 60", "2193, 174, -41", "3068, 13.4, 52.5"
  })
  void aTransformedGeometryKeepsItsCourse(int code, double longitude, double latitude) {
    RandomGeometries geometries = new RandomGeometries(new Random(code));
    for (int i = 0; i < 6; i++) {
      PlanarGeometry geometry =
          geometries.around(new Coordinate(longitude, latitude), geometries.scale(-3, 0));
      ParsedGeometry there =
          new ParsedGeometry(geometry.jts(), Serialisation.GML, Crs.CRS84).in("EPSG:" + code);
      Geometry back = reread(there).planar().orElseThrow().inWgs84().jts();
      double metre = 1 / (111_000 * Math.cos(Math.toRadians(Math.abs(latitude) + 1)));
      assertThat(geometry.jts().buffer(1.5 * metre).covers(back)).as("%s", geometry.jts()).isTrue();
      assertThat(back.buffer(1.5 * metre).covers(geometry.jts())).isTrue();
    }
  }

  @Test
  void aProjectedGeometryIsSplitAtTheAntimeridianAndMayHoldAPole() {
    for (String text :
        new String[] {
          "<EPSG:3832> POLYGON((3e6 0, 4e6 0, 4e6 1e6, 3e6 1e6, 3e6 0))",
          "<EPSG:3031> POLYGON((-1e5 -2e5, 1e5 -2e5, 1e5 1e5, -1e5 1e5, -1e5 -2e5))"
        }) {
      Geometry expected = wkt(text).planar().orElseThrow().inWgs84().jts();
      Geometry converted = reread(wkt(text).parsed().as(Serialisation.GEOJSON)).geometry();
      assertThat(converted.symDifference(expected).getArea()).isLessThan(1e-4 * expected.getArea());
      assertThat(converted.getEnvelopeInternal().getWidth()).isEqualTo(360);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POINT(0 90) | EPSG:3857
      POINT(120 10) | EPSG:27700
      POINT(0 100) | EPSG:3857
      LINESTRING(-40 0, -20 0) | EPSG:3832
      POINT(0 0) | http://example.org/grid
      <http://example.org/grid> POINT(0 0) | EPSG:3857
      """)
  void whatASystemDoesNotCoverIsRefused(String text, String crs) {
    assertThatThrownBy(() -> wkt(text).parsed().in(crs).text())
        .isInstanceOf(BadGeometryException.class);
  }
}
