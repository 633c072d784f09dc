package dev.mereo;

import static dev.mereo.Examples.ask;
import static dev.mereo.Examples.box;
import static dev.mereo.Examples.drawn;
import static dev.mereo.Examples.place;
import static dev.mereo.Examples.reasoned;
import static dev.mereo.Examples.select;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.TopologicalProperty;
import org.junit.jupiter.api.Test;

class TopologyQueryTest {
  private static final String COUNTRY = drawn("country", box(0, 0, 10, 10));

  @Test
  void statementsAndGeometriesMeet() {
    SpatialModel places =
        reasoned(COUNTRY + drawn("city", box(1, 1, 2, 2)) + ":park geo:sfWithin :city .");
    assertThat(select(places, "SELECT ?x { ?x geo:rcc8ntpp :country }"))
        .containsExactly("city", "cityShape", "park");
    assertThat(select(places, "SELECT ?x { :park geo:rcc8ntpp ?x }"))
        .containsExactly("country", "countryShape");
  }

  @Test
  void propertyPathsSeeInferredTriples() {
    SpatialModel places = reasoned(":a geo:rcc8tpp :b . :c geo:ehMeet :b . :c geo:rcc8ntppi :d .");
    assertThat(select(places, "SELECT ?x { :a geo:sfWithin/geo:sfTouches/geo:sfContains+ ?x }"))
        .containsExactly("c", "d");
    assertThat(select(places, "SELECT ?x { :a ^(geo:ehCovers|geo:sfDisjoint) ?x }"))
        .containsExactly("b", "d");
    assertThat(
            select(
                places,
                "SELECT DISTINCT ?x { :a !(geo:sfDisjoint|geo:ehDisjoint|geo:rcc8dc|a) ?x }"))
        .containsExactly("a", "b");
  }

  @Test
  void aNearMissGivesTheStatementAndWhatTheRulesCompute() {
    SpatialModel places =
        reasoned(
            drawn("big", box(0, 0, 80, 80))
                + drawn("small", "'POLYGON((-0.01 1,9 1,9 9,-0.01 9,-0.01 1))'^^geo:wktLiteral")
                + ":small geo:sfWithin :big .");
    assertThat(select(places, "SELECT ?p { :big ?p :small }")).contains("sfContains", "sfOverlaps");
    assertThat(select(places, "SELECT ?x { :big geo:sfContains ?x }")).contains("small");
    assertThat(select(places, "SELECT ?x { :big geo:sfOverlaps ?x }")).contains("small");
  }

  @Test
  void aNearMissOutsideTheEnvelopeLeavesItsDistrictWithinItsProvince() {
    StringBuilder data = new StringBuilder(drawn("land", box(0, 0, 80, 80)));
    data.append(":district geo:sfWithin :province . :province geo:sfWithin :land . ");
    data.append(drawn("port", "'POINT(-0.1 5)'^^geo:wktLiteral"))
        .append(":port geo:sfWithin :district . ");
    for (int town = 1; town <= 40; town++) {
      data.append(drawn("t" + town, "'POINT(%d 9)'^^geo:wktLiteral".formatted(town)));
      data.append(
          ":t%d geo:sfWithin :%s . ".formatted(town, town % 2 == 0 ? "district" : "province"));
    }
    SpatialModel places = reasoned(data.toString());
    assertThat(select(places, "SELECT ?p { :district ?p :province }"))
        .containsExactly("sfIntersects", "sfWithin");
    assertThat(ask(places, ":province geo:sfContains :district")).isTrue();
    assertThat(places.explain(Examples.place("district"), Examples.place("province")).holds())
        .contains(TopologicalProperty.SF_WITHIN);
  }

  @Test
  void aGeometryOutranksAStatementWhichStillComesBack() {
    SpatialModel places =
        reasoned(COUNTRY + drawn("isle", box(20, 20, 21, 21)) + ":isle geo:sfWithin :country .");
    assertThat(select(places, "SELECT ?p { :isle ?p :country }"))
        .containsExactly("ehDisjoint", "rcc8dc", "sfDisjoint", "sfWithin");
    assertThat(ask(places, ":country geo:sfContains :isle")).isFalse();
  }

  @Test
  void aLabelDoesNotStandForItsFeature() {
    SpatialModel places =
        reasoned(
            COUNTRY
                + drawn("continent", "'POINT(5 5)'^^geo:wktLiteral")
                + ":country geo:sfWithin :continent .");
    assertThat(ask(places, ":continent geo:sfWithin :country")).isFalse();
    assertThat(select(places, "SELECT ?x { :continentShape geo:sfWithin ?x }"))
        .containsExactly("continent", "continentShape", "country", "countryShape");
  }

  @Test
  void theOneGeometryOfHighestDimensionStandsIn() {
    SpatialModel places =
        reasoned(
            COUNTRY
                + ":city geo:hasGeometry [ geo:asWKT %s ], [ geo:asWKT 'POINT(50 50)'^^geo:wktLiteral ] ."
                    .formatted(box(1, 1, 2, 2)));
    assertThat(select(places, "SELECT ?p { :city ?p :country }"))
        .containsExactly("ehInside", "rcc8ntpp", "sfIntersects", "sfWithin");
  }

  @Test
  void anyTwoFormatsAreCompared() {
    SpatialModel places =
        reasoned(
            COUNTRY
                + """
                :json geo:asGeoJSON '{"type":"Point","coordinates":[1,1]}'^^geo:geoJSONLiteral .
                :kml geo:asKML '<Point><coordinates>1,1</coordinates></Point>'^^geo:kmlLiteral .
                :gml geo:asGML '<Point srsName="EPSG:4326"><pos>1 1</pos></Point>'^^geo:gmlLiteral .
                :untyped geo:asWKT 'POINT(1 1)' . :bad geo:asWKT 'POINT(1'^^geo:wktLiteral .
                """);
    assertThat(select(places, "SELECT ?x { :json geo:sfEquals ?x . :country geo:sfContains ?x }"))
        .containsExactly("gml", "json", "kml", "untyped");
  }

  @Test
  void anEmptyGeometryIsDisjointUnlessStatementsGiveThePlaceAnExtent() {
    String empty = "''^^geo:wktLiteral";
    SpatialModel places =
        reasoned(
            COUNTRY
                + drawn("nothing", empty)
                + drawn("city", empty)
                + ":city geo:sfWithin :country .");
    assertThat(select(places, "SELECT ?p { :nothing ?p :country }"))
        .containsExactly("ehDisjoint", "sfDisjoint");
    assertThat(ask(places, ":nothing geo:sfIntersects :nothing")).isFalse();
    assertThat(select(places, "SELECT ?p { :city ?p :country }"))
        .containsExactly("sfIntersects", "sfWithin");
  }

  @Test
  void aSubPropertyFeedsTheReasonerAndASuperPropertyReceivesFromIt() {
    SpatialModel places =
        reasoned(
            ":in rdfs:subPropertyOf geo:sfWithin . geo:sfTouches rdfs:subPropertyOf :near . geo:rcc8ntpp rdfs:subPropertyOf :near ."
                + ":near rdfs:range :Neighbour . :a :in :b . :b geo:rcc8ntpp :c . :c geo:rcc8ec :d .");
    assertThat(select(places, "SELECT * { ?x :near ?y }"))
        .containsExactly("a c", "b c", "c d", "d c");
    assertThat(select(places, "SELECT ?x { ?x a :Neighbour }")).containsExactly("c", "d");
    assertThat(select(places, "SELECT ?t { :d a ?t }"))
        .containsExactly("Neighbour", "SpatialObject");
    assertThat(ask(places, ":a :in :c")).isFalse();
  }

  @Test
  void aDomainOrRangeCanMakeAPlaceALine() {
    String data = ":x geo:sfWithin :river . :river geo:sfWithin :land . :river :flowsInto :sea . ";
    assertThat(ask(reasoned(data), ":x geo:sfWithin :land")).isTrue();
    SpatialModel places =
        reasoned(data + ":flowsInto rdfs:domain :River . :River rdfs:subClassOf sf:LineString .");
    assertThat(select(places, "SELECT ?p { :x ?p :land }")).containsExactly("sfIntersects");
  }

  @Test
  void everyBuiltInClassOfCurvesMakesALine() {
    String query =
        "SELECT (STR(?c) AS ?iri) { VALUES ?top { sf:Curve sf:MultiCurve gml:OrientableCurve gml:AbstractCurveSegment } ?c rdfs:subClassOf ?top }";
    assertThat(select(reasoned(""), query))
        .hasSizeGreaterThan(25)
        .allMatch(
            type -> reasoned(":x a <" + type + "> .").relation(place("x"), place("x")).isEmpty());
  }
}
