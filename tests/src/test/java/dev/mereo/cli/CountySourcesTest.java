package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.Mereo;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.rewrite.internal.functions.GeoFunctions;
import dev.mereo.servers.Ldf;
import dev.mereo.servers.MapServer;
import dev.mereo.servers.MapServer.Layer;
import dev.mereo.servers.PlainFuseki;
import dev.mereo.servers.Web;
import dev.mereo.sources.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The US counties over three sources of each kind, against the same data as files. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CountySourcesTest {
  private static final String PREFIX = "PREFIX us: <" + SplitCounties.US + "> ";
  private static final String GEOMETRY = " ?f geo:hasGeometry ?fGeom . ?fGeom geo:asWKT ?fWKT . ";
  private static final String OF = " geo:hasGeometry ?aGeom . ?aGeom geo:asWKT ?aWKT . ";

  /** The five shapes of query in the thesis on client-side GeoSPARQL, about Delaware and Kent. */
  private static final List<String> QUERIES =
      List.of(
          "us:state10"
              + OF
              + "?f a us:County ."
              + GEOMETRY
              + "FILTER(geof:sfContains(?aWKT, ?fWKT))",
          "us:state10"
              + OF
              + GEOMETRY
              + "FILTER(geof:sfContains(?aWKT, ?fWKT) && !sameTerm(?aWKT, ?fWKT))",
          "us:state10"
              + OF
              + "{ ?f a us:State } UNION { ?f a us:Road }"
              + GEOMETRY
              + "FILTER(geof:sfContains(?aWKT, ?fWKT))",
          "us:county10001"
              + OF
              + "?f a us:Road ."
              + GEOMETRY
              + "FILTER(geof:sfIntersects(?aWKT, ?fWKT))",
          GEOMETRY
              + "FILTER(geof:sfWithin(?fWKT, 'Polygon((-76.3 38.4, -74.9 38.4, -74.9 39.9, -76.3 39.9, -76.3 38.4))'^^geo:wktLiteral))");

  enum Sort {
    DUMP,
    ENDPOINT,
    FRAGMENTS,
    GEOPACKAGE,
    POSTGIS,
    WFS
  }

  private final SplitCounties counties = new SplitCounties();
  private final Map<List<Object>, String> locations = new HashMap<>();
  private final List<AutoCloseable> servers = new ArrayList<>();
  private List<List<String>> expected;
  private Ldf ldf;
  private Path folder;

  @BeforeAll
  void answerLocally(@TempDir Path temporary) {
    folder = temporary;
    Model local = Mereo.over(ModelFactory.createModelForGraph(counties.whole));
    String prefixes =
        PREFIX
            + "PREFIX geo: <%s> PREFIX geof: <%s> "
                .formatted(TopologicalProperty.NAMESPACE, GeoFunctions.NAMESPACE);
    expected =
        QUERIES.stream()
            .map(
                pattern ->
                    QueryExec.graph(local.getGraph())
                        .query(prefixes + "SELECT ?f {" + pattern + "}")
                        .select()
                        .stream()
                        .map(row -> row.get("f").getLocalName())
                        .sorted()
                        .toList())
            .toList();
  }

  @AfterAll
  void stopServers() throws Exception {
    for (AutoCloseable server : servers) {
      server.close();
    }
  }

  private String source(Sort sort, int part) throws Exception {
    if (!locations.containsKey(List.of(sort, part))) {
      locations.put(List.of(sort, part), start(sort, part));
    }
    return "--source=" + locations.get(List.of(sort, part));
  }

  private String start(Sort sort, int part) throws Exception {
    Path file = folder.resolve(sort + "" + part + ".gpkg");
    return switch (sort) {
      case ENDPOINT -> PlainFuseki.serve(counties.parts.get(part));
      case DUMP -> "dump=" + PlainFuseki.serve(counties.parts.get(part)) + "/get";
      case FRAGMENTS -> {
        if (ldf == null) {
          ldf = new Ldf(counties.parts);
          servers.add(ldf);
        }
        yield ldf.url(part);
      }
      case GEOPACKAGE -> view("mereo:Database", counties.asGeoPackage(part, file).toString(), part);
      case POSTGIS -> view("mereo:Database", counties.inPostgis(part), part);
      case WFS -> {
        Web web =
            new Web(
                new MapServer(
                    1000,
                    new Layer("place", "POLYGON", file, "id", 4326),
                    new Layer("road", "LINE", file, "id", 4326)));
        servers.add(web);
        counties.asGeoPackage(part, file);
        yield view(
            "mereo:WFS ; mereo:version '" + (part == 1 ? "1.1.0" : "2.0.0") + "'", web.url(), part);
      }
    };
  }

  private String view(String store, String url, int part) throws IOException {
    String mapping = SplitCounties.mapping(store + " ; mereo:url '" + url + "'", part == 2);
    return Files.writeString(Files.createTempFile(folder, "view", ".ttl"), mapping).toString();
  }

  private Run run(List<Sort> sorts, Object... args) throws Exception {
    List<Object> all = new ArrayList<>(List.of(args));
    for (int part = 0; part < sorts.size(); part++) {
      all.add(source(sorts.get(part), part));
    }
    return Run.mereo(all.toArray());
  }

  @Test
  void theLocalAnswersAreThoseOfTheMap() {
    assertThat(expected.get(0)).containsExactly("county10001", "county10003", "county10005");
    assertThat(expected.get(1))
        .containsExactly("county10001", "county10003", "county10005", "road2");
    assertThat(expected.get(2)).containsExactly("road2", "state10");
    assertThat(expected.get(3)).containsExactly("road2", "road3");
    assertThat(expected.get(4))
        .contains("county10001", "county24011", "road2", "state10")
        .doesNotContain("road3", "state24");
  }

  static Stream<List<Sort>> mixes() {
    return Stream.concat(
        Arrays.stream(Sort.values()).map(sort -> List.of(sort, sort, sort)),
        Stream.of(
            List.of(Sort.DUMP, Sort.FRAGMENTS, Sort.ENDPOINT),
            List.of(Sort.ENDPOINT, Sort.POSTGIS, Sort.GEOPACKAGE)));
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void theFiveQueriesHaveTheLocalAnswers(List<Sort> sorts) throws Exception {
    for (int i = 0; i < QUERIES.size(); i++) {
      Run run =
          run(
              sorts,
              "query",
              "--results=csv",
              "--query",
              PREFIX + "SELECT ?f {" + QUERIES.get(i) + "}");
      assertThat(run.rows())
          .as("query %d: %s", i + 1, run.err())
          .containsExactlyInAnyOrderElementsOf(expected.get(i));
    }
  }

  @Test
  void anInferenceRestsOnTwoSources() throws Exception {
    Path spring =
        Files.writeString(
            folder.resolve("spring.ttl"),
            SplitCounties.PREFIXES + ":Spring geo:sfWithin us:county48453 .");
    List<Sort> sorts = List.of(Sort.ENDPOINT, Sort.GEOPACKAGE, Sort.GEOPACKAGE);
    Run run = run(sorts, "relate", "--format=json", ":Spring", "us:state48", spring);

    assertThat(run.names("rcc8")).containsExactly("ntpp");
    assertThat(
            Run.elements(run.json(), "because")
                .map(statement -> Run.field(statement, "file"))
                .distinct())
        .containsExactlyInAnyOrder(
            spring.toString(),
            folder.resolve("GEOPACKAGE2.gpkg").toString(),
            locations.get(List.of(Sort.ENDPOINT, 0)));
  }

  private Graph statementsOf(Graph graph) {
    Graph statements = GraphMemFactory.createDefaultGraphSameTerm();
    graph
        .find()
        .filterDrop(
            triple -> triple.getPredicate().getLocalName().matches("asWKT|hasDefaultGeometry"))
        .forEach(statements::add);
    return statements;
  }

  @Test
  void aConflictAcrossSourcesNamesEach() throws Exception {
    String states = PlainFuseki.serve(statementsOf(counties.parts.get(0)));
    Graph east = statementsOf(counties.parts.get(2));
    RDFParser.fromString(
            SplitCounties.PREFIXES + "us:county48453 geo:sfWithin us:state40 .", Lang.TURTLE)
        .parse(east);
    String others = PlainFuseki.serve(east);

    assertThat(Run.mereo("check", "--source", states).status()).isZero();
    assertThat(Run.mereo("check", "--source", others).status()).isZero();
    Run run = Run.mereo("check", "--format=json", "--source", states, "--source", others);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.explanations().get(0)).contains("Travis", "Texas", "Oklahoma");
    assertThat(
            Run.elements(
                    Run.elements(run.json(), "conflicts").findFirst().orElseThrow(), "statements")
                .map(s -> Run.field(s, "file")))
        .containsExactlyInAnyOrder(states, others, others);
    assertThat(
            Run.mereo("infer", "--relations=sfWithin", "--source", states, "--source", others)
                .triples())
        .contains("county48209 sfWithin nation")
        .doesNotContain("county48453 sfWithin nation");
  }

  @Test
  void aSelectiveQuestionTransfersUnderATwentieth() throws Exception {
    String all = PlainFuseki.serve(counties.whole);
    String stated = PlainFuseki.serve(statementsOf(counties.whole));
    String county = SplitCounties.US + "county48453";
    Map<String, List<List<String>>> questions =
        Map.of(
            all,
            List.of(
                List.of("query", "--query", PREFIX + "SELECT ?f {" + QUERIES.get(3) + "}"),
                List.of("query", "--query", "SELECT * { ?s ?p ?o } LIMIT 3"),
                List.of("relate", county, SplitCounties.US + "county40027")),
            stated,
            List.of(
                List.of(
                    "query",
                    "--query",
                    "SELECT ?name { <" + county + "> geo:sfWithin/rdfs:label ?name }"),
                List.of(
                    "query",
                    "--query",
                    "SELECT ?name { ?c rdfs:label ?name ; geo:sfTouches <" + county + "> }"),
                List.of("relate", county, SplitCounties.US + "county40027")));
    for (String endpoint : questions.keySet()) {
      try (Web meter = new Web(request -> request.sendTo(endpoint));
          Sources source = Sources.open(meter.url())) {
        assertThat(source.graphs().get(0).size()).isGreaterThan(18_000);
        long whole = meter.takeBytes();
        for (List<String> question : questions.get(endpoint)) {
          Run run =
              Run.mereo(
                  Stream.concat(question.stream(), Stream.of("--source", meter.url())).toArray());
          assertThat(run.status()).as(run.err()).isZero();
          assertThat(meter.takeBytes()).as("%s", question).isLessThan(whole / 20);
        }
      }
    }
  }
}
