package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class HtmlMapTest extends HtmlWorkspace {
  private static final String SQUARE = "POLYGON((0 0,4 0,4 4,0 4,0 0))";

  private Document map(String a, String statements, String b, String... options) {
    String geometry = ":%s geo:hasGeometry [ geo:asWKT '%s'^^geo:wktLiteral ] .\n";
    return html(geometry.formatted("a", a) + geometry.formatted("b", b) + statements, options);
  }

  /** The pixels that the first matching path spans. It must have one ring. */
  private static Envelope extent(Document page, String selector) {
    String[] numbers = page.expectFirst(selector).attr("d").substring(1).split("[lz ]");
    Envelope extent = new Envelope();
    double x = 0;
    double y = 0;
    for (int i = 0; i < numbers.length; i += 2) {
      x += Double.parseDouble(numbers[i]);
      y += Double.parseDouble(numbers[i + 1]);
      extent.expandToInclude(x, y);
    }
    return extent;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POLYGON((3 1,6 1,6 3,3 3,3 1)) | :a geo:sfWithin :b .        | the part of a outside b | .area
          POLYGON((3 1,6 1,6 3,3 3,3 1)) | :b geo:sfContains :a .      | the part of a outside b | .area
          POLYGON((3 1,6 1,6 3,3 3,3 1)) | :a geo:sfTouches :b .       | in both a and b         | .area
          POLYGON((3 1,6 1,6 3,3 3,3 1)) | :a geo:sfEquals :b .        | in only one of them     | .area
          POLYGON((3 1,6 1,6 3,3 3,3 1)) | :a a :P . :b a :P . :P a <urn:mereo:Partition> . | in both a and b | .area
          POLYGON((3 1,6 1,6 3,3 3,3 1)) | :a geo:sfWithin :x . :x geo:sfWithin :b . | the part of a outside b | .area
          POLYGON((2 1,4 1,4 3,2 3,2 1)) | :a geo:rcc8ntpp :b .        | on the boundary of b    | .line
          POLYGON((6 1,8 1,8 3,6 3,6 1)) | :x geo:sfWithin :a, :b .    | the gap between them    | .line
          LINESTRING(2 2,6 2)            | :a geo:sfWithin :b .        | the part of a outside b | .line
          POINT(2 2)                     | :a geo:sfDisjoint :b .      | in both a and b         | circle
          POINT(4 2)                     | :a geo:sfWithin :b .        | on the boundary of b    | circle
          """)
  void whatIsWrongIsMarked(String geometry, String statements, String caption, String mark) {
    Document page = map(geometry, statements, SQUARE, "--tolerance=0%");

    assertThat(page.select("figcaption span").eachText()).contains("a", "b", caption);
    assertThat(page.select(".map .discrepancy " + mark)).isNotEmpty();
    assertThat(page.select(".step.shapes")).hasSize(1);
  }

  @Test
  void thePartOutsideIsDrawnWhereItLies() {
    Document page = map("POLYGON((3 1,6 1,6 3,3 3,3 1))", ":a geo:sfWithin :b .", SQUARE);
    Envelope whole = extent(page, ".tone-1 .area");
    Envelope outside = extent(page, ".discrepancy .area");

    assertThat(outside.getMinX()).isCloseTo(whole.getMaxX(), within(0.2));
    assertThat(outside.getWidth()).isCloseTo(whole.getWidth() / 2, within(0.2));
    assertThat(page.select(".scale text").text()).isEqualTo("200 km");
  }

  @Test
  void aLabelPointIsAPlaceOfItsOwn() {
    Document page = map("POINT(9 2)", ":a geo:sfWithin :b ; geo:sfOverlaps :c .", SQUARE);

    assertThat(page.select(".step.statement").text()).contains("has the geometry");
    assertThat(page.select(".step.shapes")).hasSize(1);
    assertThat(page.select("figcaption").text()).contains("the gap between them", "No shape for a");
  }

  @Test
  void aHoleIsARingOfItsOwn() {
    Document page =
        map(
            "POINT(1.5 1.5)",
            ":a geo:sfWithin :b .",
            "POLYGON((0 0,4 0,4 4,0 4,0 0),(1 1,2 1,2 2,1 2,1 1))");

    assertThat(page.expectFirst(".tone-1 .area").attr("d").split("z")).hasSize(2);
    assertThat(page.select(".tone-0 .point")).isNotEmpty();
  }

  @Test
  void aTinyGeometryGetsACloserView() {
    Document page =
        map("POLYGON((3.99 1,4.01 1,4.01 1.02,3.99 1.02,3.99 1))", ":a geo:sfWithin :b .", SQUARE);

    assertThat(page.select(".map")).hasSize(2);
    assertThat(page.select(".window")).hasSize(1);
    assertThat(extent(page, "figure:last-child .discrepancy .area").getHeight()).isGreaterThan(100);
    assertThat(extent(page, "figure:last-child .tone-1 .area").getHeight()).isLessThan(300);
  }

  @Test
  void geometriesAcrossTheAntimeridianAreSideBySide() {
    Document page =
        map(
            "POLYGON((177 0,179 0,179 2,177 0))",
            ":a geo:sfWithin :b .",
            "POLYGON((-179 0,-177 0,-177 2,-179 0))");

    assertThat(extent(page, ".tone-0 .area").getWidth()).isGreaterThan(100);
    assertThat(extent(page, ".tone-1 .area").getMinX())
        .isGreaterThan(extent(page, ".tone-0 .area").getMaxX());
    assertThat(page.select(".grid text").eachText()).contains("178°E", "180°", "178°W");
  }

  @Test
  void anUnknownSystemKeepsItsCoordinates() {
    String system = "<http://example.org/grid> ";
    Document page =
        map(
            system + "POINT(700 200)",
            ":a geo:sfWithin :b .",
            system + "POLYGON((0 0,400 0,400 400,0 0))");

    assertThat(page.select(".scale text").text()).isEqualTo("200 units");
    assertThat(page.select("figcaption").text()).contains("the data's own coordinates");
  }

  @Test
  void aDetailedGeometryIsSimplified() {
    String coast =
        IntStream.range(0, 20_000)
            .mapToObj(i -> i / 5000.0 + " " + (4 + i % 2 / 1e4))
            .collect(Collectors.joining(","));
    Document page =
        map("POINT(9 2)", ":a geo:sfWithin :b .", "POLYGON((0 0," + coast + ",4 0,0 0))");

    assertThat(page.expectFirst(".tone-1 .area").attr("d")).hasSizeLessThan(200);
  }
}
