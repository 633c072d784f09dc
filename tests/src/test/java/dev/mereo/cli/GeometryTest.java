package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Statements and shapes together. */
class GeometryTest extends Workspace {
  private static final String LAND = place("Land", box(0, 0, 10, 10));

  static String box(double west, double south, double east, double north) {
    return "POLYGON((%1$s %2$s,%3$s %2$s,%3$s %4$s,%1$s %4$s,%1$s %2$s))"
        .formatted(west, south, east, north);
  }

  /** A feature and its geometry, on one line. */
  static String place(String name, String wkt) {
    return ":%1$s geo:hasGeometry :%1$sShape . :%1$sShape geo:asWKT '%2$s'^^geo:wktLiteral .\n"
        .formatted(name, wkt);
  }

  private static String literal(String wkt) {
    return "[ geo:asWKT '" + wkt + "'^^geo:wktLiteral ]";
  }

  @Test
  void aPlaceWithNoGeometryInheritsFromOneThatHasIt() {
    String data =
        LAND
            + place("County", box(1, 1, 2, 2))
            + place("Far", box(20, 20, 21, 21))
            + ":Town geo:sfWithin :County .";

    assertThat(relate(":Town", ":Land", data).names("rcc8")).containsExactly("ntpp");
    assertThat(relate(":Town", ":Far", data).names("rcc8")).containsExactly("dc");
    assertThat(relate(":Town", ":Far", data).because())
        .hasSize(5)
        .contains("Town sfWithin County", "Far hasGeometry FarShape");
    assertThat(infer(data, "--relations=sfWithin").triples())
        .containsExactly("County sfWithin Land", "Town sfWithin County", "Town sfWithin Land");
  }

  @Test
  void aConflictWithGeometrySaysHowLargeItIsAndTheGeometryPrevails() {
    String data =
        LAND
            + place("Basel", box(-0.12, 0, 0.88, 1))
            + ":Basel geo:sfWithin :Land ; geo:sfIntersects :Land .";

    assertThat(check(data).explanations())
        .containsExactly(
            "By their geometries, Basel is not within Land: 12% of Basel lies outside Land.");
    assertThat(check(data).conflicts().get(0))
        .hasSize(5)
        .startsWith("Basel sfWithin Land", "Basel hasGeometry BaselShape");
    assertThat(relate(":Basel", ":Land", data).names("rcc8")).containsExactly("po");
    assertThat(check(data, "--tolerance", "13%").status()).isZero();
  }

  @Test
  void aChainThroughPlacesWithNoGeometryIsTestedToo() {
    String data =
        LAND
            + place("Farm", box(-0.12, 0, 0.88, 1))
            + ":Farm geo:sfWithin :Canton . :Canton geo:sfWithin :Land .";

    assertThat(check(data).explanations())
        .containsExactly(
            "Farm is within Canton, which is within Land, so Farm is within Land. But by their geometries, 12% of Farm lies outside Land.");
    assertThat(check(data, "--tolerance=0.2").warnings("near-miss"))
        .singleElement()
        .asString()
        .contains("12% of Farm");
    assertThat(relate(":Farm", ":Land", data, "--tolerance=0.2").names("holds"))
        .contains("sfWithin");
  }

  @Test
  void aNearMissIsAWarningAndItsStatementIsBelieved() {
    String data =
        LAND
            + place("Next", box(10, 0, 20, 10))
            + place("Barony", box(8, 0, 10.01, 1))
            + place("Island", box(-5, -5, 10, 15))
            + ":Barony geo:sfWithin :Land . :Town geo:sfWithin :Barony . :Land geo:sfTouches :Next ; geo:sfWithin :Island .";

    assertThat(check(data).status()).isZero();
    assertThat(check(data).warnings("near-miss"))
        .singleElement()
        .asString()
        .contains("data.ttl:5", "0.5% of Barony lies outside Land");
    assertThat(infer(data, "--relations=sfWithin,sfOverlaps").triples())
        .contains("Barony sfWithin Land", "Barony sfWithin Island", "Town sfWithin Island")
        .doesNotContain("Barony sfOverlaps Land");
    assertThat(check(data, "--tolerance", "0").conflicts()).hasSize(1);
  }

  @Test
  void theDefaultGeometryStandsForAFeatureOrElseTheOneOfHighestDimension() {
    String inside = literal(box(1, 1, 2, 2));
    String outside = literal(box(20, 20, 21, 21));
    String data =
        LAND
            + """
            :exact rdfs:subPropertyOf geo:defaultGeometry . geo:hasBoundingBox rdfs:subPropertyOf geo:hasGeometry .
            :a :exact %1$s ; geo:hasGeometry %2$s .
            :b geo:hasGeometry %1$s, %3$s ; geo:hasBoundingBox %2$s .
            :c geo:hasGeometry %1$s, %2$s .
            :d geo:hasGeometry %1$s, %1$s .
            :e geo:asWKT 'POINT(1 1)'^^geo:wktLiteral .
            """
                .formatted(inside, outside, literal("POINT(30 30)"));

    assertThat(infer(data, "--relations=sfWithin").triples())
        .filteredOn(triple -> triple.endsWith("Land"))
        .containsExactly(
            "a sfWithin Land", "b sfWithin Land", "d sfWithin Land", "e sfWithin Land");
    assertThat(check(data).warnings("ambiguous-geometry"))
        .singleElement()
        .asString()
        .contains(":c has 2 geometries");
  }

  @Test
  void aFeatureIsItsGeometryEvenIfThatHasNoGeometry() {
    assertThat(relate(":f", ":Land", ":f geo:hasGeometry :g . :g geo:sfWithin :Land .").because())
        .containsExactly("f hasGeometry g", "g sfWithin Land");
  }

  @Test
  void defaultGeometriesMustAgree() {
    String data = LAND + ":a geo:hasDefaultGeometry " + literal(box(1, 1, 2, 2)) + ", %s .";

    assertThat(check(data.formatted(literal(box(1, 1, 2, 2)))).status()).isZero();
    assertThat(check(data.formatted(literal(box(1, 1, 2, 2.001)))).warnings("near-miss"))
        .hasSize(1);
    assertThat(check(data.formatted(literal(box(1, 1, 2, 3)))).explanations())
        .singleElement()
        .asString()
        .contains("differ by 100%");
    assertThat(relate(":a", ":Land", data.formatted(literal(box(1, 1, 2, 3)))).names("holds"))
        .isEmpty();
  }

  @Test
  void aPointOnAFeatureThatNeedsAnExtentIsALabel() {
    String data =
        place("Texas", "POINT(1 1)")
            + ":Oklahoma geo:asWKT 'POINT(2 2)'^^geo:wktLiteral ."
            + place("Austin", "POINT(3 3)")
            + LAND
            + ":Austin geo:sfWithin :Texas . :Texas geo:sfTouches :Oklahoma .";

    assertThat(check(data).status()).isZero();
    assertThat(check(data).warnings("label-point"))
        .singleElement()
        .asString()
        .contains("2 such features");
    assertThat(relate(":Austin", ":Oklahoma", data).names("holds")).contains("sfDisjoint");
    assertThat(relate(":Oklahoma", ":Land", data).names("holds")).containsExactly("sfIntersects");
    assertThat(check(data + ":Oklahoma geo:sfDisjoint :Land .").explanations())
        .singleElement()
        .asString()
        .contains("the point of Oklahoma");
  }

  @Test
  void badGeometriesAreNamedAndNeverEndARun() {
    String data =
        LAND
            + place("Open", "POLYGON((1 1,2 1,2 2))")
            + place("Junk", "nan")
            + place("Swapped", "POINT(48 122)")
            + place("Fiji", box(-179, -20, 179, -15))
            + ":Plain geo:asWKT 'SRID=4326;POINT(1 5)' . :Junk geo:sfWithin :Open .";

    Run run = check(data);
    assertThat(run.status()).isZero();
    assertThat(run.warnings("geometry-repaired"))
        .singleElement()
        .asString()
        .contains("data.ttl:2: :OpenShape of :Open", "unclosed ring");
    assertThat(run.warnings("geometry-ignored"))
        .singleElement()
        .asString()
        .contains("data.ttl:3: :JunkShape", "'nan'");
    assertThat(run.warnings("swapped-axes")).singleElement().asString().contains(":Swapped");
    assertThat(run.warnings("antimeridian")).singleElement().asString().contains(":Fiji");
    assertThat(run.warnings("nonstandard-literal")).hasSize(2);
    assertThat(infer(data).triples()).contains("Junk sfWithin Land", "Plain sfWithin Land");
  }

  @Test
  void serialisationsAndReferenceSystemsMix() {
    String data =
        """
        :England geo:asGeoJSON '{"type":"Polygon","coordinates":[[[-3,50],[1,50],[1,54],[-3,54],[-3,50]]]}'^^geo:geoJSONLiteral .
        :London geo:asGML '<Envelope srsName="urn:ogc:def:crs:EPSG::4326"><lowerCorner>51.3 -0.5</lowerCorner><upperCorner>51.7 0.3</upperCorner></Envelope>'^^geo:gmlLiteral .
        :BigBen :outline '<http://www.opengis.net/def/crs/EPSG/0/27700> POINT(530268 179644)'^^geo:wktLiteral ;
            geo:asKML '<Point><coordinates>2.29,48.86</coordinates></Point>'^^geo:kmlLiteral .
        :outline rdfs:subPropertyOf geo:asWKT .
        """;

    assertThat(infer(data, "--relations=sfWithin").triples())
        .containsExactly(
            "BigBen sfWithin England", "BigBen sfWithin London", "London sfWithin England");
    assertThat(check(data).warnings("geometry-mismatch"))
        .singleElement()
        .asString()
        .contains("data.ttl:4", "340 km apart");
  }

  @Test
  void anUnknownReferenceSystemIsNeverTakenForAnother() {
    String local =
        place("Room", "<urn:plan> " + box(1, 1, 3, 3)) + place("Desk", "<urn:plan> POINT(2 2)");

    assertThat(infer(local, "--relations=sfWithin").triples())
        .containsExactly("Desk sfWithin Room");
    assertThat(relate(":Room", ":Land", local + LAND).names("rcc8")).hasSize(8);
    assertThat(relate(":Desk", ":Land", local + LAND + ":Desk geo:sfWithin :Land .").names("rcc8"))
        .isEmpty();
    assertThat(check(local + LAND).warnings("unknown-crs"))
        .singleElement()
        .asString()
        .contains("<urn:plan>", "ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      geo:dimension 2 | geo:dimension 1
      a sf:MultiPolygon | a sf:Point
      geo:isEmpty false | geo:isEmpty true
      geo:isSimple true | geo:isSimple false
      geo:coordinateDimension 2 | geo:coordinateDimension 3
      geo:spatialDimension 2 | geo:spatialDimension 3
      geo:hasMetricArea 1.001e6 | geo:hasMetricArea 2e6
      geo:hasMetricPerimeterLength 4000 | geo:hasMetricPerimeterLength 400
      geo:hasArea [ q:numericValue 100 ; q:unit u:HA ] | geo:hasArea [ q:numericValue 100 ; q:unit u:KiloM2 ]
      """)
  void whatIsSaidOfAGeometryIsCheckedAgainstItsLiteral(String truth, String falsehood) {
    String data =
        "@prefix q: <http://qudt.org/schema/qudt/> . @prefix u: <http://qudt.org/vocab/unit/> ."
            + place("Plot", "<EPSG:27700> " + box(400_000, 100_000, 401_000, 101_000));

    assertThat(check(data + ":PlotShape " + truth + " .").json().toString())
        .contains("\"conflicts\":[],\"warnings\":[]");
    assertThat(check(data + ":PlotShape " + falsehood + " .").explanations())
        .singleElement()
        .asString()
        .startsWith("By its geometry, :PlotShape has");
  }

  @Test
  void aValueWithNoUnitCanOnlyBeDoubted() {
    Run run = check(LAND + ":Land geo:hasArea 100, 5 .");

    assertThat(run.status()).isZero();
    assertThat(run.warnings("doubtful-value")).singleElement().asString().contains("5 has no unit");
  }

  @Test
  void geometriesAloneDoNotHideAnUnmappedVocabulary() {
    assertThat(check(LAND).status()).isZero();
    assertThat(check(LAND + ":Town :locatedIn :Land .").err())
        .contains("nothing to check", "locatedIn=sfWithin");
    assertThat(infer(LAND + ":Town :locatedIn :Land .").err()).contains("need --map");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "-1%", "100%", "some"})
  void aToleranceMustBeAShare(String value) {
    assertThat(check(LAND, "--tolerance=" + value).err()).contains("not a share below 100%");
  }

  @Test
  void twoTouchingPlacesFullOfPointsAreNotComparedPairByPair() {
    String points =
        IntStream.range(0, 40_000)
            .mapToObj(
                i ->
                    place("p" + i, "POINT(%s %s)".formatted(i / 200 / 4.0, i % 200 / 4.0))
                        + ":p%d geo:sfWithin :%s .".formatted(i, i < 20_000 ? "West" : "East"))
            .collect(Collectors.joining());

    Run run =
        check(
            points
                + ":West geo:sfTouches :East . :twin geo:sfWithin :East ."
                + place("twin", "POINT(0 0)"));

    assertThat(run.conflicts())
        .singleElement()
        .satisfies(
            conflict -> assertThat(conflict).contains("p0 sfWithin West", "twin sfWithin East"));
  }

  @Test
  void aNearMissDoesNotOverruleOtherPairs() {
    String data =
        LAND
            + place("Islet", box(10.04, 4.99, 10.06, 5.01))
            + place("p", "POINT(10.05 5)")
            + ":p geo:sfWithin :Land, :Islet . :Hut geo:sfWithin :Islet .";

    assertThat(check(data).warnings("near-miss")).hasSize(1);
    assertThat(infer(data, "--relations=sf").triples())
        .contains("p sfWithin Land", "Islet sfDisjoint Land", "Hut sfDisjoint Land")
        .doesNotContain("Islet sfIntersects Land");
    assertThat(relate(":Islet", ":Land", data).because())
        .noneMatch(statement -> statement.startsWith("p "));
  }

  @Test
  void aPointThatEqualsAnUnknownPlaceIsALabelOnlyIfThatPlaceNeedsAnExtent() {
    String data = LAND + place("p", "POINT(10 5)") + ":p geo:sfEquals :q . ";

    assertThat(check(data + ":p geo:sfTouches :Land .", "--tolerance=0").json().toString())
        .contains("\"conflicts\":[],\"warnings\":[]");
    assertThat(relate(":q", ":Land", data).names("holds"))
        .containsExactly("sfIntersects", "sfTouches", "ehMeet");
    assertThat(
            check(data + place("r", "POINT(9 5)") + ":r geo:sfWithin :q .").warnings("label-point"))
        .hasSize(1);
  }
}
