package dev.mereo.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.Entailment;
import dev.mereo.Mereo;
import dev.mereo.Options;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.graph.SpatialReasoner;
import dev.mereo.fixtures.RandomQuery;
import dev.mereo.fuzzer.CaseCount;
import dev.mereo.servers.GeoPackage;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

/** Views of SQLite and PostGIS. */
class DatabaseTest extends QueryFixture {
  @ParameterizedTest
  @EnumSource
  void rowsBecomeTriplesAndNullsNone(Engine engine) throws Exception {
    assertThat(
            rows(ask("SELECT * { ?s ?p ?o FILTER(?p != :name) }", people(engine), Entailment.NONE)))
        .containsExactlyInAnyOrder(
            "town_1 size 10",
            "town_3 size 30",
            "person_a%20b%2Fü age 20",
            "person_x age 30",
            "person_y age 40",
            "person_z age 50",
            "person_a%20b%2Fü lives town_1",
            "person_x lives town_2");
  }

  @ParameterizedTest
  @EnumSource
  void joinsIdentifiersAndComparisonsGoDownAsParameters(Engine engine) throws Exception {
    Path view = people(engine);
    Result join =
        ask(
            "SELECT ?age { ?p :age ?age ; :lives ?t . ?t :name \"O'Brien'); DROP TABLE town; --\" }",
            view);
    Result one = ask("SELECT ?age { <http://example.org/person_a%20b%2Fü> :age ?age }", view);
    Result range = ask("SELECT ?p { ?p :age ?age FILTER(?age > 45.5) }", view);

    assertThat(rows(join)).containsExactly("30");
    assertThat(requests(join))
        .filteredOn(line -> !line.contains("count(*)"))
        .singleElement()
        .asString()
        .contains("person t0, town t1", ".\"name\" = ?")
        .endsWith("-> 1");
    assertThat(rows(one)).containsExactly("20");
    assertThat(requests(one))
        .singleElement()
        .asString()
        .contains("t0.\"id\" = ?")
        .endsWith("with 'a b/ü' -> 1");
    assertThat(rows(range)).containsExactly("person_z");
    assertThat(requests(range)).singleElement().asString().endsWith("-> 1");
    assertThat(
            rows(
                ask(
                    "SELECT * { VALUES ?t { :town_01 :town_x :town_99999999999999999999 } ?t :name ?n }",
                    view)))
        .isEmpty();
  }

  /** The oracle is the same data as a file, which the test writes from the same rows. */
  @ParameterizedTest
  @EnumSource
  void randomQueriesHaveTheAnswersOfTheSameTriples(Engine engine) throws Exception {
    Random random = new Random(7);
    StringBuilder sql =
        new StringBuilder(
            "CREATE TABLE thing (id INTEGER PRIMARY KEY, p INTEGER, v INTEGER, kind TEXT); CREATE TABLE link (one TEXT, other INTEGER);");
    StringBuilder triples = new StringBuilder(":q rdfs:subPropertyOf :r . :A rdfs:subClassOf :B .");
    Path schema = turtle("schema.ttl", triples.toString());
    for (int i = 0; i < 8; i++) {
      int[] values = random.ints(3, 0, 8).toArray();
      String kind = "ABC".substring(i % 3, i % 3 + 1);
      sql.append(
          "INSERT INTO thing VALUES (%d, %d, %s, '%s'); INSERT INTO link VALUES ('%d', %d);"
              .formatted(i, values[0], i < 6 ? i % 3 : "NULL", kind, values[1], values[2]));
      triples.append(
          ":n%d :p :n%d ; a :%s %s . :n%d :q :n%d ."
              .formatted(i, values[0], kind, i < 6 ? "; :v " + i % 3 : "", values[1], values[2]));
    }
    String maps =
        """
        [] rr:logicalTable [ rr:tableName 'thing' ] ; rr:subjectMap [ rr:template 'http://example.org/n{id}' ] ; rr:predicateObjectMap
          [ rr:predicate :p ; rr:objectMap [ rr:template 'http://example.org/n{p}' ] ] , [ rr:predicate :v ; rr:objectMap [ rr:column 'v' ] ] ,
          [ rr:predicate <%s> ; rr:objectMap [ rr:template 'http://example.org/{kind}' ] ] .
        [] rr:logicalTable [ rr:sqlQuery 'SELECT one, other + 0 AS "Other" FROM link;' ] ; rr:subjectMap [ rr:template 'http://example.org/n{ONE}' ] ;
          rr:predicateObjectMap [ rr:predicate :q ; rr:objectMap [ rr:template 'http://example.org/n{"Other"}' ] ] .
        """
            .formatted(RDF.type);
    Options options = Options.defaults().withEntailment(Entailment.RDFS);
    ReasonerSetup setup = ((SpatialReasoner) Mereo.reasoner(options)).setup();
    try (Sources sources =
        Sources.open(mapping("[] " + store(engine, sql.toString()), maps).toString())) {
      for (int i = 0; i < CaseCount.scaled("scenes", 80); i++) {
        Query query =
            QueryFactory.create(
                RandomQuery.PREFIXES + "SELECT * " + new RandomQuery(random).group(i % 2));
        Graph excerpt =
            sources.modelFor(query, RDFDataMgr.loadModel(schema.toString()), options).getGraph();
        MemorySource.assertSameAnswer(
            excerpt, graph(triples.toString()), query, setup, query.toString());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void valuesHaveTheirNaturalTypes(Engine engine) throws Exception {
    String sql =
        "CREATE TABLE t (id INTEGER, a FLOAT, b BOOLEAN, c DATE, d TIMESTAMP, e %s);"
                .formatted(engine == Engine.SQLITE ? "BLOB" : "bytea")
            + "INSERT INTO t VALUES (1, 1250.5, TRUE, '2024-05-01', '2024-05-01 10:00:30', %s)"
                .formatted(engine == Engine.SQLITE ? "x'0aff'" : "'\\x0aff'");

    assertThat(
            rows(
                ask(
                    "SELECT ?o { :t_1 ?p ?o } ORDER BY ?p",
                    mapping("[] " + store(engine, sql), map("t", "id", "a", "b", "c", "d", "e")),
                    Entailment.NONE)))
        .containsExactly(
            "1.2505E3",
            "true",
            "\"2024-05-01\"^^<date>",
            "\"2024-05-01T10:00:30\"^^<dateTime>",
            "\"0AFF\"^^<hexBinary>");
  }

  @ParameterizedTest
  @EnumSource
  void aNumberIsSpeltForTheTypeThatItIsGiven(Engine engine) throws Exception {
    String sql =
        "CREATE TABLE t (id INTEGER, a DECIMAL(10, 2), b REAL); INSERT INTO t VALUES (1, 1.5, 3.25)";
    String maps =
        map("t", "id", "a", "b")
            .replace("rr:column 'b'", "rr:column 'b' ; rr:datatype xsd:decimal");

    assertThat(
            rows(
                ask(
                    "SELECT ?a ?b { ?t :a ?a, 1.5 ; :b ?b FILTER(?b > 1) }",
                    mapping("[] " + store(engine, sql), maps))))
        .containsExactly("1.5 3.25");
  }

  @Test
  void termMapsGiveBlankNodesTagsTypesAndPredicates() throws Exception {
    String maps =
        """
        [] rr:logicalTable [ rr:tableName 'town' ] ; rr:subjectMap [ rr:template '{id}' ; rr:termType rr:BlankNode ; rr:class :Town ] ;
          rr:predicateObjectMap [ rr:predicate :name ; rr:objectMap [ rr:template '\\\\{{name}-{id}\\\\}' ; rr:language 'en' ] ] ,
            [ rr:predicateMap [ rr:template 'http://example.org/size{id}' ] ; rr:object 'c' ; rr:objectMap [ rr:column 'size' ; rr:datatype xsd:int ] ] .
        """;
    Path view = mapping("[] " + store(Engine.SQLITE, PEOPLE), maps);

    assertThat(
            rows(
                ask(
                    "SELECT ?v { ?t a :Town ; :name '{Cc-3}'@en ; :size3 ?v FILTER(isBlank(?t)) }",
                    view)))
        .containsExactlyInAnyOrder("\"c\"", "\"30\"^^<int>");
  }

  @Test
  void aReferenceMayLeadToAnotherStore() throws Exception {
    String stores =
        "<#one> " + store(Engine.SQLITE, PEOPLE) + " <#two> " + store(Engine.SQLITE, PEOPLE);
    Path view =
        mapping(
            stores,
            map("town", "id", "name")
                    .replace("[ rr:tableName", "[ mereo:source <#one> ; rr:tableName")
                + map("person", "id")
                    .replace("[ rr:tableName", "[ mereo:source <#two> ; rr:tableName")
                + LIVES);

    assertThat(rows(ask("SELECT ?p { ?p :lives :town_2 }", view))).containsExactly("person_x");
    assertThat(rows(ask("SELECT ?t { ?p :lives ?t }", view)))
        .containsExactlyInAnyOrder("town_1", "town_2");
  }

  /** Berlin and Munich in LAEA Europe, which has northing first, and stores have east first. */
  @ParameterizedTest
  @EnumSource
  void geometriesKeepTheirSystemAndAreSearchedInIt(Engine engine) throws Exception {
    String store = "a mereo:Database ; mereo:url 'cities.gpkg' .";
    if (engine == Engine.POSTGIS) {
      store =
          store(
              engine,
              "CREATE TABLE city (id int, geom geometry(Point, 3035));"
                  + " INSERT INTO city VALUES (1, 'SRID=3035;POINT(4552000 3273000)'), (2, 'SRID=3035;POINT(4438000 2781000)')");
    } else {
      try (GeoPackage file = new GeoPackage(folder.resolve("cities.gpkg"))) {
        GeometryFactory factory = new GeometryFactory(new PrecisionModel(), 3035);
        file.addTable("city", "id INTEGER", 3035);
        file.add("city", factory.createPoint(new Coordinate(4552000, 3273000)), 1);
        file.add("city", factory.createPoint(new Coordinate(4438000, 2781000)), 2);
      }
    }
    Result run =
        ask(
            "SELECT ?w { ?c :geom ?w FILTER(geof:metricDistance(?w, 'POINT(13.4 52.5)'^^geo:wktLiteral) < 9000) }",
            mapping("[] " + store, map("city", "id", "geom")));

    assertThat(rows(run))
        .containsExactly("\"<http://www.opengis.net/def/crs/EPSG/0/3035> POINT(3273000 4552000)\"");
    assertThat(requests(run)).singleElement().asString().endsWith("-> 1");
  }

  @Test
  void aColumnMayMixSystemsOrBeGeographyAndADistanceCrossesTheAntimeridian() throws Exception {
    String sql =
        """
        CREATE TABLE t (id int, mixed geometry, globe geography);
        INSERT INTO t VALUES (1, 'SRID=4326;POINT(10 10)', 'POINT(10 10)'), (2, 'SRID=3857;POINT(-20037000 0)', 'POINT(-179.999 0)'),
          (3, 'SRID=4326;CIRCULARSTRING(179 0, 180 1, 181 0)', NULL)""";
    Path view = mapping("[] " + store(Engine.POSTGIS, sql), map("t", "id", "mixed", "globe"));

    for (String column : List.of("mixed", "globe")) {
      Result run =
          ask(
              "SELECT ?t { ?t :%s ?w FILTER(geof:metricDistance(?w, 'POINT(179.999 0)'^^geo:wktLiteral) < 2000) }"
                  .formatted(column),
              view);
      assertThat(rows(run)).containsExactly("t_2");
    }
  }
}
