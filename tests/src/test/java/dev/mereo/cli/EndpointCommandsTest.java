package dev.mereo.cli;

import static dev.mereo.cli.Workspace.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.servers.PlainFuseki;
import java.net.URI;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The commands over SPARQL endpoints. */
class EndpointCommandsTest extends SourceWorkspace {
  private static final String STATED = "SELECT * { ?s geo:sfWithin ?o }";

  @Test
  void filesAndSeveralEndpointsAreJoinedAndEachRequestIsShown() {
    String one = PlainFuseki.serve(graph(":b geo:sfWithin :c ."));
    String other = PlainFuseki.serve(graph(":c geo:sfWithin :d ."));
    Path local = turtle("local.ttl", ":a geo:sfWithin :b .");
    Run run = ask("SELECT ?x { :a geo:sfWithin ?x }", one, "--source", other, local, "--explain");

    assertThat(rows(run)).containsExactlyInAnyOrder("a", "b", "c", "d");
    assertThat(requests(run)).anyMatch(line -> line.contains(other + ": SELECT DISTINCT"));
    assertThat(run.err())
        .containsPattern("total: http://127.0.0.1:\\d+/data\\d+: \\d+ requests, [\\d,]+ bytes");
  }

  /** That jar computes GeoSPARQL's properties in its own way, and fails on an unclosed ring. */
  @Test
  void fusekisOwnJarIsAskedForStatedTriplesOnly() throws Exception {
    Path data =
        turtle(
            "data.ttl",
            chain(2)
                + ":p0 geo:hasDefaultGeometry [ geo:asWKT 'POLYGON((0 0, 1 0, 1 1, 0 1))'^^geo:wktLiteral ] .");
    String configuration =
        """
        PREFIX fuseki: <http://jena.apache.org/fuseki#> PREFIX ja: <http://jena.hpl.hp.com/2005/11/Assembler#>
        [] a fuseki:Service ; fuseki:name "ds" ; fuseki:endpoint [ fuseki:operation fuseki:query ] ;
          fuseki:dataset [ a ja:MemoryDataset ; ja:data "%s" ] .
        """;
    try (ServerProcess server = ServerProcess.fuseki(folder, configuration.formatted(data))) {
      URI endpoint = server.dataset("ds").dataset();

      assertThat(rows(ask(STATED, endpoint, "--entailment=none")))
          .containsExactlyInAnyOrder("p0 p1", "p1 p2");
      assertThat(rows(ask("SELECT ?x { :p0 geo:sfWithin ?x FILTER(isIRI(?x)) }", endpoint)))
          .containsExactlyInAnyOrder("p0", "p1", "p2");
    }
  }

  @Test
  void aPlaceIsFoundByItsLabelAndAnUnknownOneIsRefused() {
    String endpoint =
        PlainFuseki.serve(
            graph(
                chain(3) + ":p0 rdfs:label 'Start' . :p3 rdfs:label 'End'@de . :loner :size 1 ."));

    assertThat(Run.mereo("relate", "Start", "End", "--source", endpoint).out())
        .startsWith("Start is within End");
    assertThat(
            Run.mereo("relate", "Start", "http://example.org/loner", "--source", endpoint).status())
        .isZero();
    assertRefused(
        Run.mereo("relate", "Start", "Nowhere", "--source", endpoint), "unknown place Nowhere");
  }

  @Test
  void aLabelMayBeAmbiguousAndAPlaceMayComeFromARule() {
    String endpoint =
        PlainFuseki.serve(
            graph(chain(1) + ":p0 rdfs:label 'Paris'@fr . :p1 rdfs:label 'Paris'@en ."));
    Path rules =
        file(
            "world.rifps",
            "Forall ?a ?b (?b[<%s>-><urn:world>] :- ?a[<%1$s>->?b])"
                .formatted(TopologicalProperty.SF_WITHIN.iri()));

    assertRefused(
        Run.mereo("relate", "Paris", "http://example.org/p0", "--source", endpoint),
        "ambiguous place Paris");
    assertThat(
            Run.mereo(
                    "relate",
                    "http://example.org/p0",
                    "urn:world",
                    "--rules",
                    rules,
                    "--source",
                    endpoint)
                .out())
        .contains("{TPP, NTPP, EQ}");
  }

  @Test
  void anEndpointWithNothingInItGetsAWarning() {
    assertThat(ask(STATED, PlainFuseki.serve(graph(""))).err())
        .contains("its default graph has no triple");
  }

  @Test
  void allTopologyShowsAConflictThatLiesFurtherOut() {
    String endpoint =
        PlainFuseki.serve(
            graph(":a geo:sfWithin :b . :c geo:sfWithin :a . :c geo:sfDisjoint :b ."));
    String query = "SELECT ?x { ?x geo:sfContains :a }";

    assertThat(ask(query, endpoint).err()).isEmpty();
    assertThat(ask(query, endpoint, "--all-topology").err()).contains("[incomplete]");
  }

  @Test
  void anUnknownVocabularyIsPointedOutAndCanBeMapped() {
    String endpoint = PlainFuseki.serve(graph(":a :liesIn :b . :b :liesIn :c ."));

    assertRefused(
        Run.mereo("check", "--source", endpoint), "--map 'http://example.org/liesIn=sfWithin'");
    assertThat(
            Run.mereo("check", "--source", endpoint, "--map", "http://example.org/liesIn=sfWithin")
                .out())
        .contains("2 statements");
  }

  @Test
  void describeAndConstructWorkAndFromIsRefused() {
    String endpoint =
        PlainFuseki.serve(graph(chain(2) + ":p0 :note [ :text [ :value 'deep' ] ] ."));
    Function<String, Run> run =
        query -> Run.mereo("query", "--results=ntriples", "--query", query, "--source", endpoint);

    assertThat(run.apply("DESCRIBE <http://example.org/p0>").out())
        .contains("deep", "sfWithin> <http://example.org/p2>");
    assertThat(run.apply("CONSTRUCT WHERE { ?a geo:sfContains ?b }").triples())
        .contains("p2 sfContains p0");
    assertRefused(ask("SELECT * FROM :g { ?s ?p ?o }", endpoint), "FROM");
  }
}
