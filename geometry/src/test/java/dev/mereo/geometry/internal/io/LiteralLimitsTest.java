package dev.mereo.geometry.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.geometry.internal.jts.BadGeometryException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Literals that would cost far more than their size suggests. */
class LiteralLimitsTest {
  private static void assertRefused(Serialisation format, String text, String cause) {
    assertThatThrownBy(() -> GeometryLiteral.read(text, format))
        .isInstanceOf(BadGeometryException.class)
        .hasMessageContaining(cause);
  }

  private static String list(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          WKT | 254 | GEOMETRYCOLLECTION( | POINT(1 2) | )
          WKT | 254 | 'GEOMETRYCOLLECTION(#)\r' | POINT(1 2) | )
          GML | 126 | <MultiGeometry><geometryMember> | <Point><pos>1 2</pos></Point> | </geometryMember></MultiGeometry>
          KML | 253 | <MultiGeometry> | <Point><coordinates>1,2</coordinates></Point> | </MultiGeometry>
          GEOJSON | 253 | {"type":"Feature","geometry": | {"type":"Point","coordinates":[1,2]} | }
          """)
  void nestingIsReadUpToTheLimit(
      Serialisation format, int most, String open, String point, String close) {
    IntFunction<String> nested = depth -> open.repeat(depth) + point + close.repeat(depth);

    assertThat(GeometryLiteral.read(nested.apply(most), format).geometry())
        .hasToString("POINT (1 2)");
    assertRefused(format, nested.apply(most + 1), "the limit is 255 levels");
    assertRefused(format, nested.apply(50_000), "the limit is 255 levels");
  }

  @Test
  void aPropertyMovesTheLimitOnLength() {
    System.setProperty("mereo.limit.literal", "10");
    try {
      assertThat(GeometryLiteral.read("POINT(1 2)", Serialisation.WKT).planar()).isPresent();
      assertRefused(
          Serialisation.WKT,
          "POINT(1 22)",
          "it is longer than the limit of 10 characters (-Dmereo.limit.literal=N raises it)");
    } finally {
      System.clearProperty("mereo.limit.literal");
    }
  }

  @Test
  void theChordsOfAllArcsCountTogether() {
    String circle = "<Circle><posList>1 0 0 1 -1 0</posList></Circle>";

    assertRefused(
        Serialisation.GML,
        "<Curve><segments>" + circle.repeat(3000) + "</segments></Curve>",
        "its arcs need more than the limit of 1,000,000 chords");
  }

  @Test
  void aRingThatCrossesItselfEverywhereIsNotRepaired() {
    String star = list(5001, i -> Math.cos(i * 3.141) + " " + Math.sin(i * 3.141));

    assertRefused(Serialisation.WKT, "POLYGON((" + star + "))", "the limit of 250,000 crossings");
    assertThat(GeometryLiteral.read("LINESTRING(" + star + ")", Serialisation.WKT).planar())
        .isPresent();
  }

  @Test
  void aLatticeOfStripsIsNotUnited() {
    String strips =
        "POLYGON((%1$d 0,%1$d.5 0,%1$d.5 999,%1$d 999,%1$d 0)),POLYGON((0 %1$d,0 %1$d.5,999 %1$d.5,999 %1$d,0 %1$d))";

    assertRefused(
        Serialisation.WKT,
        "GEOMETRYCOLLECTION(" + list(900, i -> strips.formatted(i)) + ")",
        "the limit of 250,000 crossings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"count='999999999'", "count='99999999999999999999'", "count='-1'"})
  void aCountReservesNothing(String attribute) {
    String line = "<LineString><posList " + attribute + ">0 0 1 1</posList></LineString>";

    assertThat(GeometryLiteral.read(line, Serialisation.GML).geometry().getNumPoints())
        .isEqualTo(2);
    assertRefused(Serialisation.GML, line.replace("count", "srsDimension"), "of dimension");
  }

  /** A pattern that backtracked would take hours on these. */
  @Test
  void aLongRunOfOneCharacterIsRefusedInAShortMessage() {
    assertRefused(Serialisation.WKT, "POINT" + " ".repeat(1_000_000) + "x", "supported WKT type");
    assertThatThrownBy(
            () ->
                GeometryLiteral.read(
                    "<Point><pos>" + "1".repeat(1_000_000) + "x</pos></Point>", Serialisation.GML))
        .hasMessageMatching("'1{299}\\.\\.\\.1{200,300}x' is not a number");
  }
}
