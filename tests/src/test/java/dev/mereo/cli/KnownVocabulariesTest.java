package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fuzzer.Prerequisites;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnownVocabulariesTest extends Workspace {
  private static final String KNOWN =
      "@prefix kwg: <http://stko-kwg.geog.ucsb.edu/lod/ontology/> . "
          + "@prefix neo: <http://geovocab.org/spatial#> . "
          + "@prefix os: <http://data.ordnancesurvey.co.uk/ontology/spatialrelations/> . "
          + "@prefix gn: <http://www.geonames.org/ontology#> . "
          + "@prefix schema: <https://schema.org/> . @prefix ogc: <http://www.opengis.net/rdf#> . "
          + "@prefix osm: <https://osm2rdf.cs.uni-freiburg.de/rdf#> . ";
  private static final String SQUARE =
      " geo:asWKT 'POLYGON((0 0,4 0,4 4,0 4,0 0))'^^geo:wktLiteral . ";

  @ParameterizedTest
  @CsvSource({
    "kwg:sfWithin, tpp ntpp eq",
    "kwg:sfContains, tppi ntppi eq",
    "kwg:sfTouches, ec",
    "kwg:sfOverlaps, po",
    "neo:C, ec po tpp ntpp tppi ntppi eq",
    "neo:DR, dc ec",
    "neo:O, po tpp ntpp tppi ntppi eq",
    "neo:P, tpp ntpp eq",
    "neo:Pi, tppi ntppi eq",
    "neo:PP, tpp ntpp",
    "neo:PPi, tppi ntppi",
    "neo:DC, dc",
    "neo:EC, ec",
    "neo:PO, po",
    "neo:EQ, eq",
    "neo:TPP, tpp",
    "neo:TPPi, tppi",
    "neo:NTPP, ntpp",
    "neo:NTPPi, ntppi",
    "os:within, tpp ntpp eq",
    "os:contains, tppi ntppi eq",
    "os:touches, ec",
    "os:disjoint, dc",
    "os:equals, eq",
    "os:partiallyOverlaps, po",
    "gn:parentFeature, tpp ntpp eq",
    "gn:parentADM2, tpp ntpp eq",
    "gn:neighbour, ec",
    "schema:containedInPlace, tpp ntpp eq",
    "<http://schema.org/containsPlace>, tppi ntppi eq",
    "schema:geoWithin, tpp ntpp eq",
    "schema:geoCovers, tppi ntppi eq",
    "schema:geoCoveredBy, tpp ntpp eq",
    "schema:geospatiallyTouches, ec",
    "ogc:sfContains, tppi ntppi eq",
    "ogc:contained_by, tpp ntpp eq",
    "osm:contains_area, tppi ntppi eq",
    "osm:intersects_nonarea, ec po tpp ntpp tppi ntppi eq",
    "<https://www.opengis.net/ont/geosparql#sfTouches>, ec",
    "<http://www.opengis.net/ont/geosparqlehInside>, ntpp",
    "<http://www.opengis.net/ont/geosparql/sfWithin>, tpp ntpp eq",
    "<http://www.opengis.net/ont/OGC-GeoSPARQL/1.0/rcc8-eq>, eq"
  })
  void eachPredicateMeansWhatItsPublisherSays(String predicate, String relations) {
    Run run = relate(":a", ":b", KNOWN + ":a " + predicate + " :b .");
    assertThat(run.names("rcc8")).containsExactly(relations.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gn:neighbouringFeatures",
        "gn:nearby",
        "kwg:spatialRelation",
        "<http://example.org/geosparql#sfWithin>",
        "geo:xsfWithin"
      })
  void theirOtherPredicatesMeanNothing(String predicate) {
    assertThat(check(KNOWN + ":a " + predicate + " :b .").err()).contains("nothing to check");
  }

  @Test
  void theReportSaysWhatWasAppliedAndOneOptionTurnsItOff() {
    Path data =
        turtle("a.ttl", KNOWN + ":a gn:parentFeature :b, :c . :b neo:DR :c . :x geo:sfWithin :y .");
    assertThat(Run.mereo("check", data).out())
        .startsWith(
            "read neo:DR as rcc8dc|rcc8ec (NeoGeo, 1 statement)\nread gn:parentFeature as sfWithin (GeoNames, 2 statements)\n")
        .containsPattern("GeoNames +http://www.geonames.org/ontology#parentFeature=sfWithin")
        .contains("is disjoint from or only touches");
    assertThat(
            Run.elements(Run.mereo("check", "--format=json", data).json(), "mappings")
                .map(
                    m ->
                        Run.field(m, "source")
                            + " "
                            + Run.field(m, "property")
                            + " "
                            + Run.field(m, "statements")))
        .containsExactly(
            "NeoGeo rcc8dc|rcc8ec 1", "GeoNames http://www.opengis.net/ont/geosparql#sfWithin 2");
    assertThat(Run.mereo("check", "--no-known-vocabularies", data).out())
        .isEqualTo("consistent: 1 statement about 2 places\n");
  }

  @Test
  void aMappingOfTheUsersReplacesTheKnownOne() {
    assertThat(
            relate(":a", ":b", KNOWN + ":a gn:neighbour :b .", "--map=gn:neighbour=dc|ec")
                .names("rcc8"))
        .containsExactly("dc", "ec");
  }

  @Test
  void subPropertiesOfKnownOnesCountAndQueriesSeeTheResult() {
    String data =
        KNOWN + ":in rdfs:subPropertyOf schema:containedInPlace . :a :in :b . :c neo:PPi :b .";
    assertThat(query("SELECT ?x { :a geo:sfWithin ?x } ORDER BY ?x", data).rows())
        .containsExactly("a", "b", "c");
    assertThat(query("SELECT ?x { :a geo:sfWithin ?x }", data, "--no-known-vocabularies").rows())
        .isEmpty();
  }

  @Test
  void whatIsCoveredMayLieOnTheBoundary() {
    String post = ":post geo:asWKT 'POINT(0 2)'^^geo:wktLiteral . ";
    assertThat(
            check(KNOWN + post + ":field ogc:sfContains :post ;" + SQUARE, "--tolerance=0")
                .status())
        .isZero();
    assertThat(
            check(KNOWN + post + ":field schema:geoContains :post ;" + SQUARE, "--tolerance=0")
                .status())
        .isOne();
    assertThat(
            check(KNOWN + post.replace("0 2", "9 2") + ":field schema:geoCovers :post ;" + SQUARE)
                .explanations())
        .singleElement()
        .asString()
        .startsWith("By their geometries, field does not cover post");
    String undrawn =
        KNOWN
            + ":post a sf:Point ; schema:geoCoveredBy :field, :road . :field geo:sfTouches :road ; geo:sfDisjoint :sea .";
    assertThat(check(undrawn).status()).isZero();
    assertThat(infer(undrawn, "--relations=sf").triples())
        .contains("post sfDisjoint sea", "post sfIntersects field")
        .doesNotContain("post sfWithin field");
  }

  @Test
  void geometriesInAMisspeltNamespaceCountToo() {
    String data =
        "@prefix g: <https://www.opengis.net/ont/geosparql#> . :a g:hasGeometry [ g:asWKT 'POINT(9 9)'^^g:wktLiteral ] ; geo:sfWithin :b . :b"
            + SQUARE;
    assertThat(check(data).explanations())
        .singleElement()
        .asString()
        .contains("By their geometries");
    assertThat(check(data, "--no-known-vocabularies").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "^sfWithin, tppi ntppi eq",
    "tpp|NTPP, tpp ntpp",
    "'^rcc8tpp,ntpp', tppi ntppi",
    "sfTouches|sfDisjoint, dc ec",
    "dc|po, dc po",
    "covers, tppi ntppi eq"
  })
  void aMappingMayBeInverseOrASet(String meaning, String relations) {
    assertThat(relate(":a", ":b", ":a :p :b .", "--map=:p=" + meaning).names("rcc8"))
        .containsExactly(relations.split(" "));
  }

  @Test
  void theGroundwaterDataNeedsNoFlags() {
    Path data = Prerequisites.shared("data/nrcan-groundwater");
    Prerequisites.requireFolder(data);
    Run run = Run.mereo("check", data);
    assertThat(run.out())
        .contains("as sfWithin (misspelt GeoSPARQL, 6,154 statements)")
        .endsWith("consistent: 6,229 statements about 6,177 places\n");
    assertThat(run.err()).contains("contains=sfContains");
  }
}
