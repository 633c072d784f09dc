package dev.mereo.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.MereoException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.Var;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is the patterns of A and of B, both for the column ?x, and perhaps an ontology. */
class ContainmentTest {
  static final String PREFIXES =
      """
      PREFIX : <http://example.org/> PREFIX geo: <http://www.opengis.net/ont/geosparql#>
      PREFIX geof: <http://www.opengis.net/def/function/geosparql/> PREFIX uom: <http://www.opengis.net/def/uom/OGC/1.0/>
      PREFIX sf: <http://www.opengis.net/ont/sf#> PREFIX owl: <http://www.w3.org/2002/07/owl#>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      """;

  private static final Map<String, String> WORDS =
      Map.of(
          "SMALL", "'POLYGON((1 1, 2 1, 2 2, 1 2, 1 1))'^^geo:wktLiteral",
          "LARGE", "'POLYGON((0 0, 3 0, 3 3, 0 3, 0 0))'^^geo:wktLiteral",
          "FAR", "'POLYGON((8 1, 9 1, 9 2, 8 2, 8 1))'^^geo:wktLiteral",
          "HERE", "'POINT(0 0)'^^geo:wktLiteral",
          "THERE", "'POINT(0 1)'^^geo:wktLiteral",
          "DRAWN", "?x geo:asWKT ?w");

  private static String expand(String text) {
    return PREFIXES
        + Pattern.compile("\\b[A-Z]{3,5}\\b")
            .matcher(text)
            .replaceAll(word -> WORDS.getOrDefault(word.group(), "$0"));
  }

  private static Containment under(String ontology) {
    return Containment.under(
        RDFParser.fromString(expand(Objects.requireNonNullElse(ontology, "")), Lang.TURTLE)
            .toModel());
  }

  private static Query query(String text) {
    return QueryFactory.create(
        expand(
            text.startsWith("SELECT") || text.startsWith("ASK")
                ? text
                : "SELECT ?x { " + text + " }"));
  }

  private static Verdict test(String first, String second, String ontology) {
    return under(ontology).test(query(first), query(second));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "cases.txt", delimiterString = " | ", quoteCharacter = '`')
  void hasItsOutcome(ArgumentsAccessor row) {
    Verdict verdict =
        test(row.getString(1), row.getString(2), row.size() > 3 ? row.getString(3) : "");

    assertThat(verdict.outcome())
        .as(verdict.explanation())
        .isEqualTo(Verdict.Outcome.valueOf(row.getString(0).toUpperCase(Locale.ROOT)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ?x :p ?y OPTIONAL { ?y :q ?z }                   | OPTIONAL
          ?x :p ?y MINUS { ?y :q ?z }                      | MINUS
          ?x :p ?y FILTER NOT EXISTS { ?y :q ?z }          | NOT EXISTS
          ?x :p+ ?y                                        | a property path
          ?x ?p ?y                                         | a variable for a predicate
          ?x a ?c                                          | a variable for a class
          GRAPH ?g { ?x :p ?y }                            | GRAPH
          { SELECT ?x { ?x :p ?y } LIMIT 1 }               | a subquery
          ?x :p ?y FILTER(RAND() < 1)                      | RAND()
          ?x :p ?y { FILTER(?y > 1) }                      | a FILTER on ?y
          { ?x :p ?y } UNION { ?y :p ?z }                  | a column that may be unbound
          SELECT ?x { ?x :p ?y } LIMIT 3                   | LIMIT
          SELECT (COUNT(*) AS ?x) { ?z :p ?y }             | aggregate
          SELECT (STR(?y) AS ?x) { ?z :p ?y }              | a column that BIND or AS computes
          ASK { ?x :p ?y }                                 | ASK
          """)
  void whatIsOutsideTheFragmentIsNamed(String query, String construct) {
    assertThat(test(query, "?x :p ?y", "").toString())
        .startsWith("undecided: A has ")
        .contains(construct);
    assertThat(test("?x :p ?y", query, "").toString())
        .startsWith("undecided: B has ")
        .contains(construct);
  }

  @Test
  void aYesComesWithItsMapping() {
    Verdict verdict =
        test(
            "SELECT ?a ?b { ?a :p ?b ; a :C }",
            "SELECT ?s ?t { ?s :p ?t, ?u ; :q ?v }",
            ":C rdfs:subClassOf [ owl:onProperty :q ; owl:someValuesFrom owl:Thing ] .");

    assertThat(verdict.columns()).hasToString("{?s=?a, ?t=?b}");
    assertThat(verdict.mappings())
        .singleElement()
        .satisfies(mapping -> assertThat(mapping).containsEntry(Var.alloc("u"), Var.alloc("b")));
    assertThat(verdict.mappings().get(0).get(Var.alloc("v")).isBlank()).isTrue();
  }

  @Test
  void aNoNamesWhatDoesNotFollow() {
    assertThat(test("?x a :A ; :p ?y", "?x :p ?z ; a :B", ""))
        .hasToString("no: ?x a :B in B does not follow from A");
  }

  @Test
  void aRegionHasTheGeometryOfItsLiteral() {
    Query stated = query("DRAWN . ?x geo:sfWithin [ geo:asWKT SMALL ]");
    Query filtered = query("DRAWN FILTER(geof:sfWithin(?w, LARGE))");
    Containment regions = under(":large geo:asWKT LARGE .").presumingRegions();

    assertThat(regions.test(stated, filtered).outcome()).isEqualTo(Verdict.Outcome.YES);
    assertThat(regions.test(filtered, query("?x geo:sfWithin :large")).outcome())
        .isEqualTo(Verdict.Outcome.YES);
    assertThat(regions.test(filtered, stated).outcome()).isEqualTo(Verdict.Outcome.NO);
  }

  @Test
  void withinIsTransitiveForRegionsAlone() {
    Query chain = query("?x geo:sfWithin/geo:sfWithin :a");
    Query direct = query("?x geo:sfWithin :a");

    assertThat(under("").test(chain, direct).toString())
        .startsWith("undecided")
        .contains("points, lines");
    assertThat(under("").presumingRegions().test(chain, direct).outcome())
        .isEqualTo(Verdict.Outcome.YES);
  }

  @Test
  void anOntologyMayBeInASyntaxOfOwl(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("o.ofn"),
            "Prefix(:=<http://example.org/>) Ontology(SubClassOf(:A ObjectSomeValuesFrom(ObjectInverseOf(:p) :B)))");

    assertThat(Containment.under(file).test(query("?x a :A"), query("?y :p ?x ; a :B")).outcome())
        .isEqualTo(Verdict.Outcome.YES);
    assertThatThrownBy(() -> Containment.under(folder.resolve("none.ttl")))
        .isInstanceOf(MereoException.class);
  }
}
