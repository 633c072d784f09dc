package dev.mereo.cli;

import static dev.mereo.cli.Workspace.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.servers.PlainFuseki;
import dev.mereo.servers.Web;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFDataMgr;
import org.junit.jupiter.api.Test;

/** The commands query with a catalogue, contains and lattice. */
class BrokerCommandsTest extends SourceWorkspace {
  private static final Path EXAMPLE = Path.of("examples/restaurants");

  private static Run query(Object query, Path catalog, Object... more) {
    Stream<Object> first =
        Stream.of("query", "--results=tsv", "--explain", "--query", query, "--catalog", catalog);
    return Run.mereo(Stream.concat(first, Arrays.stream(more)).toArray());
  }

  private Path catalogue(String url, String query) {
    return turtle(
        "catalog.ttl",
        "@prefix mereo: <urn:mereo:> . [] mereo:url '%s' ; mereo:answers '%s' ."
            .formatted(url, query));
  }

  @Test
  void thePlanIsShownAndPruningCanBeTurnedOff() throws Exception {
    String text = Files.readString(EXAMPLE.resolve("catalog.ttl"));
    for (String name : List.of("s1", "s2", "s3")) {
      Graph data = RDFDataMgr.loadGraph(EXAMPLE.resolve(name + ".ttl").toString());
      text = text.replace("http://127.0.0.1:3030/" + name, PlainFuseki.serve(data));
    }
    Path catalog = file("catalog.ttl", text);
    Path ontology = EXAMPLE.resolve("ontology.ttl");
    Run pruned = query(EXAMPLE.resolve("query.rq"), catalog, ontology);
    Run whole = query(EXAMPLE.resolve("query.rq"), catalog, ontology, "--no-pruning");

    assertThat(rows(pruned)).hasSize(2);
    assertThat(pruned.err())
        .contains("plan: part 2 of 2: ?x a lgd:HistoricBuilding\nplan:   ask s1", "plan: skip s2")
        .contains("--no-pruning asks for it everywhere [partial]");
    assertThat(rows(whole)).containsAll(rows(pruned));
    assertThat(whole.err()).contains("ask s2").doesNotContain("[partial]");
  }

  @Test
  void aCatalogueGoesWithNamedSourcesAndMappings() {
    Path catalog = catalogue(PlainFuseki.serve(graph(":a :in :b .")), "SELECT * { ?x :in ?y }");
    String named = PlainFuseki.serve(graph(":b geo:sfWithin :c ."));

    assertThat(
            rows(
                query(
                    "SELECT ?x { :a geo:sfWithin ?x }",
                    catalog,
                    "--source=" + named,
                    "--map=:in=sfWithin")))
        .containsExactlyInAnyOrder("a", "b", "c");
  }

  @Test
  void aFaultyCatalogueOrAFailingSourceLeavesNoAnswer() throws Exception {
    String url = web(request -> new Web.Answer(500, "text/plain", "gone")).url();
    String all = "SELECT * { ?a :p ?b }";
    Run failed = query(all, catalogue(url, all), "--retries=0");

    assertThat(failed.status()).isEqualTo(2);
    assertThat(failed.out()).isEmpty();
    assertRefused(query(all, catalogue(url, "SELECT * { ?a")), "catalog.ttl:1: in its query:1:");
  }

  @Test
  void latticeWritesDot() {
    Run run = Run.mereo("lattice", EXAMPLE.resolve("catalog.ttl"), EXAMPLE.resolve("ontology.ttl"));

    assertThat(run.out()).startsWith("digraph lattice {").contains("?x a lgd:Gym", "[s1, s2]");
  }

  @Test
  void aMissingImportLeavesANoUndecided() {
    Path ontology = turtle("ontology.ttl", ":o owl:imports :missing .");

    assertThat(
            Run.mereo("contains", "SELECT ?x { ?x a :A }", "SELECT ?x { ?x a :B }", ontology).out())
        .startsWith("undecided")
        .contains("an import");
  }

  @Test
  void aCatalogueInACodePageIsToldWhatHelps() throws Exception {
    Path catalog =
        Files.write(
            folder.resolve("old.ttl"),
            "# Zürich\n<a> <b> <c> .".getBytes(StandardCharsets.ISO_8859_1));

    assertThat(Run.mereo("lattice", catalog).err())
        .endsWith("old.ttl:1: this is not UTF-8 text; save the file as UTF-8\n");
  }

  @Test
  void optionsThatCannotApplyAreRefused() {
    Path catalog = EXAMPLE.resolve("catalog.ttl");

    assertRefused(Run.mereo("query", "--query=ASK {}", "--no-pruning", catalog), "needs --catalog");
    assertRefused(
        Run.mereo("infer", "--catalog", catalog, "examples/basel.ttl"),
        "only query takes a catalogue of sources");
    assertRefused(Run.mereo("lattice", catalog, "-o", folder.resolve("lattice.svg")), "dot -Tsvg");
  }

  @Test
  void containsHasAStatusForEachOutcomeAndJson() {
    String inner = "SELECT ?x { ?x geo:rcc8ntpp ?y . ?y geo:rcc8ec <urn:a> }";
    Run yes =
        Run.mereo("contains", inner, "SELECT ?p { ?p geo:sfDisjoint <urn:a> }", "--format=json");
    Run undecided =
        Run.mereo("contains", inner, "SELECT ?p { ?p geo:sfWithin+ ?q }", "--format=json");

    assertThat(yes.status()).isZero();
    assertThat(yes.json().get("mappings")).hasToString("[{\"?p\":\"?x\"}]");
    assertThat(Run.mereo("contains", inner, "SELECT ?p { ?p geo:sfTouches <urn:a> }").status())
        .isEqualTo(1);
    assertThat(undecided.status()).isEqualTo(3);
    assertThat(undecided.json().get("contained").isJsonNull()).isTrue();
    assertRefused(Run.mereo("contains", inner, "SELECT ?p { ?p"), "B:1:");
  }
}
