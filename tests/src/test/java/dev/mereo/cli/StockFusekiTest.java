package dev.mereo.cli;

import static dev.mereo.cli.Client.PREFIXES;
import static dev.mereo.cli.Client.square;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugin in Fuseki's own jar, beside a plain dataset. */
class StockFusekiTest extends ServedDatasetContract {
  static final String CONFIGURATION_PREFIXES =
      PREFIXES
          + """
          PREFIX fuseki: <http://jena.apache.org/fuseki#>
          PREFIX ja: <http://jena.hpl.hp.com/2005/11/Assembler#>
          PREFIX tdb2: <http://jena.apache.org/2016/tdb#>
          PREFIX mereo: <urn:mereo:>
          """;

  private ServerProcess server;

  private static String service(String name, String dataset) {
    return """
        [] a fuseki:Service ; fuseki:name "%s" ; fuseki:dataset [ %s ] ;
          fuseki:endpoint [ fuseki:operation fuseki:query ; fuseki:name "sparql" ],
            [ fuseki:operation fuseki:update ; fuseki:name "update" ],
            [ fuseki:operation fuseki:gsp-rw ; fuseki:name "data" ],
            [ fuseki:operation fuseki:patch ; fuseki:name "patch" ],
            [ fuseki:operation mereo:check ; fuseki:name "check" ],
            [ fuseki:operation mereo:relate ; fuseki:name "relate" ] .
        """
        .formatted(name, dataset);
  }

  @BeforeAll
  void start(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("near.rifps"),
        """
        Document(Prefix(ex <http://example.org/>) Prefix(geo <http://www.opengis.net/ont/geosparql#>)
          Group(Forall ?a ?b (?a[ex:near -> ?b] :- ?a[geo:sfTouches -> ?b])))
        """);
    String store = "[ a tdb2:DatasetTDB2 ; tdb2:location 'db' ]";
    server =
        ServerProcess.fuseki(
            folder,
            CONFIGURATION_PREFIXES
                + service(
                    "ds", "a mereo:ReasonedDataset ; mereo:guard true ; mereo:dataset " + store)
                + service("store", "a tdb2:DatasetTDB2 ; tdb2:location 'db'")
                + service(
                    "union",
                    """
                    a mereo:ReasonedDataset ; mereo:guard true ; mereo:dataset
                      [ a tdb2:DatasetTDB2 ; tdb2:location '--mem--' ; tdb2:unionDefaultGraph true ]
                    """)
                + service("plain", "a ja:MemoryDataset")
                + service(
                    "tuned",
                    """
                    a mereo:ReasonedDataset ; mereo:dataset [ a ja:MemoryDataset ] ;
                    mereo:map [ mereo:predicate :borders ; mereo:property geo:sfTouches ] ;
                    mereo:rules <near.rifps> ; mereo:allowService true ; mereo:allowLoad true
                    """));
    ds = server.dataset("ds");
  }

  @AfterAll
  void stop() throws IOException {
    server.close();
    assertThat(server.output()).as("stack traces in Fuseki's log").doesNotContain("\tat ");
  }

  @Test
  void aPlainDatasetBehavesAsBefore() throws Exception {
    Client plain = server.dataset("plain");
    plain.change(
        """
        INSERT DATA { :a geo:sfWithin :b . :b geo:sfWithin :c . :a geo:sfDisjoint :c .
          :Park geo:hasDefaultGeometry :park . :Pond geo:hasDefaultGeometry :pond .
          :park geo:asWKT 'POLYGON((0 0, 9 0, 9 9, 0 9, 0 0))'^^geo:wktLiteral .
          :pond geo:asWKT 'POINT(1 1)'^^geo:wktLiteral }
        """);
    // Jena's property function computes from shapes, and hides stated triples that have none.
    assertThat(plain.rows("SELECT ?x { :a geo:sfWithin ?x }")).isEmpty();
    assertThat(plain.rows("SELECT ?x { VALUES ?x { :Pond } ?x geo:sfWithin :Park }"))
        .containsExactly("Pond");
    // Unlike ours, its sfEquals is false for two equal points.
    assertThat(
            plain.rows(
                """
                SELECT ?g { ?g geo:asWKT ?w FILTER(
                  <http://jena.apache.org/function/spatial#equals>(?w, 'POINT(1 1)'^^geo:wktLiteral)
                  && !geof:sfEquals(?w, ?w)) }
                """))
        .containsExactly("pond");
    assertThat(plain.get("/check").status()).isEqualTo(404);
    assertFetches(plain);
  }

  @Test
  void theWrappedStoreKeepsItsOwnSettingsAndItsChangesAreSeen() throws Exception {
    Client store = server.dataset("store");
    assertFetches(store);
    assertThat(ds.rows("SELECT ?x { :Away geo:sfContains ?x }")).contains("Far");
  }

  @Test
  void propertiesOfTheDescriptionApply() throws Exception {
    Client tuned = server.dataset("tuned");
    tuned.change("INSERT DATA { :a :borders :b }");
    assertThat(tuned.rows("SELECT ?x { :b :near ?x }")).containsExactly("a");
    assertFetches(tuned);
  }

  @Test
  void messagesNameTheTermsOfTheConfiguration() {
    ds.change("DROP ALL ; INSERT DATA { :a :locatedIn :b }");
    assertThat(ds.get("/check").out())
        .contains(
            "mereo:map [ mereo:predicate <http://example.org/locatedIn> ; mereo:property geo:sfWithin ]")
        .doesNotContain("--map");
  }

  private static void assertFetches(Client dataset) throws IOException {
    try (Remote remote = new Remote()) {
      assertThat(dataset.rows("SELECT ?x {" + remote.service() + "}")).containsExactly("Far");
      dataset.change("LOAD " + remote.document());
      assertThat(remote.uploadTo(dataset).status()).isEqualTo(200);
      assertThat(dataset.stated()).contains("Far sfWithin Away");
    }
  }

  @Test
  void theFunctionsAreMereosWithTheirEpsgData() {
    ds.change("INSERT DATA {" + square(":Park", 7, 9) + "}");
    assertThat(
            ds.rows(
                """
                SELECT ?x { ?x geo:hasGeometry/geo:asWKT ?w FILTER(geof:metricArea(?w) > 4e10 &&
                  geof:sfContains(?w,
                    '<http://www.opengis.net/def/crs/EPSG/0/3857> POINT(890000 890000)'^^geo:wktLiteral)) }
                """))
        .containsExactly("Park");
  }

  @Test
  void theGuardRefusesAPatch() {
    String patch =
        "A <%1$sBern> <http://www.opengis.net/ont/geosparql#sfWithin> <%1$sFrance> ."
            .formatted(Client.NAMESPACE);
    assertThat(ds.send("POST", "/patch", patch, "Content-Type", "application/rdf-patch").status())
        .isEqualTo(409);
    assertThat(ds.stated()).hasSize(3);
  }

  @Test
  void theGuardRefusesToDeleteAGraphThatTheUnionNeeds() throws Exception {
    Client union = server.dataset("union");
    union.change(
        "INSERT DATA { GRAPH :now {%s} GRAPH :then {%s} GRAPH :claims { :Pond geo:sfDisjoint :Park } }"
            .formatted(
                square(":Pond", 20, 21).replace("hasGeometry", "hasDefaultGeometry"),
                square(":Pond", 1, 2) + square(":Park", 0, 10)));
    Run refusal = union.send("DELETE", "/data?graph=" + Client.NAMESPACE + "now", "");
    assertThat(refusal.status()).isEqualTo(409);
    assertThat(refusal.conflicts().get(0)).contains("Pond sfDisjoint Park");
    assertThat(union.rows("SELECT ?x { :Park geo:rcc8dc ?x }")).contains("Pond");
  }

  @Test
  void noClassOrResourceIsInBothJars() throws IOException {
    Set<String> shared = new HashSet<>(files(ServerProcess.PLUGIN));
    assertThat(shared).contains("dev/mereo/Mereo.class").noneMatch(name -> name.contains("/page/"));
    shared.retainAll(new HashSet<>(files(ServerProcess.FUSEKI)));
    assertThat(shared).allMatch(name -> name.startsWith("META-INF/") && !name.endsWith(".class"));
  }

  @Test
  void theMinimisedPluginHasEveryClassThatItNeedsOfItsLibraries() {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(out, out, "--missing-deps", ServerProcess.PLUGIN.toString());
    assertThat(text.toString().lines().map(line -> line.replaceFirst(".*-> *", "")).distinct())
        .anyMatch(missing -> missing.startsWith("org.apache.jena"))
        .noneMatch(
            missing ->
                missing.matches(
                    "(dev.mereo|com.google.common|it.unimi|org.antlr|net.sf|org.locationtech.proj4j).*"));
  }

  private static List<String> files(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }
}
